(class_declaration name: (identifier) @name) @definition.class

(record_declaration name: (identifier) @name) @definition.class

(record_declaration parameters: (formal_parameters (formal_parameter name: (identifier) @name) @definition.field))

(record_declaration
  parameters: (formal_parameters (spread_parameter (variable_declarator name: (identifier) @name)) @definition.field))

(interface_declaration name: (identifier) @name) @definition.interface

(annotation_type_declaration name: (identifier) @name) @definition.interface

(enum_declaration name: (identifier) @name) @definition.enum

(enum_constant name: (identifier) @name) @definition.member

(method_declaration name: (identifier) @name) @definition.function

(constructor_declaration name: (identifier) @name) @definition.function

(compact_constructor_declaration name: (identifier) @name) @definition.function

(annotation_type_element_declaration name: (identifier) @name) @definition.function

(field_declaration type: (_) @prefix declarator: (variable_declarator name: (identifier) @name)) @definition.field

(constant_declaration type: (_) @prefix declarator: (variable_declarator name: (identifier) @name)) @definition.field

(static_initializer) @scope

(class_body (block) @scope)

(enum_body_declarations (block) @scope)
