(function_item name: (_) @name) @definition.function

(function_signature_item name: (_) @name) @definition.function

(struct_item name: (_) @name) @definition.struct

(union_item name: (_) @name) @definition.struct

(enum_item name: (_) @name) @definition.enum

(trait_item name: (_) @name) @definition.trait

(impl_item type: (_) @name) @definition.extension

(mod_item name: (_) @name body: (_)) @definition.module

(field_declaration name: (_) @name) @definition.field

(enum_variant name: (_) @name) @definition.member

(type_item name: (_) @name) @definition.type

(associated_type name: (_) @name) @definition.type

(const_item name: (_) @name) @definition.constant

(static_item name: (_) @name) @definition.variable

(macro_definition name: (_) @name) @definition.macro
