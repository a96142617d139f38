(class_definition name: (identifier) @name) @definition.class

(function_definition name: (identifier) @name) @definition.function

; The name alone is the definition, so that the later names of `a = b = 0` are not its locals.
(assignment left: (identifier) @name @definition.variable) @assignment

(assignment left: (pattern_list (identifier) @name @definition.variable)) @assignment

(assignment left: (tuple_pattern (identifier) @name @definition.variable)) @assignment

(type_alias_statement left: (type) @name) @definition.type

; An attribute that a method assigns. `describe` keeps those that a constructor sets on `self`.
(assignment left: (attribute object: (identifier) @hoist attribute: (identifier) @name @definition.field)) @assignment

[(import_statement) (import_from_statement)] @import
