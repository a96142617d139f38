(call_expression function: (identifier) @call)

(call_expression function: (selector_expression operand: (_) @receiver field: (_) @call))

; With explicit type arguments, a call reads as an index or as a conversion.
(call_expression function: (index_expression operand: (identifier) @call))

(call_expression function: (index_expression operand: (selector_expression operand: (identifier) @receiver field: (_) @call)))

(type_conversion_expression type: (generic_type type: (type_identifier) @call))

(type_conversion_expression type: (generic_type type: (qualified_type package: (_) @receiver name: (_) @call)))

[
  (function_declaration) (method_declaration) (func_literal) (function_type) (method_elem)
  (block) (if_statement) (for_statement) (expression_switch_statement) (type_switch_statement)
  (expression_case) (type_case) (default_case) (communication_case)
] @scope

; Receivers and named results are parameters too.
(parameter_declaration (identifier) @binding type: (_) @binding.type)

(variadic_parameter_declaration (identifier) @binding)

(var_spec (identifier) @binding type: (_)? @binding.type)

(var_spec . (identifier) @binding value: (expression_list . (_) @binding.value))

(const_spec (identifier) @binding type: (_)? @binding.type)

(short_var_declaration left: (expression_list (identifier) @binding))

(short_var_declaration left: (expression_list . (identifier) @binding .) right: (expression_list . (_) @binding.value))

(short_var_declaration left: (expression_list . (identifier) @binding . (_)) right: (expression_list . (_) @binding.value . (_)))

(short_var_declaration left: (expression_list (identifier) @binding) right: (expression_list . (call_expression) @binding.tuple .))

; The second name only says whether the lookup or assertion held.
(short_var_declaration
  left: (expression_list . (identifier) @binding . (_))
  right: (expression_list . [(index_expression) (type_assertion_expression) (unary_expression)] @binding.value .))

(short_var_declaration
  left: (expression_list . (_) . (identifier) @binding)
  right: (expression_list . (_) . (_) @binding.value))

(range_clause left: (expression_list (identifier) @binding) ":=")

(range_clause left: (expression_list . (_) . (identifier) @binding) ":=" right: (_) @binding.elements)

(range_clause left: (expression_list . (identifier) @binding) ":=" right: (_) @binding.items)

(receive_statement left: (expression_list (identifier) @binding) ":=")

(type_switch_statement alias: (expression_list (identifier) @binding) value: (_) @binding.value)

(type_switch_statement
  alias: (expression_list (identifier) @binding)
  (type_case "case" . type: (_) @binding.type . ":") @binding.scope)

(type_spec name: (_) @binding)
