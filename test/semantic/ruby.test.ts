import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const POND = {
  'lib/fish.rb':
    'class Fish\n attr_accessor :name\n def initialize; @name = 1; end\n def swim(depth = 0); end\n def self.hatch\n  new\n end\nend',
  'lib/duck.rb': 'class Duck\n def swim; end\nend',
};
const graphWith = (source, more = {}) => callGraphOf({ ...POND, 'lib/main.rb': source, ...more });

test.each([
  ['a new object', 'Fish.new.swim'],
  ['a local', 'fish = Fish.new; fish&.swim'],
  ['the result of a class method', 'Fish.hatch.swim'],
  ['an instance variable', '@fish ||= Fish.new; @fish.swim'],
  ['a guard', 'return unless x.is_a?(Fish); x.swim'],
  ['a `when`', 'case x when Fish then x.swim end'],
  ['a pattern', 'case x\n in Fish => f then f.swim\n end'],
  ['a rescue', 'begin; rescue Fish => e; e.swim; end'],
  ['a block', '[Fish.new].each { |f| f.swim }'],
  ['a symbol as a block', '[Fish.new].each(&:swim)'],
  ['`send`', 'Fish.new.send(:swim, 1)'],
  ['`method`', 'Fish.new.method(:swim)'],
  ['`tap`', 'Fish.new.tap { |f| f.swim }'],
  ['a name from the top', '::Fish.new.swim'],
])('a call on %s', async (_form, body) => {
  const graph = await graphWith(`class Main\n def run(x)\n  ${body}\n end\nend`);
  expect(await graph.callers('Fish.swim')).toEqual(['Main.run']);
  expect(await graph.callers('Duck.swim')).toEqual([]);
});

test('a bare name is a call wherever it stands, unless it is a local', async () => {
  const uses = [
    '"a #{mate}"',
    '{ a: mate }',
    'f(mate:)',
    '[mate]',
    'mate + 1',
    'mate[0]',
    '@a ||= mate',
    '!mate',
    '-> { mate }',
  ];
  const methods = uses.map((use, at) => `def m${at}\n ${use}\nend`);
  const graph = await graphWith(
    `class Boat\ndef mate; end\n${methods.join('\n')}\ndef local(mate) = mate\ndef set; mate = 1; mate; end\nend`,
  );
  expect(await graph.callers('Boat.mate')).toEqual(uses.map((_, at) => `Boat.m${at}`));
});

test('attributes, writers and fields', async () => {
  const graph = await graphWith(
    'class Main\n attr_reader :duck\n def initialize; @duck = Duck.new; end\n def size; end\n def size=(n); end\n def run\n  Fish.new.name = 1\n  self.size = 2\n  duck.swim\n end\nend',
  );
  expect(await graph.references('Fish.name')).toEqual(['Fish.initialize write', 'Main.run write']);
  expect(await graph.callers('Main.size=')).toEqual(['Main.run']);
  expect(await graph.references('Main.size')).toEqual([]);
  expect(await graph.callers('Duck.swim')).toEqual(['Main.run']);
  expect(await graph.callers('Fish.initialize')).toEqual(['Fish.hatch', 'Main.run']);
});

test('a class and its objects have separate methods', async () => {
  const graph = await graphWith(
    'class Base\n class << self\n  def find; end\n end\nend\nclass Main < Base\n def find; end\n def self.a = find\n def b = find\n def c = self.class.find\nend',
  );
  expect(await graph.callers('Base.find')).toEqual(['Main.a', 'Main.c']);
  expect(await graph.callers('Main.find')).toEqual(['Main.b']);
});

test('mixins, aliases, `super` and reopened classes', async () => {
  const graph = await graphWith(
    'class Carp < Fish\n include Fins\n extend Tally\n prepend Loud\n alias glide flap\n def swim = super\n def sing; end\nend\ndef run\n Carp.count\n Carp.new.sing\n Carp.new.dive\nend',
    {
      'lib/fins.rb':
        'module Fins\n def flap; end\nend\nmodule Tally\n def count; end\nend\nmodule Loud\n def sing; end\nend',
      'lib/more.rb': 'class Fish\n def dive; end\nend\nmodule Other\n class Fish\n  def dive; end\n end\nend',
    },
  );
  expect(await graph.callers('Fins.flap')).toEqual(['Carp.glide']);
  expect(await graph.callers('Tally.count')).toEqual(['run']);
  expect(await graph.callers('Loud.sing')).toEqual(['run']);
  expect(await graph.callers('lib/fish.rb:Fish.swim')).toEqual(['Carp.swim']);
  expect(await graph.callees('run')).toContain('lib/more.rb:Fish.dive');
  expect(await graph.references('Fins')).toEqual(['Carp subtype']);
});

test('constants, and a module that a file only opens', async () => {
  const graph = await callGraphOf({
    'lib/shop.rb': 'module Shop\n def self.log; end\n class Till\n  LIMIT = 1\n end\nend',
    'lib/shop/cart.rb': 'module Shop\n class Cart\n  def a = Shop.log\n  def b = Shop::Till::LIMIT\n end\nend',
  });
  expect(await graph.callers('Shop.log')).toEqual(['Cart.a']);
  expect(await graph.references('LIMIT')).toEqual(['Cart.b read']);
  expect(await graph.references('lib/shop.rb:Shop')).toEqual(['Cart.a type', 'Cart.b type']);
});

test('what the code does not show is a guess, unless the arguments rule it out', async () => {
  const graph = await graphWith(
    'class String\n def shout; end\nend\ndef a(x) = x.swim(1)\ndef b = later(:swim)\ndef c(h) = h[:swim]\ndef d = "a".shout',
  );
  expect(await graph.callers('Fish.swim')).toEqual(['a?', 'b?']);
  expect(await graph.callers('Duck.swim')).toEqual(['b?']);
  expect(await graph.callers('String.shout')).toEqual(['d?']);
});

test('callbacks and the values of examples', async () => {
  const graph = await graphWith('class Page < Web::Page\n before_action :load\n def load; end\nend', {
    'spec/fish_spec.rb': 'describe Fish do\n let(:fish) { described_class.new }\n it("swims") { fish.swim }\nend',
  });
  expect(await graph.callers('Page.load')).toEqual(['Page']);
  expect(await graph.tests('Fish.swim')).toEqual(['spec/fish_spec.rb']);
});

test('a method of a single object', async () => {
  const graph = await graphWith('def run = App.current.title', {
    'setup.rb': 'class << App.current\n def title; end\nend',
  });
  expect(await graph.callers('title')).toEqual(['run?']);
});
