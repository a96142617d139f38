; The grammar gives `a.b(c)` as a flat run of siblings, so a call is a name with arguments right after it.
((identifier) @call . (selector (argument_part)))

((_) @receiver
  . (selector [(unconditional_assignable_selector (identifier) @call) (conditional_assignable_selector (identifier) @call)])
  . (selector (argument_part)))

((super) @receiver . (unconditional_assignable_selector (identifier) @call) . (selector (argument_part)))

(new_expression (type_identifier) @call)

(const_object_expression (type_identifier) @call)

(function_expression) @scope

([(function_signature) (method_signature) (getter_signature)] @scope . (function_body) @scope.end)

(formal_parameter (type_identifier)? @binding.type (identifier) @binding)

(initialized_variable_definition (type_identifier)? @binding.type name: (identifier) @binding)

(for_loop_parts name: (identifier) @binding)

(initialized_variable_definition name: (identifier) @binding value: (_) @binding.value .)
