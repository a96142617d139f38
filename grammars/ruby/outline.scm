(class name: (_) @name) @definition.class

(module name: (_) @name) @definition.module

(method name: (_) @name) @definition.function

(singleton_method object: (_) @object name: (_) @name) @definition.function

(alias name: (_) @name alias: (_) @original) @definition.function

(assignment left: [(constant) (scope_resolution)] @name right: (_) @value) @definition.constant

(assignment left: (left_assignment_list (constant) @name)) @definition.constant

(operator_assignment left: (constant) @name) @definition.constant

; Calls that define a method for each of their symbols, or for the first.
((call !receiver method: (identifier) @macro arguments: (argument_list (simple_symbol) @name)) @definition.field
  (#match? @macro "^(attr|(thread_)?[cm]?attr_(reader|writer|accessor)|class_attribute|delegate)$"))

((call !receiver method: (identifier) @macro arguments: (argument_list . (simple_symbol) @name)) @definition.function
  (#any-of? @macro "alias_method" "define_method" "scope" "belongs_to" "has_one" "has_many" "has_and_belongs_to_many"))

((call !receiver method: (identifier) @loader arguments: (argument_list) @import)
  (#any-of? @loader "require" "require_relative" "require_dependency" "load" "autoload"))

[(constant) (scope_resolution)] @constant
