import { expect, test } from 'vitest';
import { workspaceAt } from '../support/index.js';
import { repository } from '../support/repository.js';

const SOURCES = {
  'a.rb': 'def run(id)\n  cart = Cart.new(id)\n  cart.total\n  audit\nend',
  'a.php': '<?php function run(Cart $cart) { $cart?->total(); Cart::open(); audit(new Line()); }',
  'a.lua': 'local function run(id)\n  local cart = Cart.new(id)\n  cart:total()\n  audit()\nend',
  'a.sh': 'run() { audit "$(total)"; }',
  'a.ex': 'defmodule A do\n  def run(id) when id > 0 do\n    Cart.new(id) |> total\n    audit(line(id))\n  end\nend',
};

test('calls and locals of the scripting languages', async () => {
  const workspace = await workspaceAt(repository(SOURCES), { cache: false });
  const index = await workspace.refresh();
  const usage = await workspace.analyze('usage', [...index.files.values()]);
  const callsIn = (path) =>
    usage.get(path)?.calls.map(({ name, receiver }) => (receiver ? `${receiver}.${name}` : name));
  expect(callsIn('a.rb')).toEqual(expect.arrayContaining(['Cart.new', 'cart.total', 'audit']));
  expect(callsIn('a.php')).toEqual(['$cart.total', 'Cart.open', 'audit', 'Line']);
  expect(callsIn('a.lua')).toEqual(['Cart.new', 'cart.total', 'audit']);
  expect(callsIn('a.sh')).toEqual(['audit', 'total']);
  expect(callsIn('a.ex')).toEqual(['Cart.new', 'total', 'audit', 'line']);
  expect(usage.get('a.php')?.bindings).toMatchObject([{ name: '$cart', type: 'Cart' }]);
  for (const path of ['a.rb', 'a.lua'])
    expect(usage.get(path)?.bindings).toMatchObject([{ name: 'id' }, { name: 'cart', value: 'Cart.new(id)' }]);
});
