/** Recent syntax of each language, one feature to a sample, so that a failure names its feature. */
import type { GrammarName } from '../../scripts/grammar-sources.js';

type Samples = Record<string, string>;

const javascript: Samples = {
  'import attributes': "import data from './a.json' with { type: 'json' };",
  'static block': 'class A { static #n = 0; static { A.#n ??= 1; } has(o) { return #n in o; } }',
  'using declaration': 'async function f() { using a = open(); await using b = open(); }',
  'string export name': "const a = 1; export { a as 'a b' };",
};

const typescript: Samples = {
  ...javascript,
  satisfies: 'export const a = { b: 1 } as const satisfies B;',
  'const type parameter': 'function f<const T extends readonly unknown[]>(a: T): T { return a; }',
  accessor: 'class A { @logged accessor b = 1; }',
  'infer extends': 'type A<T> = T extends [infer U extends string] ? U : never;',
  'variance annotation': 'interface A<in out T> { b: T }',
  'export type *': "export type * from './a.js';",
  'import defer': "import defer * as a from './a.js';",
};

const c: Samples = {
  attributes: '[[nodiscard]] int f([[maybe_unused]] int a);',
  'constexpr and nullptr': 'constexpr int a = 1; void *b = nullptr;',
  'enum base type': 'enum A : unsigned char { B };',
  typeof: 'void f(int a) { typeof(a) b = a; }',
  _BitInt: 'unsigned _BitInt(12) a;',
  'digit separators': "int a = 1'000 + 0b101;",
  '#embed': 'const char a[] = {\n#embed "a.bin"\n};',
};

export const SAMPLES: Record<GrammarName, Samples> = {
  python: {
    match: 'match a:\n    case {"b": [c, *_]} if c: pass',
    'type parameters': 'type A[T] = list[T]\ndef f[T: int, *Ts, **P](a: T) -> T: ...',
    'except*': 'try: f()\nexcept* A as e: pass',
    'nested f-string quotes': 'a = f"{b["c"]}"',
    'type parameter default': 'class A[T = int]: ...',
    'template string': 'a = t"b {c}"',
    'except without brackets': 'try: f()\nexcept A, B, C: pass',
  },
  javascript,
  typescript,
  tsx: { ...typescript, 'generic element': 'const f = <T,>(a: T) => <List<T> items={[a]} />;' },
  go: {
    generics: 'package a\nfunc F[T ~int | ~string](a T) T { return a }',
    'range over function': 'package a\nfunc f() { for range 3 {}; for k, v := range maps.All(m) { g(k, v) } }',
    'generic alias': 'package a\ntype Set[T comparable] = map[T]struct{}',
  },
  rust: {
    'let else': 'fn f() { let Some(a) = b else { return }; }',
    'let chain': 'fn f() { if let Some(a) = b && a > 1 {} }',
    'async closure': 'fn f() { let a = async |b| b; }',
    'precise capturing': "fn f<'a, T>(a: &'a T) -> impl Sized + use<'a, T> { a }",
    'raw borrow': 'fn f() { let a = &raw const b; }',
    'unsafe attribute': '#[unsafe(no_mangle)]\npub fn f() {}',
    'unsafe extern': 'unsafe extern "C" { pub safe fn f(); }',
  },
  java: {
    'sealed types and records': 'sealed interface A permits B {} record B(int c) implements A {}',
    'record pattern':
      'class A { int f(Object o) { return switch (o) { case B(int c) when c > 0 -> c; default -> 0; }; } }',
    'qualified record pattern': 'class A { boolean f(Object o) { return o instanceof B.C(int d); } }',
    'case null, default': 'class A { void f(String a) { switch (a) { case null, default -> g(); } } }',
    'text block': 'class A { String b = """\n  c\n  """; }',
    'module import': 'import module java.base;',
  },
  kotlin: {
    'fun interface': 'fun interface A {\n  fun b()\n}',
    'data object': 'sealed interface A\ndata object B : A',
    'value class': '@JvmInline\nvalue class A(val b: Int)',
    'open range': 'val a = 0..<10',
    'non-null type': 'fun <T> f(a: T & Any) = a',
    'when guard': 'fun f(a: Any) = when (a) {\n  is Int if a > 0 -> 1\n  else -> 0\n}',
    'context parameter': 'context(log: Logger)\nfun f() = 1',
    'multi-dollar string': 'val a = $$"b $$c"',
  },
  scala: {
    indentation: 'object A:\n  def f(a: Int): Int =\n    if a > 0 then a else 0\nend A',
    enum: 'enum A[+T]:\n  case B(c: T)\n  case D',
    'given and using': 'given a: Ord[Int] with\n  def f(using b: B): Int = 1',
    extension: 'extension (a: String)\n  def b: Int = 1',
    'opaque and match types': 'opaque type A = Int\ntype B[T] = T match\n  case List[t] => t',
    'named tuple': 'type A = (b: Int, c: String)',
    'given with arrow': 'given [T: Ord] => Ord[List[T]] = f()',
  },
  csharp: {
    'file-scoped namespace': 'global using System;\nnamespace A;\npublic record struct B(int C);',
    'primary constructor': 'class A(int b) : C(b) { public required int D { get; init; } }',
    'collection expression': 'class A { int[] b = [1, ..c]; }',
    'raw string': 'class A { string b = $"""c {d}"""; }',
    'alias of any type': 'using A = (int B, int C);',
    'params collection': 'class A { void F(params ReadOnlySpan<int> b) {} }',
    'allows ref struct': 'class A<T> where T : allows ref struct {}',
    'extension block': 'static class A { extension(string b) { public int C => 1; } }',
  },
  c,
  cpp: {
    concept: 'template <class T> concept A = requires(T a) { a.b(); }; void f(A auto b);',
    coroutine: 'task f() { co_await g(); co_return; }',
    spaceship: 'struct A { auto operator<=>(const A &) const = default; };',
    module: 'export module a;\nimport std;\nexport int f() { return 1; }',
    'explicit this': 'struct A { void f(this A &self); };',
    'if consteval': 'constexpr int f() { if consteval { return 1; } return 0; }',
    'multiple subscripts': 'int f() { return a[1, 2]; }',
  },
  ruby: {
    'pattern matching': 'case a\nin {b: [Integer => c, *]} then c\nend',
    'endless method': 'def f(a) = a + 1',
    'anonymous arguments': 'def f(*, **, &) = g(*, **, &)',
    'hash shorthand': 'a = {b:, c:}',
    it: 'a.map { it + 1 }',
  },
  php: {
    enum: '<?php enum A: string { case B = "b"; }',
    'readonly class': '<?php readonly class A { function __construct(public (B&C)|null $d) {} }',
    'typed constant': '<?php class A { const int B = 1; }',
    'property hooks': '<?php class A { public int $b { get => 1; set { $this->b = $value; } } }',
    'asymmetric visibility': '<?php class A { public private(set) int $b; }',
    'new without brackets': '<?php new A()->b();',
  },
  swift: {
    actor: 'actor A {\n  nonisolated func f() async throws -> some B { try await g() }\n}',
    macro: '@freestanding(expression)\nmacro a(_ b: Int) -> Int = #externalMacro(module: "C", type: "D")',
    'parameter pack': 'func f<each T>(_ a: repeat each T) {}',
    'typed throws': 'func f() throws(A) {}',
    noncopyable: 'struct A: ~Copyable {\n  consuming func f() {}\n}',
    'package access': 'package struct A {}',
    sending: 'func f(_ a: sending A) {}',
    'nonisolated(unsafe)': 'nonisolated(unsafe) var a = 1',
  },
  dart: {
    record: '(int, {String b}) f() => (1, b: "c");',
    'switch expression': 'int f(a) => switch (a) { A(:final b) when b > 0 => b, _ => 0 };',
    'class modifiers': 'sealed class A {} final class B extends A {} base mixin C {}',
    'extension type': 'extension type A(int b) {}',
    'null-aware element': 'final a = [?b];',
    'dot shorthand': 'Color a = .red;',
  },
  lua: {
    attributes: 'local a <const>, b <close> = 1, f()',
    goto: 'for a = 1, 3 do goto b ::b:: end',
    'integer operators': 'local a = 7 // 2 & ~1 << 2',
  },
  bash: {
    'case with [[ ]]': 'case "$a" in\n  b|c) [[ $d == e* ]] && f ;;\n  *) g ;;\nesac',
    'fall-through in the last case': 'case $a in\n  *) g ;;&\nesac',
    'associative array': 'declare -A a=([b]=1)',
    'regex test': 'if [[ $a =~ ^(b|c)+$ ]]; then d; fi',
    'process substitution': 'mapfile -t a < <(b |& c)',
  },
  elixir: {
    'stepped range': 'a = 1..10//2',
    'long sigil': 'a = ~HTML"<b>"',
    'power operator': 'a = 2 ** 3',
    'guard and default': 'defmodule A do\n  def f(a, b \\\\ 1) when is_map_key(a, :c), do: a.c + b\nend',
  },
};
