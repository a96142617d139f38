import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

test('a Java name leads to the file that javac would take it from', async () => {
  const index = await indexOf({
    'a/Base.java': 'package a; public class Base extends Root {}',
    'a/Root.java': 'package a; public class Root { public static class Entry {} }',
    'a/List.java': 'package a; public class List {}',
    'a/Hides.java': 'package a; import java.util.List; class Hides { List x; class Root {} Root y; }',
    'b/Entry.java': 'package b; class Entry {}',
    'b/Heir.java': 'package b; class Heir extends a.Base { Entry inherited; }',
    'b/Wild.java': 'package b; import a.*; class Wild { List list; Entry own; /* Base */ }',
    'b/Lost.java': 'package b; import a.Gone; import a.R; import org.junit.jupiter.Test; class Lost {}',
    'c/Loop.java': 'package c; class Loop extends Knot { Missing x; }',
    'c/Knot.java': 'package c; class Knot extends Loop {}',
    'one/src/main/m/Config.java': 'package m; class Config {}',
    'two/src/main/m/Config.java': 'package m; class Config {}',
    'two/src/test/m/ConfigTest.java': 'package m; class ConfigTest { Config config; }',
    'puzzle1/Stack.java': 'class Stack {}',
    'puzzle2/Solution.java': 'import java.util.*; class Solution { Stack stack; }',
  });
  expect(edgesOf(index)).toEqual({
    'a/Base.java': ['a/Root.java'],
    'b/Heir.java': ['a/Base.java', 'a/Root.java'],
    'b/Wild.java': ['a/List.java', 'b/Entry.java'],
    'c/Knot.java': ['c/Loop.java'],
    'c/Loop.java': ['c/Knot.java'],
    'two/src/test/m/ConfigTest.java': ['two/src/main/m/Config.java'],
  });
  expect(index.files.get('b/Lost.java')).toMatchObject({ unresolved: ['a.Gone'], external: ['org.junit'] });
  expect(index.files.get('b/Wild.java')?.links).toContainEqual({ target: 'a/List.java', local: 'List', name: 'List' });
});

test('names are found across Java, Kotlin and Scala', async () => {
  const index = await indexOf({
    'p/Model.java': 'package p; public class Model { void f() { TextKt.pad(); Named.tidy(); } }',
    'p/Text.kt': 'package p\nfun pad() = 1\nval width = 2\n',
    'p/Tidy.kt': '@file:JvmName("Named")\npackage p\nfun tidy() = 1\n',
    'p/Extras.kt': 'package p\nfun Model.close() {}\n',
    'p/Uses.kt': 'package p\nfun f(model: Model, width: Int) {\n  model.close()\n  println(width)\n}\n',
    'p/Other.kt': 'package p\nfun g(stream: Stream) {\n  stream.close()\n  pad()\n}\n',
    'q/Aliased.kt': 'package q\nimport p.Model as M\nval m: M? = null\n',
    'q/Ops.scala': 'package q\nobject Ops { class Inner }\n',
    'q/Main.scala': 'package q\nimport p.{Model => M}\nimport Ops._\nclass Main(c: Conf) {\n  import c.values._\n}\n',
    'commonMain/k/Clock.kt': 'package k\nexpect class Clock\n',
    'iosMain/k/Clock.kt': 'package k\nactual class Clock\n',
    'iosMain/k/Timer.kt': 'package k\nclass Timer(val clock: Clock)\n',
    'appMain/k/Alarm.kt': 'package k\nclass Alarm(val clock: Clock)\n',
  });
  expect(edgesOf(index)).toEqual({
    'appMain/k/Alarm.kt': ['commonMain/k/Clock.kt'],
    'iosMain/k/Timer.kt': ['iosMain/k/Clock.kt'],
    'p/Extras.kt': ['p/Model.java'],
    'p/Model.java': ['p/Text.kt', 'p/Tidy.kt'],
    'p/Other.kt': ['p/Text.kt'],
    'p/Uses.kt': ['p/Extras.kt', 'p/Model.java'],
    'q/Aliased.kt': ['p/Model.java'],
    'q/Main.scala': ['p/Model.java', 'q/Ops.scala'],
  });
  expect(index.files.get('q/Main.scala')).toMatchObject({ external: [], unresolved: [] });
});

test('new syntax parses in full, and a broken file keeps what follows the error', async () => {
  const deep = `${'('.repeat(5000)}1${')'.repeat(5000)}`;
  const valid = {
    'New.java':
      'import module java.base;\nclass New { boolean f(Object o) { return o instanceof A.B(int x); }\n New() { check(); super(); } void after() {} }',
    'New.kt': 'class New { val a = 1 }\ncontext(log: Log)\nfun f(b: A.B.() -> Unit) = $$"x"\nfun after() = 0..<2\n',
    'New.scala': 'class New @Inject() (b: B) extends A(1)(2)\ngiven [T] => Show[T] = ???\ndef after(): Int = 1\n',
  };
  const broken = {
    'Half.java': 'class Half {\n  void f( {\n    if (\n  }\n  void after() {}\n}\n',
    'Half.kt': 'class Half {\n  fun f() {\n    g(1,\n  }\n  fun after() {}\n}\n',
    'Half.scala': 'class Half:\n  def f =\n    g(1,\n  def after(): Int = 1\n',
    'Merge.kt': 'class Merge {\n<<<<<<< ours\n  fun f() {}\n=======\n  fun after() {}\n>>>>>>> theirs\n}\n',
    'Deep.java': `class Deep {\n  int x = ${deep};\n  void after() {}\n}\n`,
    'Deep.scala': `val x = ${deep}\ndef after(): Int = 1\n`,
  };
  const index = await indexOf({ ...valid, ...broken });
  for (const path of Object.keys({ ...valid, ...broken })) {
    expect(index.files.get(path)?.parsed, path).toBe(path in valid ? 'full' : 'partial');
    expect(Object.values(signaturesOf(index, path)), path).toContainEqual(expect.stringMatching(/^after\(\)/));
  }
});

test('a Scala implicit class lends its methods also when its parameter is a val', async () => {
  const index = await indexOf({
    'Ops.scala': 'package object pond {\n  implicit class FishOps(val fish: Fish) { def feedTwice = 1 }\n}\n',
    'Use.scala': 'package pond\nobject Use { def run(fish: Fish) = fish.feedTwice }\n',
  });
  expect(index.files.get('Use.scala')?.links).toContainEqual({
    target: 'Ops.scala',
    local: 'feedTwice',
    name: 'feedTwice',
  });
});
