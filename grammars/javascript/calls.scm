; A tagged template is a call expression too.
(call_expression function: (identifier) @call)

(call_expression function: (member_expression object: (_) @receiver property: (_) @call))

(call_expression function: (super) @call)

(new_expression constructor: (identifier) @call)

(new_expression constructor: (member_expression object: (_) @receiver property: (_) @call))

(decorator (identifier) @call)

(decorator (member_expression object: (_) @receiver property: (_) @call))

; A namespace's block is no scope: what it declares are symbols.
[
  (function_expression)
  (generator_function)
  (arrow_function)
  (method_definition)
  (class_static_block)
  (for_statement)
  (for_in_statement)
  (catch_clause)
  (switch_body)
] @scope

(if_statement consequence: (statement_block) @scope)

(else_clause (statement_block) @scope)

(while_statement body: (statement_block) @scope)

(try_statement body: (statement_block) @scope)

(variable_declarator name: (identifier) @binding value: (_)? @binding.value)

; A declared function's name belongs to the scope around it, so its own scope starts at its parameters.
(function_declaration name: (_) @binding)

(generator_function_declaration name: (_) @binding)

(function_declaration parameters: (_) @scope body: (_) @scope.end)

(generator_function_declaration parameters: (_) @scope body: (_) @scope.end)

(class_declaration name: (_) @binding)

(function_expression name: (_) @binding)

(arrow_function parameter: (identifier) @binding)

(catch_clause parameter: (identifier) @binding)

(for_in_statement kind: _ left: (identifier) @binding)

(for_in_statement kind: _ left: (identifier) @binding "of" right: (_) @binding.items)

(variable_declarator name: (object_pattern (shorthand_property_identifier_pattern) @binding) value: (_) @binding.object)

(assignment_expression left: (member_expression object: (this) property: (_) @field) right: (_) @binding.value)

(shorthand_property_identifier_pattern) @binding

(pair_pattern value: (identifier) @binding)

(array_pattern (identifier) @binding)

(rest_pattern (identifier) @binding)

(assignment_pattern left: (identifier) @binding)

(assignment_expression left: (identifier) @assigned right: [(new_expression) (call_expression) (await_expression)] @binding.value)

(function_declaration name: (_) @result body: (statement_block (return_statement (_) @binding.value)))

(method_definition name: (_) @result body: (statement_block (return_statement (_) @binding.value)))

(variable_declarator
  name: (identifier) @result
  value: (arrow_function
    body: [(new_expression) @binding.value (call_expression) @binding.value (statement_block (return_statement (_) @binding.value))]))

(call_expression
  function: (_) @binding.callee
  arguments: (arguments (arrow_function parameter: (identifier) @binding) @binding.callback))
