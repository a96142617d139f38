(function_definition name: (word) @name) @definition.function

(declaration_command [(variable_assignment name: (variable_name) @name) (variable_name) @name]) @definition.variable

(program (variable_assignment name: (variable_name) @name) @definition.constant)

; A sourced path is often built from variables, so `finish` reads these two in order.
(variable_assignment name: (variable_name) @variable value: (_) @value)

((command name: (command_name) @loader . argument: (_) @sourced)
  (#any-of? @loader "source" "." "\\."))
