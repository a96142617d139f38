(class_declaration name: (name) @name body: (_) @body) @definition.class

(interface_declaration name: (name) @name body: (_) @body) @definition.interface

(trait_declaration name: (name) @name body: (_) @body) @definition.trait

(enum_declaration name: (name) @name body: (_) @body) @definition.enum

(enum_case name: (name) @name) @definition.member

(function_definition name: (name) @name parameters: (_) @parameters) @definition.function

(method_declaration name: (name) @name parameters: (_) @parameters) @definition.method

(property_declaration (property_element name: (_) @name)) @definition.field

(property_promotion_parameter name: (_) @name @hoist) @definition.field

(const_declaration (const_element . (name) @name)) @definition.constant

((function_call_expression function: (name) @define arguments: (arguments . (argument [(string) (encapsed_string)] @name))) @definition.constant
  (#eq? @define "define"))

[(anonymous_function) (anonymous_class)] @scope

[(require_expression) (require_once_expression) (include_expression) (include_once_expression)] @import

; `finish` reads these in order, because a name means what the `namespace` and `use` lines above it say.
(namespace_definition) @opening

(namespace_use_declaration) @use

(named_type (_) @type)

(base_clause (_) @type)

(class_interface_clause (_) @type)

(use_declaration [(name) (qualified_name)] @type)

(attribute . (_) @type)

(object_creation_expression . [(name) (qualified_name) (relative_name)] @type)

(scoped_call_expression scope: [(name) (qualified_name) (relative_name)] @type)

(scoped_property_access_expression scope: [(name) (qualified_name)] @type)

(class_constant_access_expression . [(name) (qualified_name) (relative_name)] @type)

(binary_expression "instanceof" right: [(name) (qualified_name)] @type)

(function_call_expression function: [(name) (qualified_name) (relative_name)] @function)
