(call_expression . (simple_identifier) @call)

(call_expression . (navigation_expression . (_) @receiver (navigation_suffix (simple_identifier) @call)))

(constructor_invocation (user_type (type_identifier) @call .))

(callable_reference (type_identifier)? @receiver (simple_identifier) @call)

(infix_expression . (_) @receiver . (simple_identifier) @call)

[(function_declaration) (secondary_constructor) (anonymous_initializer) (lambda_literal) (getter) (setter)] @scope

(parameter (simple_identifier) @binding [(user_type) (nullable_type) (function_type)] @binding.type)

(variable_declaration (simple_identifier) @binding [(user_type) (nullable_type)]? @binding.type)

(property_declaration (variable_declaration (simple_identifier) @binding) "=" . (_) @binding.value)

(function_declaration (simple_identifier) @result (function_body "=" . (_) @binding.value))

(for_statement (variable_declaration (simple_identifier) @binding) . (_) @binding.items)
