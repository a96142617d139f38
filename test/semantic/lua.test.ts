import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const POND = {
  'fish.lua':
    'local Fish = {}\nFish.__index = Fish\nfunction Fish.new()\n return setmetatable({}, Fish)\nend\nfunction Fish:swim() end\nreturn Fish',
  'duck.lua': 'local Duck = {}\nfunction Duck:swim() end\nreturn Duck',
  'tools.lua': 'local M = {}\nM.depth = 1\nfunction M.insert() end\nlocal function feed() end\nM.feed = feed\nreturn M',
};
const graphWith = (source) =>
  callGraphOf({ ...POND, 'main.lua': `local Fish = require 'fish'\nlocal tools = require('tools')\n${source}` });

test.each([
  ['a new object', 'function run() Fish.new():swim() end'],
  ['a local', 'function run() local f = Fish.new(); f:swim() end'],
  ['a table that is given a metatable', 'function run(f) setmetatable(f, { __index = Fish }); f:swim() end'],
  ['a subclass', 'local Carp = setmetatable({}, { __index = Fish })\nfunction run() Carp:swim() end'],
  ['an item', 'function run() for _, f in ipairs({ Fish.new() }) do f:swim() end end'],
])('a call on %s', async (_form, source) => {
  const graph = await graphWith(source);
  expect(await graph.callers('Fish.swim')).toEqual(['run']);
  expect(await graph.callers('Duck.swim')).toEqual([]);
});

test.each([
  ['its module', 'function run() tools.insert() end'],
  ['`require` in place', "function run() require('tools').insert() end"],
  ['an imported member', "local put = require('tools').insert\nfunction run() put() end"],
  ['an alias of its name', 'local insert = tools.insert\nfunction run() insert() end'],
  ['`pcall`', 'function run() pcall(tools.insert) end'],
])('a function is called through %s', async (_form, source) => {
  const graph = await graphWith(`${source}\nfunction other() table.insert({}, 1) end`);
  expect(await graph.callers('tools.lua:insert')).toEqual(['run']);
});

test('fields, values and `self`', async () => {
  const graph = await graphWith(
    'Tank = class()\nfunction Tank:fill() self.fish = Fish.new() end\nfunction Tank:run() self:fill(); self.fish:swim() end\nfunction a() return tools.depth end\nfunction b() tools.depth = 2 end\nfunction c() return tools.feed end\nfunction d(x) x:swim() end',
  );
  expect(await graph.callers('Tank.fill')).toEqual(['Tank.run']);
  expect(await graph.callers('Fish.swim')).toEqual(['Tank.run', 'd?']);
  expect(await graph.references('tools.lua:depth')).toEqual(['a read', 'b write']);
  expect(await graph.references('tools.lua:feed')).toContain('c value');
});

test('a method of a global that is made elsewhere may call any other', async () => {
  const graph = await graphWith('function Carp:run() self:swim() end');
  expect(await graph.callers('Fish.swim')).toEqual(['Carp.run?']);
});
