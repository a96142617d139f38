; Every definition is a call. `describe` tells them apart by the keyword, and finds the name in the first argument.
((call target: (identifier) @keyword (arguments . (_) @name)) @definition.function
  (#match? @keyword "^(def(p|macrop?|guardp?|delegate|np?|module|protocol|impl)?|field|belongs_to|(has|embeds)_(one|many)|many_to_many)$"))

((call target: (identifier) @keyword (arguments [
  (list (atom) @name)
  (list (keywords (pair key: (keyword) @name)))
  (keywords (pair key: (keyword) @name))
])) @definition.field
  (#any-of? @keyword "defstruct" "defexception"))

((unary_operator operator: "@" operand: (call target: (identifier) @keyword (arguments . (_) @name))) @definition.type
  (#any-of? @keyword "type" "typep" "opaque" "callback" "macrocallback"))

((unary_operator operator: "@" operand: (call target: (identifier) @keyword (arguments . (_) @spec)))
  (#eq? @keyword "spec"))

; `finish` reads these in order, because a module name means what the aliases above it say.
((call target: (identifier) @directive (arguments) @arguments)
  (#any-of? @directive "alias" "import" "use" "require" "behaviour"))

(alias) @module
