; Shared with C++. Includes and macros are read before the parser runs.

(function_definition declarator: (_) @name) @definition.function

; The definition is the declarator alone, so that a struct declared in the same statement is not taken for a local.
(declaration declarator: (_) @name @definition.variable) @declaration

(field_declaration declarator: (_) @name @definition.field) @declaration

(type_definition declarator: (_) @name @definition.type) @declaration

(struct_specifier name: (_) @name body: (_) @body) @definition.struct

(union_specifier name: (_) @name body: (_) @body) @definition.struct

(enum_specifier name: (_) @name body: (_) @body) @definition.enum

; A type with no tag goes by its alias or variable. With none of them, its members count as those of the scope around it.
(type_definition
  type: [(struct_specifier !name body: (_) @body) (union_specifier !name body: (_) @body)] @definition.struct
  . declarator: [(type_identifier) (primitive_type)] @name)

(type_definition
  type: [(struct_specifier !name body: (_) @body) (union_specifier !name body: (_) @body)] @definition.struct
  . declarator: [(pointer_declarator) (array_declarator)] @variable)

(field_declaration
  type: [(struct_specifier !name body: (_) @body) (union_specifier !name body: (_) @body)] @definition.struct
  . declarator: (_) @variable)

(declaration
  type: [(struct_specifier !name body: (_) @body) (union_specifier !name body: (_) @body)] @definition.struct
  . declarator: (_) @variable)

(type_definition type: (enum_specifier !name body: (_) @body) @definition.enum . declarator: (type_identifier) @name)

(enumerator name: (_) @name) @definition.member
