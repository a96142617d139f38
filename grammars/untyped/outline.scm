; Where the JavaScript grammar differs from TypeScript's.

(class_body (field_definition property: (_) @name) @definition.field) @body
