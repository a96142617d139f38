import { describe, expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const POND = `package pond
type Fish struct{ Name string; Friend *Fish }
type Duck struct{}
func NewFish() *Fish { return nil }
func Pair() (Duck, *Fish) { return Duck{}, nil }
var Shared = &Fish{}
`;
const METHODS = `package pond
func (f *Fish) Swim() {}
func (d Duck) Swim() {}
`;

function graphWith(source, more = {}) {
  return callGraphOf({
    'go.mod': 'module example.test/park\n',
    'pond/pond.go': POND,
    'pond/swim.go': METHODS,
    'main.go': `package main\nimport ("iter"; "maps"; "slices"; "sync/atomic"; "example.test/park/pond")\n${source}\n`,
    ...more,
  });
}

describe('the receiver of a call', () => {
  test.each([
    ['a result', 'func run() { pond.NewFish().Swim() }'],
    ['the second of two results', 'func run() { _, f := pond.Pair(); f.Swim() }'],
    ['a named result', 'func run() (f *pond.Fish) { f.Swim(); return }'],
    ["another package's variable", 'func run() { pond.Shared.Friend.Swim() }'],
    ['a variable that hides its package', 'func run() { pond := pond.NewFish(); pond.Swim() }'],
    ['a parameter that hides its package', 'func run(pond pond.Duck, f pond.Fish) { f.Swim() }'],
    ['`new`', 'func run() { new(pond.Fish).Swim() }'],
    ['`make` and `append`', 'func run() { append(make([]pond.Fish, 0), pond.Fish{})[0].Swim() }'],
    ['a conversion', 'func run(p any) { (*pond.Fish)(p).Swim() }'],
    ['a method expression', 'func run(f *pond.Fish) { (*pond.Fish).Swim(f) }'],
    ['an assertion', 'func run(v any) { if f, ok := v.(*pond.Fish); ok { f.Swim() } }'],
    ['a type switch', 'func run(v any) { switch f := v.(type) { case pond.Duck: case *pond.Fish: f.Swim() } }'],
    ['a variadic parameter', 'func run(all ...pond.Fish) { for _, f := range all { f.Swim() } }'],
    ["a map's key", 'func run(all map[*pond.Fish]pond.Duck) { for f := range all { f.Swim() } }'],
    ["a map's value", 'func run(all map[pond.Duck]*pond.Fish, d pond.Duck) { f, _ := all[d]; f.Swim() }'],
    ['a channel', 'func run(c chan pond.Fish) { select { case f := <-c: f.Swim() } }'],
    ['a defined slice', 'type School []pond.Fish\nfunc run(s School) { s[1:][0].Swim() }'],
    ['an alias', 'type Carp = pond.Fish\nfunc run(c Carp) { c.Swim() }'],
    ['an embedded type by its name', 'type Koi struct{ *pond.Fish }\nfunc run(k Koi) { k.Fish.Swim() }'],
    [
      'the shallowest embedded type',
      `type A struct{}; type B struct{}; type Near struct{ A; B; pond.Fish }
       type Inner struct{ pond.Duck }; type Far struct{ Inner }; type Both struct{ Far; Near }
       func run(b Both) { b.Swim() }`,
    ],
    ['a table of cases', 'func run() { for _, c := range []struct{ f pond.Fish }{{}} { c.f.Swim() } }'],
    ['a field that holds a function', 'type T struct{ get func() pond.Fish }\nfunc run(t T) { t.get().Swim() }'],
    ['a slice of functions', 'func run(all []func(int) pond.Fish, i int) { all[i](1).Swim() }'],
    ['a literal function', 'func run() { func() *pond.Fish { return nil }().Swim() }'],
    ['an inferred type argument', 'func first[T any](all []T) T\nfunc run(all []pond.Fish) { first(all).Swim() }'],
    ['a given type argument', 'func zero[T any](n int) T\nfunc run() { zero[pond.Fish](1).Swim() }'],
    [
      'a generic type',
      'type Box[T any] struct{}\nfunc (Box[U]) Get() U\nfunc run(b Box[pond.Fish]) { b.Get().Swim() }',
    ],
    ['a core type', 'func run[S ~[]pond.Fish](all S) { all[0].Swim() }'],
    ['an iterator', 'func run(all iter.Seq[pond.Fish]) { for f := range all { f.Swim() } }'],
    ['a plain iterator', 'func run(all func(func(int, pond.Fish) bool)) { for _, f := range all { f.Swim() } }'],
    ['the standard library', 'func run(m map[pond.Duck]pond.Fish) { slices.Collect(maps.Values(m))[0].Swim() }'],
    ['an atomic pointer', 'func run(p *atomic.Pointer[pond.Fish]) { p.Load().Swim() }'],
  ])('is found through %s', async (_, source) => {
    const graph = await graphWith(source);
    expect(await graph.callers('pond/swim.go:Fish.Swim')).toEqual(['run']);
    expect(await graph.callers('pond/swim.go:Duck.Swim')).toEqual([]);
  });

  test('keeps its interface, whatever it is given', async () => {
    const graph = await graphWith(`type Swimmer interface{ Swim() }
      type Race[T Swimmer] struct{}
      func get() Swimmer
      func assigned() { s := get(); s = pond.NewFish(); s.Swim() }
      func declaredAgain(s Swimmer) { d, s := pond.Pair(); s.Swim() }
      func (Race[T]) Start(s T) { s.Swim() }`);
    expect(await graph.callers('main.go:Swimmer.Swim')).toEqual(['assigned', 'declaredAgain', 'Race.Start']);
    expect(await graph.callers('pond/swim.go:Fish.Swim')).toEqual(['assigned?', 'declaredAgain?', 'Race.Start?']);
    expect(await graph.implementations('main.go:Swimmer')).toEqual(['Fish', 'Duck']);
  });

  test('is a constant that repeats the type before it', async () => {
    const graph = await graphWith(`type Level int
      const ( Low Level = iota; High )
      func (Level) Show() {}
      func run() { (2 * High).Show() }`);
    expect(await graph.callers('main.go:Level.Show')).toEqual(['run']);
  });
});

test('each use has its kind', async () => {
  const graph = await graphWith(`type Koi struct{ pond.Fish }
    type School []*pond.Fish
    type Ages map[string]int
    const Name = "name"
    func keyed() any { return pond.Fish{Name: ""} }
    func elided() any { return School{{Name: ""}} }
    func mapped() any { return Ages{Name: 1} }
    func added(k Koi) { k.Name += "" }
    func shown(k Koi) string { return k.Name }
    func passed(k Koi) any { return k.Swim }`);
  expect(await graph.references('pond/pond.go:Fish.Name')).toEqual([
    'keyed write',
    'elided write',
    'added write',
    'shown read',
  ]);
  expect(await graph.references('main.go:Name')).toEqual(['mapped read']);
  expect(await graph.references('pond/swim.go:Fish.Swim')).toEqual(['passed value']);
  expect(await graph.references('pond/pond.go:Fish')).toEqual([
    'Koi subtype',
    'School type',
    'keyed call',
    'elided call',
    'Fish.Friend type',
    'NewFish type',
    'Pair type',
    'Shared call',
    'Fish.Swim type',
  ]);
});

test('a function is called in each variant that is built with its caller', async () => {
  const graph = await graphWith('func run() { open() }', {
    'open_linux.go': 'package main\nfunc open() {}\n',
    'open_windows.go': 'package main\nfunc open() {}\n',
    'use_linux.go': 'package main\nfunc use() { open() }\n',
  });
  expect(await graph.callers('open_linux.go:open')).toEqual(['run', 'use']);
  expect(await graph.callers('open_windows.go:open')).toEqual(['run']);
});
