(function_signature name: (_) @name) @definition.function

(abstract_class_declaration name: (_) @name) @definition.class

(interface_declaration name: (_) @name) @definition.interface

(type_alias_declaration name: (_) @name) @definition.type

(enum_declaration name: (_) @name) @definition.enum

(enum_body name: (_) @name @definition.member)

(enum_assignment name: (_) @name) @definition.member

(internal_module name: (_) @name) @definition.module

(module name: (_) @name) @definition.module

(ambient_declaration "global" @name) @definition.module

(class_body (public_field_definition name: (_) @name) @definition.field) @body

(class_body [(method_signature name: (_) @name) (abstract_method_signature name: (_) @name)] @definition.method) @body

(interface_body (property_signature name: (_) @name) @definition.field) @body

(interface_body (method_signature name: (_) @name) @definition.method) @body

(object_type (property_signature name: (_) @name) @definition.field) @body

(object_type (method_signature name: (_) @name) @definition.method) @body

; A constructor's parameter that is also a field.
(required_parameter [(accessibility_modifier) (override_modifier) "readonly"] @hoist pattern: (identifier) @name) @definition.field

(optional_parameter [(accessibility_modifier) (override_modifier) "readonly"] @hoist pattern: (identifier) @name) @definition.field
