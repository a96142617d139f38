(call_expression function: (identifier) @call)

(call_expression function: (field_expression value: (_) @receiver field: (field_identifier) @call))

(call_expression function: (scoped_identifier path: (_) @receiver name: (_) @call))

(generic_function function: (identifier) @call)

(generic_function function: (field_expression value: (_) @receiver field: (field_identifier) @call))

(generic_function function: (scoped_identifier path: (_) @receiver name: (_) @call))

(struct_expression name: (type_identifier) @call)

(struct_expression name: (scoped_type_identifier path: (_) @receiver name: (_) @call))

(macro_invocation macro: (identifier) @call)

(macro_invocation macro: (scoped_identifier path: (_) @receiver name: (_) @call))

; A macro's arguments are plain tokens, in which a call is a name before a bracket.
(token_tree (identifier) @call . (token_tree . "("))

(token_tree (_) @receiver . ["." "::"] . (identifier) @call . (token_tree . "("))

[
  (function_item) (function_signature_item) (closure_expression) (block)
  (match_arm) (if_expression) (while_expression) (for_expression)
] @scope

(parameter pattern: (identifier) @binding type: (_) @binding.type)

(closure_parameters (identifier) @binding)

(let_declaration pattern: (identifier) @binding type: (_)? @binding.type value: (_)? @binding.value)

(let_condition pattern: (identifier) @binding value: (_) @binding.value)

(for_expression pattern: (identifier) @binding value: (_) @binding.items)

(let_condition pattern: (tuple_struct_pattern type: (_) @variant . (identifier) @binding .) value: (_) @binding.items (#any-of? @variant "Some" "Ok"))

(let_declaration pattern: (tuple_struct_pattern type: (_) @variant . (identifier) @binding .) value: (_) @binding.items (#any-of? @variant "Some" "Ok"))

(let_declaration pattern: (tuple_pattern (identifier) @binding) value: (call_expression) @binding.tuple)

(match_pattern . (identifier) @binding)

(tuple_struct_pattern "(" (identifier) @binding)

(tuple_pattern (identifier) @binding)

(slice_pattern (identifier) @binding)

(ref_pattern (identifier) @binding)

(mut_pattern (identifier) @binding)

(reference_pattern (identifier) @binding)

(captured_pattern . (identifier) @binding)

(field_pattern pattern: (identifier) @binding)

(shorthand_field_identifier) @binding

(block (function_item name: (_) @binding))
