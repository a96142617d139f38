(class_definition name: (identifier) @name) @definition.class

(function_definition name: (identifier) @name) @definition.function

(assignment left: (identifier) @name) @definition.variable

; The later names of `a = b = c = 0`.
(assignment right: (assignment left: (identifier) @name)) @definition.variable

(assignment right: (assignment right: (assignment left: (identifier) @name))) @definition.variable

(assignment left: (pattern_list (identifier) @name)) @definition.variable

(assignment left: (tuple_pattern (identifier) @name)) @definition.variable

(type_alias_statement left: (type) @name) @definition.type

; An attribute that a method assigns. `describe` keeps those that a constructor sets on `self`.
(assignment left: (attribute object: (identifier) @hoist attribute: (identifier) @name)) @definition.field

[(import_statement) (import_from_statement)] @import
