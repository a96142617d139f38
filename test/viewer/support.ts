/** A small layered project with one cycle, a test and a document. */
export const SHOP = {
  'README.md': '# Shop\n',
  'main.py': 'from api import routes\n',
  'api/routes.py':
    '"""Answers requests."""\nfrom core import orders, prices\nfrom db import pool\ndef checkout(cart): ...\n',
  'api/errors.py': 'from core import orders\ndef fail():\n    from api import routes\n',
  'core/orders.py':
    '"""Keeps orders."""\nfrom core import prices\nfrom db import pool\nclass Order:\n    def total(self, tax: float) -> int: ...\n',
  'core/prices.py': 'from core import orders\ndef price_of(item): ...\n',
  'db/pool.py': `from db.drivers import sqlite\n${Array.from({ length: 400 }, (_, n) => `def query_${n}(text, limit): ...\n`).join('')}`,
  'db/drivers/sqlite.py': 'def connect(): ...\n',
  'tests/test_orders.py': 'from core import orders\n',
};

/** Each means something to HTML, Mermaid or Graphviz. */
export const HOSTILE_NAMES = [
  '<img src=x onerror=alert(1)>.js',
  '<!--<script>.js',
  'a"]; b -> c [label="x.js',
  'back\\N\\.js',
  '&amp; #quot; &#60;.js',
  '`**bold**` _it_ $$x$$.js',
  '%%{init: {"theme":"dark"}}%%.js',
  'direction LR.js',
  'style x:#f00;.js',
  '- 1. end.js',
  'fa:fa-car 日本語 😀.js',
  '__proto__',
];

export const HOSTILE_DOC = 'Ends </script><script>alert(1)</script> early.';

export const HOSTILE = {
  ...Object.fromEntries(HOSTILE_NAMES.map((name) => [name, '#!/usr/bin/env node\nimport "./target.js";\n'])),
  'target.js': `/** @file ${HOSTILE_DOC} */\n\nexport function run(a) {}\n`,
};
