(invocation_expression function: [(identifier) @call (generic_name (identifier) @call)])

(invocation_expression
  function: (member_access_expression
    expression: _ @receiver
    name: [(identifier) @call (generic_name (identifier) @call)]))

(invocation_expression
  function: (conditional_access_expression
    condition: (_) @receiver
    (member_binding_expression name: [(identifier) @call (generic_name (identifier) @call)])))

(object_creation_expression type: [(identifier) @call (generic_name (identifier) @call)])

(object_creation_expression type: (qualified_name qualifier: (_) @receiver name: (identifier) @call))

; A class is the scope of its primary constructor's parameters.
[(class_declaration) (method_declaration) (constructor_declaration) (local_function_statement) (lambda_expression) (block)] @scope

(parameter type: (_)? @binding.type name: (identifier) @binding)

(implicit_parameter) @binding

(local_declaration_statement
  (variable_declaration
    type: (_) @binding.type
    (variable_declarator name: (identifier) @binding)
    (#not-eq? @binding.type "var")))

(local_declaration_statement (variable_declaration (variable_declarator name: (identifier) @binding "=" . (_) @binding.value)))

(foreach_statement left: (identifier) @binding right: (_) @binding.items)

(foreach_statement type: (identifier) @binding.type left: (identifier) @binding)

(declaration_pattern type: (_) @binding.type name: (identifier) @binding)

(declaration_expression name: (identifier) @binding)

(using_statement (variable_declaration type: (_) @binding.type (variable_declarator name: (identifier) @binding "=" . (_) @binding.value)))
