import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const graphWith = (source) =>
  callGraphOf({
    'lib/pump.dart': `import 'hidden.dart';
part 'piece.dart';
mixin Oiled { void oil() {} }
class Pump with Oiled {
  int level = 0;
  Pump({this.level = 0});
  Pump.big();
  factory Pump.small() => Pump.big();
  Pump? get spare => null;
  void start() {}
  void each({required void Function(Pump) body}) {}
}
class Fan { void start() {} }
extension Draining on Pump { void drain() {} }
void _seal() {}`,
    'lib/piece.dart': "part of 'pump.dart';\nvoid piece() { _seal(); hide(); }",
    'lib/hidden.dart': 'void hide() {}\nclass Text {}',
    'lib/run.dart': `import 'pump.dart';\nimport 'pump.dart' as yard;\n${source}\n`,
  });

test.each([
  'void run() { Pump()..level = 1..start(); }',
  'void run() { Pump()..spare!.start(); }',
  'void run() { final p = yard.Pump.small(); p.spare?.start(); }',
  'void run() { new Pump.big().start(); }',
  'void run(Object p) { if (p is Pump) p.start(); }',
  'void run(Object p) { if (p is! Pump) return; p.start(); }',
  'void run(Pump p) { p.each(body: (other) => other.start()); }',
  'void run(Future<List<yard.Pump>> all) async { for (final p in await all) p.start(); }',
  'void run(Map<Fan, Pump> all) { all.values.where((p) => true).first.start(); }',
  'void run(Object x) { switch (x) { case Pump(:final spare?): spare.start(); } }',
  'void run(Object x) { if (x case Pump p) p.start(); }',
  'class Big extends Pump { void run() { super.start(); } }',
  'extension on Pump { void run() => start(); }',
])('the receiver in %s', async (source) => {
  const graph = await graphWith(source);
  expect(await graph.callers('Pump.start')).toEqual([expect.stringMatching(/run$/)]);
  expect(await graph.callers('Fan.start')).toEqual([]);
});

test.each([
  ['Oiled.oil', 'void run(Pump p) { p.oil(); }', ['run call']],
  ['Oiled', '', ['Pump subtype']],
  ['Pump.drain', 'void run(Pump p) { p.drain(); }', ['run call']],
  ['Pump.big', 'class Big extends Pump { Big() : super.big(); }', ['Pump.small call', 'Big.Big call']],
  ['Pump.level', 'void run() { Pump(level: 1); }', ['Pump.Pump write', 'run write']],
  ['Fan.start', 'void run(Fan f) { use(f.start); }', ['run value']],
  ['_seal', '', ['piece call']],
  ['hide', '', ['piece call']],
  ['Text', 'void run() { Text(); }', ['run call?']],
])('the references to %s in %s', async (id, source, expected) => {
  expect(await (await graphWith(source)).references(id)).toEqual(expected);
});

test('a condition of any depth is read', async () => {
  const graph = await graphWith(`void run(Pump p) { p.start(); use(${'a && '.repeat(3000)}b); }`);
  expect(await graph.callers('Pump.start')).toEqual(['run']);
});
