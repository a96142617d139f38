(call_expression . (simple_identifier) @call)

(call_expression
  . (navigation_expression target: (_) @receiver suffix: (navigation_suffix (simple_identifier) @call)))

(constructor_expression (user_type (type_identifier) @call))

[(function_declaration) (init_declaration) (lambda_literal) (computed_property)] @scope

(parameter (simple_identifier) @binding . ":" (user_type)? @binding.type)

(lambda_parameter name: (simple_identifier) @binding)

(property_declaration
  (pattern (simple_identifier) @binding)
  (type_annotation (_) @binding.type)?
  value: (_)? @binding.value)

(for_statement (pattern (simple_identifier) @binding))
