(class_definition name: (identifier) @name) @definition.class

(class_definition (mixin_application_class (identifier) @name)) @definition.class

(extension_type_declaration name: (identifier) @name) @definition.class

(mixin_declaration (identifier) @name) @definition.trait

(extension_declaration name: (identifier)? @name) @definition.extension

(enum_declaration name: (identifier) @name) @definition.enum

(enum_constant name: (identifier) @name) @definition.member

(type_alias) @definition.type

(program [(function_signature) (getter_signature) (setter_signature)] @definition.function)

(method_signature . (_) @signature) @definition.function

(declaration
  [
    (function_signature)
    (getter_signature)
    (setter_signature)
    (operator_signature)
    (constructor_signature)
    (constant_constructor_signature)
    (factory_constructor_signature)
    (redirecting_factory_constructor_signature)
  ] @signature) @definition.function

(static_final_declaration_list (static_final_declaration . (identifier) @name) @definition.variable) @list

(initialized_identifier_list (initialized_identifier . (identifier) @name) @definition.variable) @list

[(import_or_export) (part_directive) (part_of_directive)] @import
