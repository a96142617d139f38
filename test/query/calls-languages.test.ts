import { expect, test } from 'vitest';
import { callGraphOf } from './calls-support.js';

/** In each, `run` calls `audit` and a `Cart`'s `total`, which calls `sum` on itself. */
const PROJECTS = {
  python: {
    'cart.py': 'class Cart:\n  def total(self): return self.sum()\n  def sum(self): pass\ndef audit(): pass',
    'run.py': 'from cart import Cart, audit\ndef run(cart: Cart):\n  audit()\n  cart.total()',
  },
  typescript: {
    'cart.ts': 'export class Cart {\n total() { this.sum(); }\n sum() {}\n}\nexport function audit() {}',
    'run.ts': "import { Cart, audit } from './cart';\nfunction run(cart: Cart) { audit(); cart.total(); }",
  },
  tsx: {
    'cart.tsx': 'export class Cart {\n total() { this.sum(); }\n sum() {}\n}\nexport const audit = () => <p />;',
    'run.tsx': "import * as shop from './cart';\nconst run = (cart: shop.Cart) => <shop.audit n={cart.total()} />;",
  },
  javascript: {
    'cart.js':
      'class Cart {\n total() { this.sum(); }\n sum() {}\n}\nfunction audit() {}\nmodule.exports = { Cart, audit };',
    'run.js':
      "const { Cart, audit } = require('./cart');\nfunction run() { const cart = new Cart(); audit(); cart.total(); }",
  },
  go: {
    'go.mod': 'module shop',
    'cart.go':
      'package shop\ntype Cart struct{}\nfunc (c *Cart) total() { c.sum() }\nfunc (c *Cart) sum() {}\nfunc audit() {}\n',
    'run.go': 'package shop\nfunc run(cart *Cart) { audit(); cart.total() }\n',
  },
  rust: {
    'Cargo.toml': '[package]\nname = "shop"',
    'src/cart.rs':
      'pub struct Cart;\nimpl Cart {\n pub fn total(&self) { self.sum() }\n fn sum(&self) {}\n}\npub fn audit() {}',
    'src/lib.rs': 'mod cart;\nuse cart::Cart;\nfn run(cart: &Cart) { crate::cart::audit(); cart.total(); }',
  },
  java: {
    'Cart.java': 'package a;\nclass Cart {\n void total() { this.sum(); }\n void sum() {}\n}',
    'Run.java': 'package a;\nclass Run {\n void run(Cart cart) { audit(); cart.total(); }\n void audit() {}\n}',
  },
  kotlin: {
    'Cart.kt': 'package b\nclass Cart {\n fun total() { this.sum() }\n fun sum() {}\n}\nfun audit() {}',
    'Run.kt': 'package b\nfun run(cart: Cart) {\n audit()\n cart.total()\n}',
  },
  scala: {
    'Cart.scala':
      'package c\nclass Cart {\n def total(): Int = this.sum()\n def sum(): Int = 1\n}\ndef audit(): Int = 1',
    'Run.scala': 'package c\ndef run(cart: Cart): Int = {\n audit()\n cart.total()\n}',
  },
  csharp: {
    'Cart.cs': 'namespace Shop;\nclass Cart {\n public void total() { this.sum(); }\n void sum() {}\n}',
    'Run.cs': 'namespace Shop;\nclass Run {\n void run(Cart cart) { audit(); cart.total(); }\n void audit() {}\n}',
  },
  cpp: {
    'cart.hpp':
      'namespace shop {\nclass Cart {\n public:\n void total() { this->sum(); }\n void sum() {}\n};\ninline void audit() {}\n}',
    'run.cpp': '#include "cart.hpp"\nvoid run(const shop::Cart& cart) { shop::audit(); cart.total(); }',
  },
  swift: {
    'Cart.swift': 'class Cart {\n func total() { self.sum() }\n func sum() {}\n}\nfunc audit() {}',
    'Run.swift': 'func run(cart: Cart) {\n audit()\n cart.total()\n}',
  },
  dart: {
    'cart.dart': 'class Cart {\n void total() { this.sum(); }\n void sum() {}\n}\nvoid audit() {}',
    'run.dart': "import 'cart.dart';\nvoid run(Cart cart) { audit(); cart.total(); }",
  },
  php: {
    'Cart.php':
      '<?php namespace Shop;\nclass Cart {\n function total() { $this->sum(); }\n function sum() {}\n}\nfunction audit() {}',
    'run.php': '<?php namespace Shop;\nfunction run(Cart $cart) { audit(); $cart->total(); }',
  },
  ruby: {
    'cart.rb': 'class Cart\n def total\n  self.sum\n end\n def sum; end\nend\ndef audit; end',
    'run.rb': "require_relative 'cart'\ndef run\n cart = Cart.new\n audit\n cart.total\nend",
  },
  lua: {
    'cart.lua':
      'local Cart = {}\nfunction Cart.new() return setmetatable({}, { __index = Cart }) end\nfunction Cart:total() self:sum() end\nfunction Cart:sum() end\nreturn Cart',
    'run.lua':
      "local Cart = require('lua.cart')\nlocal function audit() end\nfunction run()\n local cart = Cart.new()\n audit()\n cart:total()\nend",
  },
  elixir: {
    'cart.ex': 'defmodule Shop.Cart do\n def total(c), do: __MODULE__.sum(c)\n def sum(c), do: c\nend',
    'run.ex':
      'defmodule Shop.Run do\n alias Shop.Cart\n def run(c) do\n  audit(c)\n  Cart.total(c)\n end\n defp audit(c), do: c\nend',
  },
  // These two have no objects, so plain functions stand in for the methods.
  c: {
    'cart.h': 'void total(void);\nvoid audit(void);',
    'cart.c': '#include "cart.h"\nstatic void sum(void) {}\nvoid total(void) { sum(); }\nvoid audit(void) {}',
    'run.c': '#include "cart.h"\nvoid run(void) { audit(); total(); }',
  },
  bash: {
    'cart.sh': 'sum() { :; }\ntotal() { sum; }\naudit() { :; }',
    'run.sh': 'source "$(dirname "$0")/cart.sh"\nrun() { audit; total; }',
  },
};

test('a plain call, a call on self and a call on a typed variable resolve in every language', async () => {
  const files = Object.entries(PROJECTS).flatMap(([language, project]) =>
    Object.entries(project).map(([path, text]) => [`${language}/${path}`, text]),
  );
  const graph = await callGraphOf(Object.fromEntries(files));
  const found = {};
  for (const language of Object.keys(PROJECTS)) {
    const calls = await Promise.all(['audit', 'total', 'sum'].map((name) => graph.callersIn(language, name)));
    found[language] = calls.flat().sort().join(', ');
  }
  const expected = Object.keys(PROJECTS).map((language) => [language, 'run > audit, run > total, total > sum']);
  expect(found).toEqual(Object.fromEntries(expected));
});
