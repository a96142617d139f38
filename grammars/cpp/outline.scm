(class_specifier name: (_) @name body: (_) @body) @definition.class

(namespace_definition name: (_) @name) @definition.module

(alias_declaration name: (_) @name @alias) @definition.type

(concept_definition name: (_) @name @alias) @definition.type
