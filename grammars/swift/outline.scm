; Also structs, enums, actors and extensions.
(class_declaration name: (_) @name body: (_) @body) @definition.class

(protocol_declaration name: (_) @name body: (_) @body) @definition.class

[(function_declaration) (protocol_function_declaration) (init_declaration) (deinit_declaration)] @definition.function

(subscript_declaration (computed_property) @body) @definition.function

(macro_declaration) @definition.macro

(property_declaration (pattern (simple_identifier) @name) @pattern) @definition.variable

(property_declaration (pattern (pattern (simple_identifier) @name))) @definition.variable

(protocol_property_declaration (pattern (simple_identifier) @name) @pattern) @definition.variable

(enum_entry name: (simple_identifier) @name) @definition.member

(typealias_declaration "typealias" . (type_identifier) @name) @definition.type

(associatedtype_declaration "associatedtype" . (type_identifier) @name) @definition.type

(statements) @scope
