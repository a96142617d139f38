(method_invocation object: (_)? @receiver name: (identifier) @call)

(object_creation_expression type: (type_identifier) @call)

(object_creation_expression type: (generic_type . (type_identifier) @call))

(object_creation_expression type: (scoped_type_identifier . (_) @receiver (type_identifier) @call .))

(method_reference . (_) @receiver (identifier) @call .)

[(method_declaration) (constructor_declaration) (lambda_expression) (block)] @scope

(formal_parameter type: (_) @binding.type name: (identifier) @binding)

(local_variable_declaration
  type: (_) @binding.type
  declarator: (variable_declarator name: (identifier) @binding)
  (#not-eq? @binding.type "var"))

(local_variable_declaration declarator: (variable_declarator name: (identifier) @binding value: (_) @binding.value))

(enhanced_for_statement name: (identifier) @binding value: (_) @binding.items)

(enhanced_for_statement type: (_) @binding.type name: (identifier) @binding (#not-eq? @binding.type "var"))

(resource name: (identifier) @binding value: (_) @binding.value)

(resource type: (_) @binding.type name: (identifier) @binding (#not-eq? @binding.type "var"))

(catch_formal_parameter (catch_type) @binding.type name: (identifier) @binding)

(instanceof_expression right: (_) @binding.type name: (identifier) @binding)

(type_pattern . (_) @binding.type (identifier) @binding .)

(lambda_expression parameters: (identifier) @binding)

(inferred_parameters (identifier) @binding)

(method_invocation
  object: (_) @binding.items
  name: (_) @visit
  arguments: (argument_list . (lambda_expression parameters: (identifier) @binding) .)
  (#any-of? @visit "forEach" "map" "filter" "anyMatch" "allMatch" "ifPresent"))
