(call receiver: (_)? @receiver method: [(identifier) (constant)] @call)

; A bare name is a call unless it is bound as a local.
(body_statement (identifier) @call)

(then (identifier) @call)

(call receiver: (identifier) @call)

(assignment right: (identifier) @call)

(argument_list (identifier) @call)

(_ condition: (identifier) @call)

[(method) (singleton_method) (block) (do_block) (lambda)] @scope

(method_parameters [(identifier) @binding (_ name: (identifier) @binding)])

(block_parameters [(identifier) @binding (_ name: (identifier) @binding)])

(lambda_parameters (identifier) @binding)

(exception_variable (identifier) @binding)

(left_assignment_list (identifier) @binding)

(assignment left: (instance_variable) @field right: (_) @binding.value)

(assignment left: (identifier) @binding right: (_) @binding.value)
