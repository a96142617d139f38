import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bracedBodies, withoutBodies } from '../../src/syntax/bodies.js';
import {
  endOfBrackets,
  findOutsideBrackets,
  insidesAtDepth,
  splitTopLevel,
  startOfBrackets,
} from '../../src/syntax/brackets.js';
import { type BodyRules, declaredBodies } from '../../src/syntax/declared-bodies.js';
import { applyEdits, createEditor } from '../../src/syntax/edits.js';
import { C_SYNTAX } from '../../src/syntax/masking.js';
import { countLineBreaks } from '../../src/syntax/positions.js';

test.each([
  ['(a(b)c)d', '()', 7],
  ['<A, (x) -> B, () => C> d', '<>', 22],
  ['(a(b)', '()', undefined],
])('the brackets that open %j end where they close', (code, pairs, end) => {
  expect(endOfBrackets(code, 0, pairs)).toBe(end);
});

test('with a syntax, brackets in strings and comments do not count', () => {
  expect(endOfBrackets('{ "}" /* } */ } }', 0, '{}', C_SYNTAX)).toBe(15);
});

test('brackets are followed backwards only so far', () => {
  expect([0, 2].map((earliest) => startOfBrackets('#[a[b]]', 6, '[]', earliest))).toEqual([1, undefined]);
});

test('what stands in brackets is passed over', () => {
  expect(splitTopLevel('Map<A, B>, (c, d) => E, ')).toEqual(['Map<A, B>', '(c, d) => E']);
  expect(findOutsideBrackets('f(a = 1) = 2', /=/g, '()')?.index).toBe(9);
});

test('insides are found at one depth, after a stray bracket and up to an open end', () => {
  const code = '} {a{b}} {{c';
  expect(insidesAtDepth(code, '{}', 2).map(({ start, end }) => code.slice(start, end))).toEqual(['b', 'c']);
});

test('an edit that starts inside the one before is passed over', () => {
  const edits = [
    { start: 0, end: 3, replacement: 'X' },
    { start: 2, end: 4, replacement: 'Y' },
  ];
  expect(applyEdits('abcde', edits)).toBe('Xde');
});

test('in an editor the wider change wins, and then the later', () => {
  const editor = createEditor('abcdef');
  editor.replace(1, 2, 'inner');
  editor.replace(4, 5, 'early');
  editor.replace(0, 3, 'W');
  editor.replace(4, 5, 'L');
  expect(editor.result()).toBe('WdLf');
});

const RULES: BodyRules = {
  declaration: /^( *)fn\b/gm,
  opener: /[{=]/y,
  nextDeclaration: /^fn\b/,
  continuation: /^\./,
  placeholder: ['(0', ')'],
};

test.each([
  ['fn a() {\n x\n}\nfn b() { y }\n', 'fn a() {\n\n}\nfn b() { y }\n'],
  ['fn a() =\n  x\n.y\nfn b() = z\n', 'fn a() =(0\n\n)\nfn b() = z\n'],
  ['fn a() {\n x)\n}\n', 'fn a() {\n x)\n}\n'],
])('only the sound bodies of %j that span lines go', (code, expected) => {
  expect(withoutBodies(code, declaredBodies(code, RULES))).toBe(expected);
});

test('the braces of a type stay, and so does a body that is never closed', () => {
  const code = 'type A { f { x { y } } g { z ';
  const bodies = bracedBodies(code, (head) => !head.includes('type'));
  expect(withoutBodies(code, bodies)).toBe('type A { f {} g { z ');
});

test('whatever the text, every line keeps its number', () => {
  const text = fc
    .array(fc.constantFrom('fn a', '\n', '\n  ', '{', '}', '(', ')', '=', '.x'))
    .map((parts) => parts.join(''));
  const property = fc.property(text, fc.array(fc.tuple(fc.nat(20), fc.nat(8))), (code, spans) => {
    const editor = createEditor(code);
    editor.drop(spans.map(([start, length]) => ({ start, end: start + length })));
    const bodyLists = [declaredBodies(code, RULES), bracedBodies(code, () => true)];
    for (const result of [editor.result(), ...bodyLists.map((bodies) => withoutBodies(code, bodies))])
      expect(countLineBreaks(result)).toBe(countLineBreaks(code));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
