import { describe, expect, test } from 'vitest';
import { extractFacts } from '../../src/extract/facts.js';
import { outlineOf } from '../support/facts.js';

describe('a macro beside a name', () => {
  test.each([
    ['a.hpp', 'struct pond_EXPORT Valve { void open(); };', 'struct Valve {open()}'],
    ['a.hpp', 'class Visible Tank : public Valve { public: void fill(); };', 'class Tank:Valve {fill()}'],
    ['a.hpp', 'struct Visible Tank { int depth; };', 'struct Tank {depth:int}'],
    ['a.hpp', 'struct DllExport Tag {};', 'struct Tag'],
    ['a.hpp', 'class Pond_API URI {}; class PondExport IO {};', 'class URI; class IO'],
    ['a.hpp', 'class Tank sealed {}; class Old("why") Drum {};', 'class Tank; class Drum'],
    ['a.hpp', 'enum class Visible Mode { On };', 'enum class Mode {On}'],
    ['a.hpp', 'std::string Pond_API name(); Tank _PondExport make();', 'name()->std::string; make()->Tank'],
    ['a.hpp', 'struct Point origin {1, 2};', 'origin:struct Point'],
    ['a.h', 'struct Packed valve { int open; };', 'struct valve {open:int}'],
  ])('%s: %s', async (path, text, expected) => expect(await outlineOf(path, text)).toBe(expected));
});

describe('a file is in the language of its text', () => {
  test.each([
    ['boat.module', '<?php\nfunction boat_help() {}\n', 'php'],
    ['boat.views.inc', '<?php\n', 'php'],
    ['model.stub', '<?php\nclass {{ name }} {}\n', 'text'],
    ['notes.inc', 'Start with <?php \n', 'text'],
    ['show.json.jbuilder', 'json.id 1\n', 'ruby'],
    ['app_de.ts', '<?xml version="1.0"?>\n<TS></TS>\n', 'xml'],
    ['feed.php', '<?xml version="1.0"?>\n<?php echo 1;\n', 'php'],
  ])('%s', async (path, text, language) => expect((await extractFacts(path, text)).language).toBe(language));
});

describe('a word is a modifier only in its place', () => {
  test.each([
    ['a.kt', 'class F {\n  fun suspend(ms: Int) {}\n  fun resume() {}\n}\n', 'class F {suspend(ms:Int); resume()}'],
    ['a.kt', 'fun <T : suspend () -> Unit> run(task: T) {}\n', 'run<T:suspend()->Unit>(task:T)'],
    ['a.kt', 'enum class Door { open, private, shut }\n', 'enum class Door {open; private; shut}'],
    ['a.kt', 'fun set(open: Boolean, `in`: Int) {}\n', 'set(open:Boolean,in:Int)'],
    [
      'a.cs',
      'class A { public (int a, bool required) Pair; public file.Info Info; }',
      'class A {Pair:(int a,bool required); Info:file.Info}',
    ],
    ['a.swift', 'class A {\n  @Setting(key(1), .static) var depth: Int\n}\n', 'class A {depth:Int}'],
    ['a.dart', 'class A { static void fill() {} int depth = 3; }', 'class A {static fill(); depth:int}'],
    ['a.ts', 'export class A { /* static */ fill() {} }', 'class A {fill()}'],
    ['a.ts', 'export const wait = async => 1;', 'wait(async)'],
    ['a.py', 'class A:\n  @note("""\n  @staticmethod\n  """)\n  def fill(self): pass\n', 'class A {fill()}'],
    ['a.rs', 'impl A { pub fn of(pair: (self::B, u8)) {} }', 'extend A {static of(pair:(self::B,u8))}'],
  ])('%s: %j', async (path, text, expected) => expect(await outlineOf(path, text)).toBe(expected));

  test.each([
    ['a.ts', "import 'a';\n// what we do not export\nfunction hidden() {}\n", { exported: false }],
    ['a.php', '<?php class A { public \\App\\private\\Key $key; }', { members: [{ exported: true }] }],
    ['a.php', '<?php class A { private \\DateTime $at; }', { members: [{ exported: false }] }],
    ['a.hpp', 'std::vector<const char*> names;', { kind: 'variable' }],
  ])('%s: %j', async (path, text, expected) => {
    expect((await extractFacts(path, text)).symbols).toMatchObject([expected]);
  });
});

describe('a wrapper has the parameters of what it wraps', () => {
  test.each([
    ['memo(PureCard, (before, after) => true)', 'Card'],
    ['memo(forwardRef((props, ref) => null), (before, after) => true)', 'Card(props,ref)'],
    ['memoize(draw, (a, b) => a + b)', 'Card'],
    ['withRetry(draw, (error) => true)', 'Card'],
    ["bus.once('drawn', (event) => {})", 'Card'],
    ["withRole('admin', ROLES, (request) => {})", 'Card(request)'],
  ])('%s', async (value, expected) => expect(await outlineOf('a.tsx', `export const Card = ${value};`)).toBe(expected));
});
