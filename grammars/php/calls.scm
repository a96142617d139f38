(function_call_expression function: [(name) @call (qualified_name (name) @call)])

(object_creation_expression . [(name) @call (qualified_name (name) @call)])

(member_call_expression object: (_) @receiver name: (name) @call)

(nullsafe_member_call_expression object: (_) @receiver name: (name) @call)

(scoped_call_expression scope: (_) @receiver name: (name) @call)

[(function_definition) (method_declaration) (anonymous_function) (arrow_function)] @scope

(simple_parameter type: (_)? @binding.type name: (_) @binding)

(property_promotion_parameter type: (_)? @binding.type name: (_) @binding)

(catch_clause type: (_) @binding.type name: (_) @binding)

(assignment_expression left: (variable_name) @binding right: (_) @binding.value)

(assignment_expression
  left: (member_access_expression object: (_) @holder name: (name) @field)
  right: (_) @binding.value
  (#eq? @holder "$this"))
