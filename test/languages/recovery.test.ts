import { expect, test } from 'vitest';
import { extractFacts } from '../../src/extract/facts.js';
import { flattenSymbols } from '../../src/model/symbols.js';

const DEEP = `${'('.repeat(600)}1${')'.repeat(600)}`;

test.each([
  ['A.java', `class A {\n  void a() {}\n  void b() { y${DEEP}; }\n}\n`, { A: 'class A', 'A.a': 'a()', 'A.b': 'b()' }],
  ['a.rb', 'def half(a,\n\ndef after\nend\n', { half: 'half(…)', after: 'after()' }],
  ['A.sol', 'contract A is B("x") {\n}\n', { A: 'contract A is B(…)' }],
  ['a.sql', 'CREATE TABLE t\n(\n  id int\n);\n', { t: 'table t', 't.id': 'id int' }],
  ['a.zig', 'test "x" {\n    const Local = struct {};\n}\nfn f() void {}\n', { f: 'f()->void' }],
])('%s keeps each definition in its place, without values or locals', async (path, text, expected) => {
  const symbols = flattenSymbols((await extractFacts(path, text)).symbols);
  expect(Object.fromEntries(symbols.map((each) => [each.qualifiedName, each.symbol.signature]))).toEqual(expected);
});

test.each([
  ['Cart.m', '//\n//  Cart.m\n//  Shop\n//\n//  Created by A on 1/1/24.\n//\n\n'],
  ['a.js', '// flowlint unsafe-getters-setters:off\n\n// $FlowFixMe[cycle]\n\n// IMPORTANT!!\n\n'],
])('the heading of %s says nothing about it', async (path, text) => {
  expect((await extractFacts(path, text)).about).toBeUndefined();
});
