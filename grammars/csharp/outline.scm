(namespace_declaration name: (_) @name) @definition.module

(class_declaration name: (identifier) @name) @definition.class

(record_declaration name: (identifier) @name) @definition.class

(record_declaration (parameter_list (parameter name: (identifier) @name @component) @definition.field))

(struct_declaration name: (identifier) @name) @definition.struct

(interface_declaration name: (identifier) @name) @definition.interface

(enum_declaration name: (identifier) @name) @definition.enum

(enum_member_declaration name: (identifier) @name) @definition.member

(delegate_declaration name: (identifier) @name) @definition.type

(method_declaration name: (identifier) @name) @definition.function

(constructor_declaration name: (identifier) @name) @definition.function

[(operator_declaration) (conversion_operator_declaration) (indexer_declaration) (destructor_declaration)] @definition.function

(property_declaration name: (identifier) @name) @definition.field

(event_declaration name: (identifier) @name) @definition.field

(field_declaration (variable_declaration type: (_) @prefix (variable_declarator name: (identifier) @name))) @definition.field

(event_field_declaration
  (variable_declaration type: (_) @prefix (variable_declarator name: (identifier) @name))) @definition.field

(global_statement (local_function_statement name: (identifier) @name) @definition.function)

(global_statement) @entry
