(class_declaration (type_identifier) @name) @definition.class

(object_declaration (type_identifier) @name) @definition.class

(companion_object) @definition.class

(class_parameter (binding_pattern_kind) . (simple_identifier) @name) @definition.field

(enum_entry (simple_identifier) @name) @definition.member

(type_alias (type_identifier) @name) @definition.type

(function_declaration (simple_identifier) @name) @definition.function

(secondary_constructor) @definition.function

(property_declaration (variable_declaration (simple_identifier) @name)) @definition.variable

; An accessor on a line of its own is parsed as a sibling of its property.
[(getter) (setter) (anonymous_initializer) (lambda_literal) (control_structure_body) (statements) (object_literal)] @scope
