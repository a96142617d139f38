(call function: (identifier) @call)

(call function: (attribute object: (_) @receiver attribute: (identifier) @call))

(decorator (identifier) @call)

(decorator (attribute object: (_) @receiver attribute: (identifier) @call))

[(function_definition) (lambda)] @scope

(parameters (identifier) @binding)

(lambda_parameters (identifier) @binding)

(default_parameter name: (identifier) @binding)

(typed_parameter (identifier) @binding type: (_) @binding.type)

(typed_default_parameter name: (identifier) @binding type: (_) @binding.type)

(assignment left: (identifier) @binding type: (_)? @binding.type right: (_)? @binding.value)

(pattern_list (identifier) @binding)

(for_statement left: (identifier) @binding)

(for_in_clause left: (identifier) @binding)

(as_pattern . (_) @binding.value alias: (as_pattern_target (identifier) @binding))

