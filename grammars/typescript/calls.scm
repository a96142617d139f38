(call_expression function: (non_null_expression (identifier) @call))

(call_expression function: (non_null_expression (member_expression object: (_) @receiver property: (_) @call)))

; The grammar reads `await f<T>()` as a call of `await f`.
(call_expression function: (await_expression (identifier) @call))

(call_expression function: (await_expression (member_expression object: (_) @receiver property: (_) @call)))

; These keep the parameters of a signature from shadowing names around it.
[
  (function_signature)
  (method_signature)
  (abstract_method_signature)
  (call_signature)
  (construct_signature)
  (function_type)
  (constructor_type)
] @scope

(required_parameter pattern: [(identifier) (this)] @binding type: (type_annotation (_) @binding.type)?)

(optional_parameter pattern: (identifier) @binding type: (type_annotation (_) @binding.type)?)

(variable_declarator name: (identifier) @binding type: (type_annotation (_) @binding.type))

(call_expression
  function: (_) @binding.callee
  arguments: (arguments
    (_ parameters: (formal_parameters (required_parameter pattern: (identifier) @binding !type) @binding.parameter)) @binding.callback))

(new_expression
  constructor: (_) @binding.callee
  arguments: (arguments
    (_ parameters: (formal_parameters (required_parameter pattern: (identifier) @binding !type) @binding.parameter)) @binding.callback))

(public_field_definition name: (_) @field value: (_) @binding.value)

(required_parameter pattern: (identifier) @binding value: (_) @binding.value)
