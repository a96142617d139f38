(call_expression function: (identifier) @call)

(generic_function function: (identifier) @call)

; A method with no parameter list is called like a field is read.
(field_expression value: (_) @receiver field: (identifier) @call)

(infix_expression left: (_) @receiver operator: (identifier) @call)

(instance_expression . (type_identifier) @call)

(instance_expression . (generic_type type: (type_identifier) @call))

[(class_definition) (function_definition) (lambda_expression) (extension_definition)] @scope

(parameter name: (identifier) @binding type: (_) @binding.type)

(class_parameter name: (identifier) @binding type: (_) @binding.type)

(block (val_definition pattern: (identifier) @binding type: (_)? @binding.type value: (_) @binding.value))

(indented_block (val_definition pattern: (identifier) @binding type: (_)? @binding.type value: (_) @binding.value))

(lambda_expression parameters: (identifier) @binding)

(binding name: (identifier) @binding type: (_)? @binding.type)

(template_body (val_definition pattern: (identifier) @field value: (_) @binding.value))

(function_definition name: (identifier) @result body: [(call_expression) (instance_expression) (field_expression)] @binding.value)
