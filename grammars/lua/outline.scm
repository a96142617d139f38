(function_declaration name: (_) @name) @definition.function

(assignment_statement (variable_list name: (_) @name) @targets (expression_list) @values) @definition.variable

(field name: [(identifier) (string)] @name value: [(function_definition) (table_constructor)] @value) @definition.field

; The plain fields of a table that may turn out to be the module.
(chunk (variable_declaration (assignment_statement (expression_list (table_constructor
  (field name: (identifier) @name value: [(string) (number) (true) (false) (identifier) (dot_index_expression)]) @definition.field)))))

(function_definition) @scope

((function_call name: (identifier) @loader) @import
  (#any-of? @loader "require" "pcall" "dofile"))
