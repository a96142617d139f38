(call_expression function: (identifier) @call)

(call_expression function: (field_expression argument: (_) @receiver field: (field_identifier) @call))

[(function_definition) (compound_statement)] @scope

(parameter_declaration
  type: (_) @binding.type
  declarator: [(identifier) @binding (pointer_declarator declarator: (identifier) @binding)])

(declaration
  type: (_) @binding.type
  declarator: [(identifier) @binding (pointer_declarator declarator: (identifier) @binding)])

(declaration
  type: (_) @binding.type
  declarator: (init_declarator
    declarator: [(identifier) @binding (pointer_declarator declarator: (identifier) @binding)]
    value: (_) @binding.value))
