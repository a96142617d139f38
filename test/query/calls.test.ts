import { expect, test } from 'vitest';
import { callGraphOf } from './calls-support.js';

const lines = (...parts) => `${parts.join('\n')}\n`;

test('TypeScript: names follow scopes, aliases and barrels, and types follow chains', async () => {
  const graph = await callGraphOf({
    'pay.ts': lines('export default function pay() {}', 'export function refund() {}'),
    'a.ts': lines("export * from './b';", "export { default as charge } from './pay';"),
    'b.ts': lines("export * from './a';", "export * as money from './pay';"),
    'cart.ts': lines(
      'export class Box<T> {',
      '  open(): T {}',
      '  visit(visitor: (item: T) => void) {}',
      '}',
      'export class Cart {',
      '  constructor() {}',
      '  add(): this {}',
      '  push() {}',
      '}',
      'export class Gift extends Cart {',
      '  push() { super.push(); }',
      '}',
      'export class Voucher extends Gift {}',
      'export async function load(): Promise<Cart | undefined> {}',
      'export function fresh() { return new Cart(); }',
    ),
    'use.ts': lines(
      "import { charge as settle, money, missing } from './b';",
      "import { type Box, type Cart, Gift, fresh, load } from './cart';",
      "import { refund } from 'stripe';",
      'function renamed() { settle(); missing(); }',
      'function shadowed(settle) { settle(); }',
      'function qualified() { money.refund(); }',
      'function unpacked() { const { refund } = money; refund(); }',
      'function external() { refund(); }',
      'async function awaited() { (await load())?.add().push(); }',
      'function generic(box: Box<Cart>) { box.open().push(); }',
      'function callback(box: Box<Cart>) { box.visit((cart) => cart.push()); }',
      'function loop(carts: Cart[]) { for (const cart of carts) cart.push(); }',
      'function inferred() { let cart; cart = fresh(); cart.push(); }',
      'function subtype() { new Gift().add().push(); }',
      'function array(carts: Cart[]) { carts.push(); }',
      'function untyped(thing) { thing.push(); }',
    ),
    'text.ts': lines("import { fresh } from './cart';", `const label = () => \`\${fresh().add()}\`;`),
  });
  expect(await graph.callers('pay.ts:pay')).toEqual(['renamed']);
  expect(await graph.callers('pay.ts:refund')).toEqual(['qualified', 'unpacked']);
  const onCart = ['awaited', 'generic', 'callback', 'loop', 'inferred'];
  expect(await graph.callers('cart.ts:Cart.push')).toEqual(['Gift.push', ...onCart, 'untyped?']);
  // A `Cart` may be a `Gift`, unless it was made by `new Cart()`.
  const guesses = onCart.slice(0, -1).map((name) => `${name}?`);
  expect(await graph.callers('cart.ts:Gift.push')).toEqual([...guesses, 'subtype', 'untyped?']);
  expect(await graph.callers('cart.ts:Cart.add')).toContain('label');
  expect(await graph.callers('cart.ts:Cart.constructor')).toEqual(['fresh', 'subtype']);
  expect(await graph.callees('use.ts:subtype')).toEqual(['cart.ts:Gift', 'cart.ts:Cart.add', 'cart.ts:Gift.push']);
  expect(await graph.callees('use.ts:untyped')).toEqual(['cart.ts:Cart.push?', 'cart.ts:Gift.push?']);
  expect(await graph.implementations('cart.ts:Cart')).toEqual(['Gift', 'Voucher']);
  expect(await graph.implementations('cart.ts:Cart.push')).toEqual(['Gift.push']);
});

test('Python: packages, fields, variables of other modules and the order of bases', async () => {
  const graph = await callGraphOf({
    'shop/__init__.py': 'from .store import Store, shared\n',
    'shop/store.py': lines(
      'class Base:',
      '  def save(self): pass',
      'class Left(Base): pass',
      'class Right(Base):',
      '  def save(self): super().save()',
      'class Store(Left, Right): pass',
      'shared = Store()',
      'def open(): pass',
    ),
    'use.py': lines(
      'import os, shop.store',
      'class Till:',
      '  def __init__(self, store: "shop.Store"): self.store = store',
      '  def field(self): self.store.save()',
      'def variable(): shop.shared.save()',
      'def values(stores: dict[str, shop.Store]): [each.save() for each in stores.values()]',
      'def keys(stores: dict[str, shop.Store]): [each.save() for each in stores]',
      'def builtin(): open(); os.open()',
      'def dotted(): shop.store.open()',
      'def nested():',
      '  def dotted(): pass',
      '  dotted()',
    ),
  });
  expect(await graph.callers('shop/store.py:Right.save')).toEqual(['Till.field', 'variable', 'values']);
  expect(await graph.callers('shop/store.py:Base.save')).toEqual(['Right.save']);
  expect(await graph.callers('shop/store.py:open')).toEqual(['dotted']);
  expect(await graph.callers('use.py:dotted')).toEqual([]);
});

test('Go: embedded types, methods in other files, several results and structural interfaces', async () => {
  const graph = await callGraphOf({
    'go.mod': 'module shop\n',
    'db/types.go': lines(
      'package db',
      'type Closer interface { Close(force bool) error }',
      'type Conn struct{}',
      'type Pool struct{ *Conn }',
      'type Door struct{}',
      'func Open() (int, *Pool) {}',
    ),
    'db/close.go': lines('package db', 'func (c *Conn) Close(now bool) error {}', 'func (d Door) Close() {}'),
    'vars.go': lines('package main', 'import "shop/db"', 'var shared = &db.Conn{}'),
    'main.go': lines(
      'package main',
      'import ("os"; "testing"; "shop/db")',
      'func second() { _, db := db.Open(); db.Close(true) }',
      'func private() { shared.Close(true) }',
      'func narrowed(v any) { switch c := v.(type) { case *db.Conn: c.Close(true) } }',
      'func ranged(all map[db.Door]*db.Conn) { for _, c := range all { c.Close(true) } }',
      'func foreign() { f, _ := os.Open(""); f.Close() }',
      'func test(t *testing.T) { t.Close() }',
      'func contract(c db.Closer) { c.Close(true) }',
    ),
  });
  expect(await graph.callers('db/close.go:Conn.Close')).toEqual([
    'second',
    'private',
    'narrowed',
    'ranged',
    'contract?',
  ]);
  expect(await graph.callers('db/close.go:Door.Close')).toEqual([]);
  expect(await graph.implementations('db/types.go:Closer')).toEqual(['Conn', 'Pool']);
  expect(await graph.implementations('db/types.go:Closer.Close')).toEqual(['Conn.Close']);
});

test('C: a prototype and its definition have the same callers, and a static namesake has its own', async () => {
  const graph = await callGraphOf({
    'ring.h': 'int push(int n);\n',
    'ring.c': lines('#include "ring.h"', 'static int grow(void) { return 0; }', 'int push(int n) { return grow(); }'),
    'main.c': lines('#include "ring.h"', 'int main(void) { return push(1); }'),
    'own.c': lines('static int push(int n) { return n; }', 'int own(void) { return push(1); }'),
  });
  expect(await graph.callers('ring.h:push')).toEqual(['main']);
  expect(await graph.callers('ring.c:push')).toEqual(['main']);
  expect(await graph.callees('main.c:main')).toEqual(['ring.c:push']);
  expect(await graph.callees('ring.h:push')).toEqual(['ring.c:grow']);
});

test('a module reaches its own functions by its name, and a chain is read whole in any grammar', async () => {
  const graph = await callGraphOf({
    'm.lua': lines('local M = {}', 'function M.a() end', 'function M.b() M.a() end', 'return M'),
    'Cargo.toml': lines('[package]', 'name = "shop"'),
    'src/lib.rs': lines(
      'pub struct Cart;',
      'impl Cart {',
      '  fn new() -> Option<Self> {}',
      '  fn total(&self) {}',
      '}',
      'fn audit() {}',
      'fn rooted() { crate::audit(); Cart::new()?.total(); }',
      'mod inner {',
      '  fn up() { super::audit(); assert!(super::Cart::new().unwrap().total()); }',
      '}',
    ),
  });
  expect(await graph.callers('m.lua:a')).toEqual(['b']);
  expect(await graph.callers('src/lib.rs:audit')).toEqual(['rooted', 'inner.up']);
  expect(await graph.callers('src/lib.rs:Cart.total')).toEqual(['rooted', 'inner.up']);
});

test('an extension in another file is a member, also of a foreign type', async () => {
  const graph = await callGraphOf({
    'Cart.cs': lines(
      'class Cart {}',
      'class Till {',
      '  void Run(Cart cart, string text) { cart.Pay(); text.Shout(); }',
      '}',
    ),
    'More.cs': lines(
      'static class More {',
      '  public static void Pay(this Cart cart) {}',
      '  public static void Shout(this string text) {}',
      '}',
    ),
  });
  expect(await graph.callees('Cart.cs:Till.Run')).toEqual(['More.cs:More.Pay', 'More.cs:More.Shout']);
});

test('cycles and endless chains end in a guess', async () => {
  const chain = Array.from({ length: 3000 }, (_, at) => `const v${at + 1} = v${at};`).join(' ');
  const graph = await callGraphOf({
    'a.ts': lines(
      'export class Real { run() {} }',
      'class A extends B {}',
      'class B extends A {}',
      'type Loop = Loop | Loop[];',
      'class Twice<T extends Twice<T>> { more(): Twice<T | T> {} }',
      'function again() { return again(); }',
      'function bases(a: A) { a.run(); }',
      'function alias(a: Loop) { (a as Loop)[0][0].x.run(); }',
      `function doubling(a: Twice<A>) { a${'.more()'.repeat(40)}.run(); }`,
      'function result() { again().run(); }',
      `function long(v0) { ${chain} v3000.run(); }`,
    ),
  });
  expect(await graph.callers('a.ts:Real.run')).toEqual(['bases?', 'alias?', 'doubling?', 'result?', 'long?']);
  expect(await graph.implementations('a.ts:A')).toEqual(['B']);
});
