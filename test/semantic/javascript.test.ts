import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

test('CommonJS: every way to export and to require', async () => {
  const graph = await callGraphOf({
    'named.js': 'exports.pay = function () {};\nexports.again = function () { exports.pay(); this.pay(); };',
    'listed.js': 'function ship() {}\nmodule.exports = { send: ship, pack() {} };',
    'single.js': 'module.exports = function build() {};',
    'shared.js': 'class Store { save() {} }\nmodule.exports = new Store();',
    'index.js': "module.exports.named = require('./named');",
    'use.js': `const { named } = require('./index');
      const { send: post, pack } = require('./listed');
      const make = require('./single');
      const store = require('./shared');
      function barrel() { named.pay(); }
      function inline() { require('./named').pay(); }
      function renamed() { post(); pack(); make(); store.save(); }
      function hidden(pack) { pack(); }`,
  });
  expect(await graph.callers('named.js:pay')).toEqual(['again', 'barrel', 'inline']);
  for (const id of ['listed.js:ship', 'listed.js:pack', 'single.js:build', 'shared.js:Store.save'])
    expect(await graph.callers(id), id).toEqual(['renamed']);
});

test('prototypes, constructor functions and objects that are given methods', async () => {
  const graph = await callGraphOf({
    'shapes.js': `const util = require('util');
      function Pen() {}
      Pen.prototype.draw = function () {};
      function Shape() { this.pen = new Pen(); }
      Shape.prototype = { paint() { this.pen.draw(); } };
      function Dot() { Shape.call(this); }
      util.inherits(Dot, Shape);
      function Ring() {}
      Ring.prototype = Object.create(Shape.prototype);
      Object.assign(Ring.prototype, { spin() { this.paint(); } });
      const app = {};
      app.start = function () { this.stop(); };
      app.stop = function () { new Dot().paint(); new Ring().spin(); };
      const other = { draw() {}, paint() { this.draw(); } };
      module.exports = { app, Pen };`,
  });
  expect(await graph.callers('shapes.js:Pen.draw')).toEqual(['Shape.paint']);
  expect(await graph.callers('shapes.js:Shape.paint')).toEqual(['Ring.spin', 'app.stop']);
  expect(await graph.callers('shapes.js:app.stop')).toEqual(['app.start']);
  expect(await graph.callers('shapes.js:Shape')).toEqual(['Dot']);
  expect(await graph.references('shapes.js:Ring.spin')).toEqual(['app.stop call']);
  expect(await graph.references('shapes.js:Pen.draw')).toEqual(['Shape.paint call']);
});

test('types come from JSDoc, Flow and assigned fields, also in components', async () => {
  const graph = await callGraphOf({
    'cart.js': 'export class Cart { run() {} }\nexport class Till { run() {} }',
    'doc.js': `/** @typedef {import('./cart').Cart} Basket */
      import { Cart } from './cart';
      /** @param {?Cart} cart */
      export function given(cart) { cart.run(); }
      /** @returns {Promise<Basket[]>} */
      const load = () => query();
      async function loaded() { for (const cart of await load()) cart.run(); }
      /** @param {Runnable} thing */
      function described(thing) { thing.run(); }
      class Shop { constructor() { this.cart = new Cart(); } go() { this.cart.run(); } }`,
    'flow.js': "// @flow\nimport type { Cart } from './cart';\nfunction flowed(cart: ?Cart) { cart.run(); }",
    'page.svelte': `<script lang="ts">
      import type { Cart } from './cart';
      function clicked(cart: Cart) { cart.run(); }
      </script>`,
    'page.vue': `<script>
      export default {
        mounted() { this.save(); },
        methods: { save() {} },
      };
      </script>`,
  });
  expect(await graph.callers('cart.js:Cart.run')).toEqual([
    'given',
    'loaded',
    'described?',
    'Shop.go',
    'flowed',
    'clicked',
  ]);
  expect(await graph.callers('cart.js:Till.run')).toEqual(['described?']);
  expect(await graph.callers('page.vue:save')).toEqual(['default.mounted']);
});

test('a script sees the functions of other scripts, and a module does not lend its own', async () => {
  const graph = await callGraphOf({
    'a.js': 'function greet() {}',
    'b.js': 'function start() { greet(); hide(); }',
    'c.js': 'function hide() {}\nexport function greet() {}',
  });
  expect(await graph.callers('a.js:greet')).toEqual(['start']);
  expect(await graph.callers('c.js:greet')).toEqual([]);
  expect(await graph.callers('c.js:hide')).toEqual([]);
});

test('code and the declarations beside it have the same callers', async () => {
  const graph = await callGraphOf({
    'shop.js': 'export function open() { return build(); }',
    'shop.d.ts': 'export interface Cart { run(): void }\nexport function open(): Cart;',
    'plain.js': "import { open } from './shop';\nfunction plain() { open().run(); }",
    'typed.ts': "import { open } from './shop';\nfunction typed() { open(); }",
  });
  expect(await graph.callers('shop.js:open')).toEqual(['plain', 'typed']);
  expect(await graph.callers('shop.d.ts:open')).toEqual(['plain', 'typed']);
  expect(await graph.callers('shop.d.ts:Cart.run')).toEqual(['plain']);
});
