import { describe, expect, test } from 'vitest';
import { extractFacts } from '../../src/extract/facts.js';
import { flattenSymbols } from '../../src/model/symbols.js';
import { outlineOf } from '../support/facts.js';

describe('different things of one name stay apart', () => {
  test.each([
    ['a.cs', 'class R { int ok; } class R<T> : R { T value; }', 'class R {ok:int}; class R<T>:R {value:T}'],
    ['a.cs', 'delegate void On(); delegate void On<T>(T e);', 'delegate On(); delegate On<T>(T e)'],
    [
      'a.cs',
      'class E { static int N(this A a) {} static int N(this B b) {} }',
      'class E {N(this A a)->int; N(this B b)->int}',
    ],
    ['A.java', 'class A { static int of(int a) {} int of() {} }', 'class A {static of(int a)->int; of()->int}'],
    ['a.kt', 'class A {\n  fun Int.px() {}\n  fun Long.px() {}\n}\n', 'class A {Int.px(); Long.px()}'],
    ['a.scala', 'class A { def of(i: Int) = 1 }\nobject A { def of() = 1 }\n', 'class A {of(i:Int); static of()}'],
    ['a.ts', 'export class A { static of(a) {} of() {} }', 'class A {static of(a); of()}'],
    [
      'a.ts',
      'export class A { of() {} }\nexport namespace A { export function of(a) {} }',
      'class A {of(); static of(a)}',
    ],
    [
      'a.ts',
      'export interface A { get(): void }\nexport const A = { make() {} };',
      'interface A {get():void}; A {make()}',
    ],
    ['a.js', 'function A() {}\nA.of = function (a) {};\nA.prototype.of = function () {};', 'A() {static of(a); of()}'],
    ['a.rb', 'class A\n  def self.call(a); end\n  def call; end\nend\n', 'class A {static call(a); call()}'],
    ['a.rb', 'class A::Item < X; end\nclass B::Item < Y; end\n', 'class A::Item(X); class B::Item(Y)'],
    [
      'a.php',
      '<?php namespace A { class I { public $a; } } namespace B { class I { public $b; } }',
      'class I {a}; class I {b}',
    ],
    ['a.php', '<?php class A { const size = 1; public int $size; }', 'class A {size; size:int}'],
    ['a.swift', 'struct A {\n  static var n: Int\n  var n: Int\n}\n', 'struct A {static n:Int; n:Int}'],
    ['a.swift', 'struct Item {}\nextension Cart.Item {\n  func add() {}\n}\n', 'struct Item; extend Cart.Item {add()}'],
    ['a.dart', 'class A { A.of(int a); void of() {} }', 'class A {A.of(int a); of()}'],
    [
      'a.dart',
      'extension X on int { void a() {} }\nextension Y on int { void b() {} }',
      'extension X on int {a()}; extension Y on int {b()}',
    ],
    [
      'a.cpp',
      'template <class T> struct B { void a(); }; template <> struct B<int> { void b(); };\nvoid B<int>::b() {}\ntemplate <class T> void B<T>::a() {}',
      'struct B<T> {a()}; struct B<int> {b()}',
    ],
    ['a.cpp', 'struct A::Impl { int a; }; void B::Impl::run() {}', 'struct A::Impl {a:int}; extend B::Impl {run()}'],
    [
      'a.m',
      '@interface A\n+ (void)load;\n- (void)load;\n@end\n@protocol A\n@end\n',
      'interface A {+(void)load; -(void)load}; protocol A',
    ],
    [
      'a.rs',
      'impl From<u8> for A { fn from(n: u8) -> A {} } impl From<B> for A { fn from(b: B) -> A {} }',
      'extend A:From {static from(n:u8)->A; static from(b:B)->A}',
    ],
    [
      'a.rs',
      'impl Add for A { type Output = A; } impl Mul for A { type Output = f32; }',
      'extend A:Add+Mul {type Output=A; type Output=f32}',
    ],
    ['a.rs', 'impl<T: Read> X for T {} impl<T: Write> Y for T {}', 'extend T:X; extend T:Y'],
    ['a.rs', 'impl X for io::Error {} impl Y for fmt::Error {}', 'extend io::Error:X; extend fmt::Error:Y'],
    [
      'a.ex',
      'defmodule A do\n  @callback run() :: term\n  def run(a), do: a\nend\n',
      'module A {callback run()::term; run(a)}',
    ],
    ['a.sql', 'create table a.t (\n  x int\n);\ncreate table b.t (\n  y int\n);\n', 'table t {x int}; table t {y int}'],
    ['a.pm', 'package A;\nsub new {}\npackage B;\nsub new {}\n', 'package A; sub new; package B; sub new'],
  ])('%s: %j', async (path, text, expected) => expect(await outlineOf(path, text)).toBe(expected));
});

describe('the parts of one thing lose nothing', () => {
  test.each([
    [
      'a.cs',
      'partial class P : IA { void A() {} } partial class P : IB { void B() {} }',
      'partial class P:IA,IB {A(); B()}',
    ],
    ['a.ts', 'interface A extends X { a: 1 }\ninterface A extends Y { b: 2 }', 'interface A extends X,Y {a:1; b:2}'],
    ['a.ts', 'interface A { a: 1 }\nclass A { b() {} }', 'class A {a:1; b()}'],
    ['a.rb', 'class A < X; end\nclass A\n  include Y\nend\n', 'class A(X,Y)'],
    ['a.swift', 'struct A: X {}\nextension A: Y {}\n', 'struct A:X,Y'],
    ['a.cpp', 'struct A { static int n(int); };\nint A::n(int longer_name) {}', 'struct A {static n(int)->int}'],
    [
      'a.rs',
      'impl A { #[cfg(unix)] fn open(&self, mode: u8) {} #[cfg(windows)] fn open(&self, _: u8) {} }',
      'extend A {open(mode:u8)}',
    ],
  ])('%s: %j', async (path, text, expected) => expect(await outlineOf(path, text)).toBe(expected));

  test.each([
    ['a.cpp', 'class A { void run(); };\nvoid A::run() {}', [false]],
    ['a.rb', 'class A\n  def self.call; end\n  def call; end\n  private :call\nend\n', [true, false]],
  ])('%s: the members of %j are public or not', async (path, text, expected) => {
    const { symbols } = await extractFacts(path, text);
    expect(symbols[0]?.members.map(({ exported }) => exported)).toEqual(expected);
  });
});

test.each([
  [
    'a.cs',
    'static partial class A<K, V> { static int N(this List<int> l) {} }',
    {
      A: { modifiers: ['static', 'partial'], typeParameterCount: 2 },
      'A.N': { modifiers: ['static'], receiver: 'List' },
    },
  ],
  [
    'a.kt',
    'data class A<T>(val a: T) {\n  companion object {\n    fun of() {}\n  }\n}\nfun Int.px() {}\n',
    {
      A: { modifiers: ['record'], typeParameterCount: 1 },
      'A.of': { modifiers: ['static'] },
      'Int.px': { receiver: 'Int' },
    },
  ],
  [
    'a.scala',
    'package object p {\n  implicit class Ops(val s: String)\n}\n',
    { p: { modifiers: ['namespace'] }, 'p.Ops': { receiver: 'String' } },
  ],
  [
    'a.py',
    'class A:\n  @classmethod\n  @abstractmethod\n  def of(cls): pass\n',
    { 'A.of': { modifiers: ['static', 'abstract'] } },
  ],
  [
    'a.php',
    '<?php abstract class A { static $n; }',
    { A: { modifiers: ['abstract'] }, 'A.n': { modifiers: ['static'] } },
  ],
  ['a.rb', 'class Admin::User; end\n', { User: { writtenName: 'Admin::User' } }],
])('%s: the facts of %j', async (path, text, expected) => {
  const symbols = flattenSymbols((await extractFacts(path, text)).symbols);
  expect(Object.fromEntries(symbols.map(({ qualifiedName, symbol }) => [qualifiedName, symbol]))).toMatchObject(
    expected,
  );
});
