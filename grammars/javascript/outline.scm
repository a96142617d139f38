; Shared by JavaScript, TypeScript and TSX.

(function_declaration name: (_) @name) @definition.function

(generator_function_declaration name: (_) @name) @definition.function

(class_declaration name: (_) @name) @definition.class

; `describe` opens the functions that wrap a whole module. The rest only hide their locals.
[(arrow_function) (function_expression) (generator_function)] @definition.module

(class_static_block) @scope

; What a name defines depends on its value, which `describe` looks at.
(variable_declarator name: (identifier) @name) @definition.variable

(variable_declarator
  name: (object_pattern
    [
      (shorthand_property_identifier_pattern) @name
      (pair_pattern value: (identifier) @name)
      (pair_pattern value: (object_pattern (shorthand_property_identifier_pattern) @name))
      (object_assignment_pattern left: (_) @name)
      (rest_pattern (identifier) @name)
    ]) @pattern) @definition.variable

(variable_declarator name: (array_pattern [(identifier) @name (rest_pattern (identifier) @name)]) @pattern) @definition.variable

(export_statement value: (_)) @definition.variable

(expression_statement
  (assignment_expression left: (member_expression object: [(identifier) (member_expression)]) @name)) @definition.variable

(expression_statement
  (assignment_expression left: (identifier) @name right: [(arrow_function) (function_expression) (class)])) @definition.variable

; The second target of `a.x = a.y = value`.
(expression_statement
  (assignment_expression right: (assignment_expression left: (member_expression) @name))) @definition.variable

(assignment_expression left: (member_expression object: (this) @hoist property: (_) @name)) @definition.field

; A member counts only when its `@body` is that of the definition around it.
(class_body (method_definition name: (_) @name) @definition.method) @body

(object (method_definition name: (_) @name) @definition.method) @body

(object
  (pair
    key: (_) @name
    value: [(arrow_function) (function_expression) (generator_function) (class) (call_expression) (object)]) @definition.field) @body

; `Object.assign(Type.prototype, { … })`
(call_expression arguments: (arguments . (member_expression) @name . (object) @members)) @definition.extension

(import_statement) @import

(export_statement source: (_)) @import

(call_expression
  function: [(identifier) (import)] @loader
  arguments: (arguments . (comment)* . [(string) (template_string)] @specifier)) @import
