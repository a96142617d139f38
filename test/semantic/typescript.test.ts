import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const SHOP = `export class Cart { run() {} }
export class Till { run() {} }
export declare const cart: Cart, till: Till, flag: boolean;`;

/** Each is a file that calls `run` once: on a `Cart` for certain, and never on a `Till`. */
const ON_CART = {
  'an alias of a static function': 'class A { static make = () => cart } const make = A.make; make().run();',
  'a static member beside one of the object': 'class A { static get(): Cart; get(): Till } A.get().run();',
  'a getter': 'class A { get own() { return cart; } } new A().own.run();',
  'a this type': 'class A { me(): this {} } class B extends A { own = cart } new B().me().own.run();',
  'a parameter property': 'class A { constructor(private own: Cart) {} go() { this.own.run(); } }',
  'this in an arrow that is assigned': 'class A { own = cart; go(page) { page.onload = () => this.own.run(); } }',
  'this in an arrow of a literal': 'class A { own = cart; go() { return { own: till, f: () => this.own.run() }; } }',
  'a declared this': 'function f(this: Cart) { this.run(); }',
  'an expected this': 'declare function on(f: (this: Cart) => void); on(function () { this.run(); });',
  'a mixin': 'const mix = <T>(Base: T) => class extends Base {}; class A extends mix(Cart) {} new A().run();',
  'a base that a constant holds': 'const Base = Cart; class A extends Base {} new A().run();',
  'a construct signature': 'interface Type<T> { new (): T } declare function get<T>(of: Type<T>): T; get(Cart).run();',
  'a call signature':
    'interface Make { (a: string): Cart; (a: number): Till } declare const make: Make; make("a").run();',
  'a property of function type': 'interface A { make: () => Cart } declare const a: A; a.make().run();',
  'merged interfaces': 'interface A { b: 1 } interface A { own: Cart } declare const a: A; a.own.run();',
  'a namespace beside a generic type':
    'interface A<T = Cart> { own: T } namespace A { export const b = 1 } declare const a: A; a.own.run();',
  'a nested namespace': 'namespace A.B { export const own = cart } import own = A.B.own; own.run();',
  'overloads told by a literal':
    'function f(a: "t"): Till; function f(a: "c"): Cart; function f(a): Till {} f("c").run();',
  'overloads told by keys': 'function f(a: { t: 1 }): Till; function f(a: { c: 1 }): Cart; f({ c: 1 }).run();',
  destructuring: 'function f({ a: [, { own }] }: { a: [Till, { own: Cart }] }) { own.run(); }',
  'a spread': 'const a = { own: cart }; ({ ...a, other: till }).own.run();',
  'an async function': 'async function f() { return cart; } f().then((own) => own.run());',
  'Promise.all': 'async function f(a: Promise<Cart>) { const [, own] = await Promise.all([till, a]); own.run(); }',
  'a generator': 'function* f() { yield cart; } for (const own of f()) own.run();',
  'a map': 'for (const [, own] of new Map<Till, Cart>()) own.run();',
  'a record': 'declare const a: Record<string, Cart>; a.any.run();',
  'Object.values': 'declare const a: Record<string, Cart>; Object.values(a).forEach((own) => own.run());',
  'a bound function': 'const f = () => cart; f.bind(null)().run();',
  'utility types': 'declare const a: Readonly<Omit<Partial<{ own: Cart }>, "b">>; a.own!.run();',
  ReturnType: 'const f = async () => cart; declare const a: Awaited<ReturnType<typeof f>>; a.run();',
  Parameters: 'function f(a: Till, b: Cart) {} declare const a: Parameters<typeof f>[1]; a.run();',
  InstanceType: 'declare const a: InstanceType<typeof Cart>; a.run();',
  'an indexed access':
    'interface All { c: Cart; t: Till } declare function get<K extends keyof All>(k: K): All[K]; get("c").run();',
  'a conditional type':
    'type Of<T> = T extends string ? Cart : Till; declare function get<T>(k: T): Of<T>; get("c").run();',
  infer: 'type Own<T> = T extends { own: infer U } ? U : never; declare const a: Own<{ own: Cart; b: Till }>; a.run();',
  Extract: 'declare const a: Extract<{ k: 1; v: Cart } | { k: 2; v: Till }, { k: 1 }>; a.v.run();',
  'a mapped type':
    'type Lazy<T> = { [K in keyof T]: () => T[K] }; declare const a: Lazy<{ c: Cart; t: Till }>; a.c().run();',
  'a method of a mapped type':
    'type Spied<T> = { [K in keyof T]: T[K] & { n: 1 } }; declare const a: Spied<Cart>; a.run();',
  'a type argument from a literal': 'declare function f<T>(a: { make(): T }): T; f({ make: () => cart }).run();',
  'the default of a type parameter': 'declare function f<T = Cart>(): T; f().run();',
  'a lambda in an expected literal': 'const a: { on?(own: Cart): void }[] = [{ on(own) { own.run(); } }];',
  'a rest parameter that is a tuple':
    'declare function on(...all: [(a: Till) => void, (a: Cart) => void]); on(() => {}, (own) => own.run());',
  'an operand that is not null': 'const a = 1 - cart!.run();',
  'a member whose key is a symbol':
    'const key = Symbol(); class A { [key]: Cart; other = till; go() { this[key].run(); } }',
  'a field that starts as a literal':
    'class A extends Cart { open = false } function f(a: A | { open: true }) { if (a.open) a.run(); }',
  satisfies: 'const a = { on: (own) => own.run() } satisfies Record<string, (own: Cart) => void>;',
  'a result that is expected': `type Step<A, B> = (a: A) => B; declare function map<A, B>(f: (a: A) => B): Step<A, B>;
    declare function pipe<A, B, C>(a: A, b: Step<A, B>, c: Step<B, C>): C; pipe(1, map(() => cart), map((own) => own.run()));`,
  instanceof: 'function f(a: Cart | Till) { if (a instanceof Till) return; a.run(); }',
  'a guard': 'const is = (a: unknown): a is Cart => true; function f(a: unknown) { return is(a) && a.run(); }',
  'a guard of this': 'interface A { is(): this is Cart } function f(a: A) { if (a.is()) a.run(); }',
  'a guard in a filter': 'declare const all: (Cart | Till)[]; all.filter((a): a is Cart => true)[0].run();',
  'an assertion': 'declare function assertCart(a): asserts a is Cart; function f(a) { assertCart(a); a.run(); }',
  typeof: 'function f(a: Cart | (() => Cart)) { (typeof a === "function" ? a() : a).run(); }',
  'a discriminant': 'function f(a: { k: "c"; v: Cart } | { k: "t"; v: Till }) { if (a.k !== "t") a.v.run(); }',
  'a boolean discriminant': 'function f(a: { ok: true; v: Cart } | { ok: false; v: Till }) { if (a.ok) a.v.run(); }',
  'a switch on an enum': `enum K { C, T } function f(a: { k: K.C; v: Cart } | { k: K.T; v: Till }) {
    switch (a.k) { case K.T: break; case K.C: a.v.run(); } }`,
  in: 'function f(a: { c: 1; v: Cart } | { v: Till }) { if ("c" in a) a.v.run(); }',
  'a shadowed name': 'function f(a: Cart) { { const a = till; } a.run(); }',
  'a name in brackets': 'const run = () => cart["run"]();',
  'call and apply': 'Cart.prototype.run.call(till);',
  'a tagged template': 'cart.run`text`;',
  'an awaited call with type arguments': 'async function f() { await cart.run<1>(); }',
  'an imported module': 'import("../shop").then((shop) => shop.cart.run());',
  "React's state": 'const [own] = useState<Cart | null>(null); own?.run();',
  'a render prop': 'const A = (props: { children(own: Cart): void }) => null; <A>{(own) => own.run()}</A>;',
};

test('the object of a call is followed through every kind of type', async () => {
  const pathOf = (name) => `uses/${name.replace(/\W+/g, '-')}.tsx`;
  const files = Object.entries(ON_CART).map(([name, code]) => [
    pathOf(name),
    `import { Cart, Till, cart, till } from '../shop';\n${code}`,
  ]);
  const graph = await callGraphOf({ 'shop.ts': SHOP, ...Object.fromEntries(files) });
  const callers = async (id) =>
    (await graph.answer('callers', id)).results.map(({ path, guess }) => (guess ? `${path}?` : path)).sort();
  expect({ cart: await callers('shop.ts:Cart.run'), till: await callers('shop.ts:Till.run') }).toEqual({
    cart: files.map(([path]) => path).sort(),
    till: [],
  });
});

test('each use has its kind', async () => {
  const graph = await callGraphOf({
    'shop.tsx': `export class Cart { static empty() {} total = 0; get size() { return 1; } }
      export interface Options { limit: number }
      export const View = (props: Options) => null;
      export function logged() {}`,
    'index.ts': "export { Cart as Basket } from './shop';",
    'use.tsx': `import { Cart, logged, type Options, View } from './shop';
      class Gift extends Cart {
        @logged()
        wrap() {}
      }
      function typed(cart: Cart) {}
      function made() { return new Cart(); }
      function passed() { register(Cart); }
      function read(cart: Gift) { return cart.total + cart.size; }
      function added(cart: Gift) { cart.total += 1; }
      function counted(cart: Gift) { cart.total++; }
      function keyed(): Options { return { limit: 1 }; }
      async function promised(): Promise<Options> { return { limit: 1 }; }
      function unpacked({ limit }: Options) {}
      function drawn() { return <View limit={1}>limit</View>; }
      function other(): { limit: 2 } { return { limit: 2 }; }
      function untyped() { return { limit: 3 }; }
      type Limit = Options['limit'];`,
  });
  expect(await graph.references('shop.tsx:Cart')).toEqual([
    'index.ts import',
    'use.tsx import',
    'Gift subtype',
    'typed type',
    'made call',
    'passed value',
  ]);
  expect(await graph.references('shop.tsx:Cart.total')).toEqual(['read read', 'added write', 'counted write']);
  expect(await graph.callers('shop.tsx:Cart.size')).toEqual(['read']);
  expect(await graph.references('shop.tsx:logged')).toEqual(['use.tsx import', 'Gift.wrap annotation']);
  expect(await graph.callers('shop.tsx:View')).toEqual(['drawn']);
  expect(await graph.references('shop.tsx:Options.limit')).toEqual([
    'keyed write',
    'promised write',
    'unpacked read',
    'drawn write',
    'untyped write?',
    'Limit type',
  ]);
});

test('what the types do not show stays a guess', async () => {
  const graph = await callGraphOf({
    'shop.ts': `export class Cart { run() {} private hide() {} }
      export function useCart() {}`,
    'port.ts': 'export interface Runner { run(): void }',
    'globals.d.ts': 'declare function track(): void;',
    'use.ts': `import type { Stubbed } from 'stubs';
      import type { Runner } from './port';
      import { Cart } from './shop';
      function stubbed(cart: Stubbed<Cart>) { cart.run(); }
      function foreign(other: Stubbed<string>) { other.run(); }
      function shaped(runner: Runner) { runner.run(); }
      function cast(cart: Cart) { (cart as any).run(); (cart as any).hide(); }
      function checked(thing: object) { if ('run' in thing) thing.run(); }
      function alike(run: Cart['run']) { run(); }
      function autoImported() { useCart(); track(); }`,
    'shop.test.ts': "import { Cart } from './shop';\nconst peek = () => (new Cart() as any).hide();",
  });
  expect(await graph.callers('shop.ts:Cart.run')).toEqual(['stubbed?', 'shaped?', 'cast?', 'checked?', 'alike?']);
  expect(await graph.callers('shop.ts:Cart.hide')).toEqual(['peek?']);
  expect(await graph.callers('shop.ts:useCart')).toEqual(['autoImported?']);
  expect(await graph.callers('globals.d.ts:track')).toEqual(['autoImported']);
});

test('types that are defined by themselves end', async () => {
  const graph = await callGraphOf({
    'a.ts': `export class Cart { run() {} }
      type Grow<T> = T extends unknown ? Grow<T[]> | Grow<[T, T]> : never;
      type Self = Self['a'];
      type Deep<T> = { [K in keyof T]: Deep<T> }[keyof T];
      function grown(a: Grow<Cart>) { a.run(); }
      function own(a: Self) { a.run(); }
      function deep(a: Deep<{ a: 1 }>) { a.run(); }
      function long(a) { if (${Array(2000).fill('a.ok').join(' && ')}) a.run(); }`,
  });
  expect(await graph.callers('a.ts:Cart.run')).toEqual(['grown?', 'own?', 'deep?', 'long?']);
});

test('this in a literal is also of the type that is declared for it', async () => {
  const graph = await callGraphOf({
    'a.ts': `export interface Maker { make(): void; again(): void }
      export const maker: Maker = { make() {}, again() { this.make(); } };`,
  });
  expect(await graph.callers('a.ts:Maker.make')).toEqual(['maker.again']);
  expect(await graph.callers('a.ts:maker.make')).toEqual(['maker.again']);
});

test('what is added to the global object or to a foreign type is not lost', async () => {
  const graph = await callGraphOf({
    'shop.ts': `export class Cart { run() {} }
      declare global { interface Window { cart: Cart } }
      declare module 'server' { interface Reply { pay(): void } }`,
    'old.js': 'function greet() {}',
    'use.ts': `import type { Reply } from 'server';
      function declared() { window.cart.run(); }
      function loose() { globalThis.app.cart.run(); window.greet(); }
      function added(reply: Reply) { reply.pay(); }`,
  });
  expect(await graph.callers('shop.ts:Cart.run')).toEqual(['declared', 'loose?']);
  expect(await graph.callers('old.js:greet')).toEqual(['loose?']);
  expect(await graph.callers('shop.ts:server.Reply.pay')).toEqual(['added?']);
});
