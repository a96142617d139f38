(function_call name: (identifier) @call)

(function_call name: (dot_index_expression table: (_) @receiver field: (identifier) @call))

(function_call name: (method_index_expression table: (_) @receiver method: (identifier) @call))

[(function_declaration) (function_definition)] @scope

(parameters name: (identifier) @binding)

(variable_declaration (assignment_statement (variable_list name: (identifier) @binding)))

(variable_declaration (assignment_statement (variable_list . name: (identifier) @binding) (expression_list . value: (_) @binding.value)))

(for_generic_clause (variable_list name: (identifier) @binding))

(chunk (return_statement (expression_list . (identifier) @module .)))
