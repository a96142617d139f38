; The head of a definition has the shape of a call, so a call is matched through what it stands in.
([
  (do_block (call target: (identifier) @call))
  (else_block (call target: (identifier) @call))
  (body (call target: (identifier) @call))
  (pair value: (call target: (identifier) @call))
  (tuple (call target: (identifier) @call))
  (list (call target: (identifier) @call))
  (interpolation (call target: (identifier) @call))
  (binary_operator right: (call target: (identifier) @call))
  (binary_operator left: (call target: (identifier) @call) operator: ["|>" "++" "<>" "&&" "||" "and" "or" "==" "!=" "+" "-" "*" "/"])
  (binary_operator operator: "|>" right: (identifier) @call)
  (unary_operator operator: ["&" "!" "not"] operand: (call target: (identifier) @call))
  (unary_operator operator: "&" operand: (binary_operator left: (identifier) @call operator: "/"))
  (call target: (dot) (arguments (call target: (identifier) @call)))
]
  (#not-match? @call "^(def(p|macrop?|guardp?|delegate|module|protocol|impl|struct|exception)?|alias|import|use|require|if|unless|case|cond|with|for|try|receive|quote|unquote)$"))

((call target: (identifier) @outer (arguments (call target: (identifier) @call)))
  (#not-match? @outer "^(def(p|macrop?|guardp?|delegate|np?)?|spec)$"))

(call target: (dot left: (_) @receiver right: (identifier) @call))
