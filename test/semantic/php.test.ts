import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const POND = {
  'Fish.php':
    '<?php namespace Pond;\nclass Fish {\n const FINS = 2;\n public $name;\n function __construct() {}\n function swim() {}\n function name() {}\n static function hatch(): static {\n return new static; }\n}',
  'Duck.php': '<?php namespace Pond;\nclass Duck {\n function swim() {}\n}',
};
const graphWith = (source) =>
  callGraphOf({ ...POND, 'main.php': `<?php namespace Park;\nuse Pond\\{Fish, Duck as Bird};\n${source}` });

test.each([
  ['a parameter', 'function run(?Fish $f) { $f?->swim(); }'],
  ['a new object', 'function run() { (new \\Pond\\Fish)->swim(); }'],
  ['a `static` result', 'function run() { $f = Fish::hatch(); $f->swim(); }'],
  ['a guard', 'function run($f) { if (!$f instanceof Fish) return; $f->swim(); }'],
  ['a variadic parameter', 'function run(Fish ...$all) { foreach ($all as $f) $f->swim(); }'],
  ['a documented parameter', '/** @param Fish[] $all */\nfunction run(array $all) { $all[0]->swim(); }'],
  ['a documented local', 'function run() { /** @var Fish $f */ $f = make(); $f->swim(); }'],
  ['a documented full name', 'function run($f) { /** @var \\Pond\\Fish $f */ f(); $f->swim(); }'],
  ['a captured variable', 'function run(Fish $f) { return function () use ($f) { $f->swim(); }; }'],
  ['what is caught', 'function run() { try {} catch (Fish $f) { $f->swim(); } }'],
  ['a first-class callable', 'function run(Fish $f) { return $f->swim(...); }'],
])('a call on %s', async (_form, source) => {
  const graph = await graphWith(source);
  expect(await graph.callers('Fish.swim')).toEqual(['run']);
  expect(await graph.callers('Duck.swim')).toEqual([]);
});

test('traits, parents and promoted properties', async () => {
  const graph = await graphWith(
    'trait Fins {\n function flap() {}\n}\nclass Carp extends Fish {\n use Fins;\n function __construct(private Bird $bird) {\n parent::__construct(); }\n function run() { $this->flap(); $this->bird->swim(); }\n}',
  );
  expect(await graph.callers('Fins.flap')).toEqual(['Carp.run']);
  expect(await graph.callers('Duck.swim')).toEqual(['Carp.run']);
  expect(await graph.references('Carp.bird')).toEqual(['Carp.run read']);
  expect(await graph.callers('Fish.__construct')).toEqual(['Fish.hatch', 'Carp.__construct']);
});

test('the kinds of references', async () => {
  const graph = await graphWith(
    'class Carp extends Bird {}\n#[Bird]\nfunction a() {}\nfunction b() { return Bird::class; }\nfunction c() { new Bird(); }\nfunction d(Fish $f) { $f->name = 1; }\nfunction e() { return Fish::FINS; }',
  );
  expect(await graph.references('Duck.php:Duck')).toEqual([
    'main.php import',
    'Carp subtype',
    'a annotation',
    'b type',
    'c call',
  ]);
  expect(await graph.references('Fish.name')).toEqual(['d write']);
  expect(await graph.references('Fish.FINS')).toEqual(['e read']);
});

test('a member that a class may forward is a guess', async () => {
  const graph = await graphWith(
    'class Front extends \\Lib\\Facade {}\nfunction run() { Front::swim(); }\nfunction other(\\Lib\\Boat $b) { $b->swim(); }',
  );
  expect(await graph.callers('Fish.swim')).toEqual(['run?']);
});

test('a method that is named only inside a string', async () => {
  const graph = await graphWith(
    `function a(Fish $f) { return [$f, 'swim']; }\nfunction b(Fish $f) { return "{$f->swim()}"; }`,
  );
  expect(await graph.references('Fish.swim')).toEqual(['a value', 'b call']);
  expect(await graph.callers('Fish.swim')).toEqual(['a', 'b']);
});

test('a very long condition is read to its end', async () => {
  const graph = await graphWith(`function run(Fish $f) { return ${'$f && '.repeat(3000)}$f->swim(); }`);
  expect(await graph.callers('Fish.swim')).toEqual(['run']);
});
