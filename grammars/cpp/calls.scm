(call_expression function: (template_function name: (identifier) @call))

(call_expression
  function: (qualified_identifier
    scope: (_) @receiver
    name: [(identifier) @call (template_function name: (identifier) @call)]))

(call_expression function: (qualified_identifier name: (qualified_identifier scope: (_) @receiver name: (identifier) @call)))

(call_expression function: (field_expression argument: (_) @receiver field: (template_method name: (_) @call)))

(new_expression type: [(type_identifier) @call (template_type name: (_) @call)])

(lambda_expression) @scope

(parameter_declaration type: (_) @binding.type declarator: (reference_declarator (identifier) @binding))

(declaration
  type: (_) @binding.type
  declarator: (init_declarator declarator: (reference_declarator (identifier) @binding) value: (_) @binding.value))

(for_range_loop
  type: (_) @binding.type
  declarator: [(identifier) @binding (reference_declarator (identifier) @binding) (pointer_declarator (identifier) @binding)]
  right: (_) @binding.items)
