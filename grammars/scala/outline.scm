(package_clause name: (_) @package body: (_)) @definition.module

(package_object name: (_) @name) @definition.module

(object_definition name: (_) @name) @definition.module

(class_definition name: (_) @name) @definition.class

(class_definition class_parameters: (class_parameters (class_parameter name: (_) @name) @definition.field)) @class

(trait_definition name: (_) @name) @definition.trait

(enum_definition name: (_) @name) @definition.enum

(simple_enum_case name: (_) @name) @definition.member

(full_enum_case name: (_) @name) @definition.member

(type_definition name: (_) @name) @definition.type

(function_definition name: (_) @name) @definition.function

(function_declaration name: (_) @name) @definition.function

(val_definition pattern: [(identifier) @name (identifiers (identifier) @name)]) @definition.variable

(var_definition pattern: [(identifier) @name (identifiers (identifier) @name)]) @definition.variable

(val_declaration name: (_) @name) @definition.variable

(var_declaration name: (_) @name) @definition.variable

(given_definition name: (_)? @name) @definition.variable

(extension_definition parameters: (parameters . (parameter type: (_) @receiver))) @definition.extension

; The statements of a class body, such as the cases of a test suite, hold only locals.
[(block) (indented_block) (case_block) (indented_cases) (instance_expression)] @scope
