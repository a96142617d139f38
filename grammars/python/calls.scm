(call function: (identifier) @call)

(call function: (attribute object: (_) @receiver attribute: (identifier) @call))

(decorator (identifier) @call)

(decorator (attribute object: (_) @receiver attribute: (identifier) @call))

[(function_definition) (lambda) (list_comprehension) (set_comprehension) (dictionary_comprehension) (generator_expression)] @scope

(parameters (identifier) @binding)

(lambda_parameters (identifier) @binding)

(default_parameter name: (identifier) @binding)

(typed_parameter (identifier) @binding type: (_) @binding.type)

(typed_default_parameter name: (identifier) @binding type: (_) @binding.type)

(assignment left: (identifier) @binding type: (_)? @binding.type right: (_)? @binding.value)

(pattern_list (identifier) @binding)

(for_statement left: (identifier) @binding right: (_) @binding.items)

(_ (for_in_clause left: (identifier) @binding right: (_) @binding.items)) @binding.scope

(as_pattern . (_) @binding.value alias: (as_pattern_target (identifier) @binding))

(assignment left: (attribute object: (identifier) @holder attribute: (identifier) @field) right: (_) @binding.value (#eq? @holder "self"))

(named_expression name: (identifier) @binding value: (_) @binding.value)

(parameters [(list_splat_pattern (identifier) @binding) (dictionary_splat_pattern (identifier) @binding)])

(tuple_pattern (identifier) @binding)

(assignment left: (pattern_list (identifier) @binding) right: (call) @binding.tuple)

; A nested function's name belongs to the function around it.
(function_definition body: (block [(function_definition name: (_) @binding) (class_definition name: (_) @binding)])) @binding.scope

(function_definition body: (block (decorated_definition definition: (_ name: (_) @binding)))) @binding.scope

(function_definition name: (_) @result body: (block (return_statement (_) @binding.value) .))
