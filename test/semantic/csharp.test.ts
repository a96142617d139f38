import { describe, expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const POND = `namespace Pond;
public class Fish {
  public string Name { get; set; }
  public Fish Friend => this;
  public Fish Swim() => this;
}
public class Duck { public void Swim() {} }
public record Both(Duck Duck, Fish Fish);
public class TagAttribute : System.Attribute {}
public static class Feeding {
  public static Fish Meal(this Duck duck) => null;
  public static void Swim(this Duck duck, int far) {}
}`;

function graphWith(members, more = {}) {
  return callGraphOf({ 'Pond.cs': POND, 'Park.cs': `using Pond;\npartial class Park {\n${members}\n}\n`, ...more });
}

describe('the receiver of a call', () => {
  test.each([
    ['a property', 'void Run(Fish f) => f?.Friend?.Swim();'],
    ['a property that is named like its type', 'Fish Fish { get; }\nvoid Run() { new Fish().Swim(); }'],
    ['an extension', 'void Run(Duck d) { d.Meal().Swim(); }'],
    ['`await`', 'async Task Run(Task<Fish> t) { (await t.ConfigureAwait(false)).Swim(); }'],
    ['LINQ', 'void Run(List<Both> all) { all.Select(b => b.Fish).Where(f => f.Swim() != null); }'],
    ['a query', 'object Run(Both[] all) => from b in all let f = b.Fish select f.Swim();'],
    ['`out var`', 'void Run(Dictionary<Duck, Fish> all) { if (all.TryGetValue(null, out var f)) f.Swim(); }'],
    ['an indexer', 'Fish this[int at] => null;\nvoid Run() { this[0].Swim(); }'],
    ['a pattern', 'void Run(object o) { if (o is Both { Fish: var f }) f.Swim(); }'],
    ['a switch', 'object Run(object o) => o switch { Duck f => 1, Fish f => f.Swim() };'],
    ['deconstruction', 'void Run(Both b) { var (d, f) = b; f.Swim(); }'],
    ['a named tuple', 'void Run((Duck A, Fish B) pair) { pair.B.Swim(); }'],
    ['a delegate', 'delegate void Job(Fish f);\nvoid Run() { Job job = f => f.Swim(); }'],
    ['a lambda in an initialiser', 'Action<Fish> On;\nobject Run() => new Park { On = f => f.Swim() };'],
    ['a constraint', 'void Run<T>(T t) where T : Fish { t.Swim(); }'],
    ['a primary constructor', 'class Bowl(Fish pet) {\nvoid Run() => pet.Swim(); }'],
    ['`base`', 'class Koi : Fish {\nvoid Run() => base.Swim(); }'],
  ])('%s', async (_, members) => {
    const graph = await graphWith(members);
    expect(await graph.callers('Fish.Swim')).toEqual([expect.stringMatching(/\.Run$/)]);
    expect(await graph.callers('Duck.Swim')).toEqual([]);
  });
});

test.each([
  ['Fish.Name', 'Fish a = new() { Name = "" };\nstring b = nameof(Fish.Name);', ['Park.a write', 'Park.b read']],
  ['Park.OnTurn', 'event Action Turned;\nvoid OnTurn() {}\nvoid Run() { Turned += OnTurn; }', ['Park.Run value']],
  ['TagAttribute', '[Tag]\nvoid Run() {}', ['Park.Run annotation']],
  ['Feeding.Swim', 'void Run(Duck d) { d.Swim(2); }', ['Park.Run call']],
  ['Park.Bowl.Bowl', 'class Bowl {\nBowl(int size) {} }\nBowl Run() => new(1);', ['Park.Run call']],
])('references to %s', async (id, members, expected) => {
  expect(await (await graphWith(members)).references(id)).toEqual(expected);
});

test('the parts of a class share their members', async () => {
  const graph = await graphWith('void Run() => Open();', {
    'Park.Gate.cs': 'partial class Park {\nprivate void Open() {}\n}',
  });
  expect(await graph.callers('Park.Open')).toEqual(['Park.Run']);
});

test('set-up in a base class leads to the tests that inherit it', async () => {
  const graph = await graphWith('', {
    'tests/Base.cs': 'class Base {\nprotected Base() { new Pond.Fish().Swim(); }\n}',
    'tests/QuietTests.cs': 'class QuietTests : Base {\n[Fact] void A() {}\n}',
    'tests/LoudTests.cs': 'class LoudTests : Base {\nLoudTests() : base() {}\n}',
    'tests/OtherTests.cs': 'class OtherTests {\n[Fact] void A() {}\n}',
  });
  const names = (await graph.tests('Fish.Swim')).map((path) => /\w+Tests/.exec(path)?.[0]);
  expect([...new Set(names)].sort()).toEqual(['LoudTests', 'QuietTests']);
});
