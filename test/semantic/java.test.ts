import { describe, expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

const POND = {
  'pond/Fish.java': `package pond;
public class Fish {
  public static final int FINS = 2;
  public Fish friend;
  public Fish() {}
  public Fish swim() { return this; }
  public static Fish hatch() { return null; }
  public static class Egg {}
}`,
  'pond/Duck.java': 'package pond;\npublic class Duck { public Duck swim() { return this; } }',
};

function graphWith(members, more = {}) {
  const head = 'package park;\nimport java.util.*;\nimport java.util.stream.*;\nimport pond.*;';
  return callGraphOf({ ...POND, 'park/Park.java': `${head}\nclass Park {\n${members}\n}`, ...more });
}

describe('the receiver of a call', () => {
  test.each([
    ['a field of a result', 'void run() { Fish.hatch().friend.swim(); }'],
    ['a qualified name', 'void run() { pond.Fish.hatch().swim(); }'],
    ['`var` in a loop', 'void run(Map<Duck, Fish> all) { for (var e : all.entrySet()) e.getValue().swim(); }'],
    ['a variadic parameter', 'void run(Fish... all) { all[0].swim(); }'],
    ['a list that is written out', 'void run(Fish f) { Arrays.asList(f).get(0).swim(); }'],
    ['a constructor reference', 'void run(Stream<Duck> all) { all.map(Fish::new).forEach(f -> f.swim()); }'],
    ['a diamond', 'void run(Set<Fish> all) { new ArrayList<>(all).get(0).swim(); }'],
    ['a bound', '<T extends Comparable<T> & Fish> void run(T t) { t.swim(); }'],
    ['a wildcard', 'class Box<T extends Fish> { T get() {} }\nvoid run(Box<?> b) { b.get().swim(); }'],
    ['a class literal', '<T> T find(Class<T> c) {}\nvoid run() { find(Fish.class).swim(); }'],
    ['a type pattern', 'void run(Object o) { if (o instanceof Fish f) f.swim(); }'],
    ['a switch', 'void run(Object o) { switch (o) { case Duck f -> {} case Fish f -> f.swim(); } }'],
    ['a record', 'record Pair(Duck a, Fish b) {}\nvoid run(Pair p) { p.b().swim(); }'],
    [
      'a record pattern',
      'record Pair(Duck a, Fish b) {}\nvoid run(Object o) { if (o instanceof Pair(var a, var b)) b.swim(); }',
    ],
    ['a stream', 'void run(List<Duck> all) { all.stream().map(d -> Fish.hatch()).forEach(f -> f.swim()); }'],
    ['a collector', 'void run(Stream<Fish> all) { all.collect(Collectors.groupingBy(f -> f.swim())); }'],
    ['a comparator', 'void run(List<Fish> all) { all.sort(Comparator.comparing(f -> f.swim())); }'],
    ['an interface of our own', 'interface Job { void on(Fish f); }\nvoid run() { Job job = f -> f.swim(); }'],
    ['an anonymous class', 'void run() { new Fish() { void go() { swim(); } }; }'],
    ['`Outer.this`', 'class Koi extends Fish {\nclass Scale extends Duck {\nvoid run() { Koi.this.swim(); } } }'],
    ['an overload in a base', 'class Koi extends Fish { void swim(int far) {}\nvoid run() { swim(); } }'],
    ['a generated getter', '@Data class Bowl { Fish fish; }\nvoid run(Bowl b) { b.getFish().swim(); }'],
  ])('%s', async (_, members) => {
    const graph = await graphWith(members);
    expect(await graph.callers('Fish.swim')).toEqual([expect.stringMatching(/\.run$/)]);
    expect(await graph.callers('Duck.swim')).toEqual([]);
  });
});

test.each([
  ['Fish.friend', 'void run(Fish f) {\nf.friend = null;\nuse(f.friend); }', ['Park.run write', 'Park.run read']],
  ['Fish.swim', 'Object run() { return Fish::swim; }', ['Park.run value']],
  ['Fish.Egg', 'class A extends Fish.Egg {}\nObject kind = Fish.Egg.class;', ['Park.A subtype', 'Park.kind type']],
  ['Park.Tag', '@interface Tag {}\n@Tag\nvoid run() {}', ['Park.run annotation']],
  ['Park.Tag.rank', '@interface Tag { int rank(); }\n@Tag(rank = 1)\nvoid run() {}', ['Park.run write']],
  ['Park.Size.BIG', 'enum Size { BIG }\nvoid run(Size s) { switch (s) { case BIG: } }', ['Park.run read']],
  ['Fish.Fish', 'class Koi extends Fish {\nKoi() {} }', ['Park.Koi.Koi call']],
])('references to %s', async (id, members, expected) => {
  expect(await (await graphWith(members)).references(id)).toEqual(expected);
});

test('a static import names its member and its class', async () => {
  const graph = await graphWith('', {
    'park/Use.java': 'package park;\nimport static pond.Fish.FINS;\nclass Use {\nint count = FINS;\n}',
  });
  expect(await graph.references('Fish.FINS')).toEqual(['park/Use.java import', 'Use.count read']);
  expect(await graph.references('pond/Fish.java:Fish')).toContain('park/Use.java import');
});

test('a static import of all members brings no instance method', async () => {
  const graph = await graphWith('', {
    'park/Use.java':
      'package park;\nimport static pond.Fish.*;\nclass Use extends Foreign {\nvoid run() { swim(); hatch(); }\n}',
  });
  expect(await graph.callers('Fish.hatch')).toEqual(['Use.run']);
  expect(await graph.callers('Fish.swim')).not.toContain('Use.run');
});

test('an override goes before the method of the library, whose signature is rough', async () => {
  const graph =
    await graphWith(`class Row implements IntStream { <R> R collect(Supplier<R> s, ObjIntConsumer<R> a, BiConsumer<R, R> c) {}
void run() { collect(() -> 1, (a, b) -> {}, (a, b) -> {}); } }`);
  expect(await graph.callers('Row.collect')).toEqual(['Park.Row.run']);
});

test('an argument of a type parameter does not fit an overload for numbers', async () => {
  const graph = await graphWith(`class Base { void drop(Object o) {} }
class Row<T> extends Base { void drop(int at) {}
void run(T item) { drop(item); } }`);
  expect(await graph.callers('Base.drop')).toEqual(['Park.Row.run']);
});

test('set-up in a base class leads to the tests that inherit it', async () => {
  const graph = await graphWith('', {
    'src/test/java/t/Base.java': 'package t;\nclass Base {\n@BeforeEach\nvoid start() { pond.Fish.hatch(); }\n}',
    'src/test/java/t/QuietTest.java': 'package t;\nclass QuietTest extends Base {\n@Test void a() {}\n}',
    'src/test/java/t/LoudTest.java': 'package t;\nclass LoudTest extends Base {\n@Test void a() { start(); }\n}',
    'src/test/java/t/OtherTest.java': 'package t;\nclass OtherTest {\n@Test void a() {}\n}',
  });
  const names = (await graph.tests('Fish.hatch')).map((path) => /\w+Test/.exec(path)?.[0]);
  expect([...new Set(names)].sort()).toEqual(['LoudTest', 'QuietTest']);
});

test("a class's private nested type comes before the one that it inherits", async () => {
  const graph = await callGraphOf({
    'p/Door.java': 'package p;\npublic interface Door { interface Part { void fit(); } }',
    'p/Gate.java': `package p;
class Gate implements Door {
  private static class Part implements Door.Part { public void fit() {} }
  static class Hinge extends Gate.Part { void hang() { fit(); } }
}`,
  });
  expect(await graph.callers('Gate.Part.fit')).toEqual(['Gate.Hinge.hang']);
});
