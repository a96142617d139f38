(package_clause (package_identifier) @namespace)

(import_spec) @import

(function_declaration name: (_) @name) @definition.function

(method_declaration name: (_) @name) @definition.method

(method_elem name: (_) @name) @definition.method

(type_spec name: (_) @name) @definition.type

(type_alias name: (_) @name) @definition.type

(field_declaration name: (_) @name) @definition.field

(const_spec (identifier) @name) @definition.constant

(var_spec (identifier) @name) @definition.variable

(type_parameter_list) @scope

; The rest tells `references.ts` which words are not uses of a package-level name.
[
  (function_declaration) (method_declaration) (func_literal) (function_type) (method_elem)
  (block) (if_statement) (for_statement) (expression_switch_statement) (type_switch_statement)
  (expression_case) (type_case) (default_case) (communication_case)
] @block

(parameter_declaration (identifier) @parameter)

(variadic_parameter_declaration (identifier) @parameter)

(type_parameter_declaration (identifier) @type.parameter)

(type_spec name: (_) @local)

(type_alias name: (_) @local)

(const_spec (identifier) @local) @declaration

(var_spec (identifier) @local) @declaration

(short_var_declaration left: (_) @local) @declaration

(range_clause left: (_) @local ":=") @declaration

(receive_statement left: (_) @local ":=") @declaration

(type_switch_statement alias: (_) @local value: (_) @declaration)

(field_declaration name: (_) @label)

(method_declaration name: (_) @label)

(method_elem name: (_) @label)

(label_name) @label

(composite_literal type: (_) @literal.type body: (_) @literal)

(literal_element (literal_value) @literal)
