import { expect, test } from 'vitest';
import { withoutBulk } from '../../src/extract/bulk.js';
import { extractCode } from '../../src/extract/code.js';
import { extractFacts } from '../../src/extract/facts.js';
import { languageOf } from '../../src/languages/registry.js';
import { flattenSymbols } from '../../src/model/symbols.js';
import { readClosely } from '../../src/query/relevant/reading.js';
import { countTerms } from '../../src/terms/split.js';
import { indexOf, workspaceAt } from '../support/index.js';
import { repository } from '../support/repository.js';

const leanOf = (path: string, text: string) => withoutBulk(text, languageOf(path).syntax);
const many = (count: number, item: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => item(at)).join('');
const python = (value: string) => `def before(): pass\nX = ${value}\ndef after(): before()\n`;
const script = (value: string) => `function before() {}\nexport const X = ${value};\nfunction after() { before() }\n`;
const ROWS = '  0x12, 0x34, 0xff,\n'.repeat(40_000);

test.each([
  ['line.py', python(`[${'1,'.repeat(150_000)}]`)],
  ['nested.py', python(`{${many(36_000, (at) => `"k${at}": [1, (2, "]")],`)}}`)],
  ['bare.py', python(`${'1,'.repeat(150_000)}1`)],
  ['text.py', python(`"""\n${'some words\n'.repeat(120_000)}"""`)],
  ['escapes.py', python(`"${'\\n'.repeat(4_900_000)}"`)],
  ['records.js', script(`[\n${many(34_000, (at) => `  { id: ${at}, at: new Date(1, 2) },\n`)}]`)],
  ['keys.ts', script(`{${many(112_000, (at) => `k${at}:1,`)}}`)],
  ['rows.c', `int before() {}\nconst char X[] = {\n${ROWS}};\nint after() { before(); }\n`],
  ['rows.go', `package a\nfunc before() {}\nvar X = []byte{\n${ROWS}}\nfunc after() { before() }\n`],
  ['words.rb', `def before; end\nX = %w[\n${many(90_000, (at) => `some_word_${at}\n`)}]\ndef after() = before()\n`],
])('the data in %s is left out, and the code around it stays on its lines', async (path, text) => {
  expect(leanOf(path, text).replaceAll('\n', '').length).toBeLessThan(100_000);
  const workspace = await workspaceAt(repository({ [path]: text }), { cache: false });
  const file = (await workspace.refresh()).files.get(path);
  const lastLine = text.trimEnd().split('\n').length;
  expect(file.parsed).toBe('partial');
  expect(file.symbols.map(({ name }) => name)).toEqual(['before', 'X', 'after']);
  expect(file.symbols[2].line).toBe(lastLine);
  const { expressions } = (await workspace.analyze('code', [file])).get(path);
  expect(expressions).toContainEqual(expect.objectContaining({ name: 'before', use: 'call', line: lastLine }));
});

const TABLE = `[${'1,'.repeat(150_000)}]`;

test.each([
  ['cell.ipynb', JSON.stringify({ cells: [{ cell_type: 'code', source: python(TABLE) }] })],
  ['Table.vue', `<template><kbd>\`</kbd></template>\n<script>\n${script(TABLE)}</script>\n`],
])('the data in the code of %s is left out', async (path, text) => {
  const { parsed, symbols } = await extractFacts(path, text);
  const { expressions } = await extractCode(path, text);
  expect([parsed, symbols[0].name, symbols.at(-1).name]).toEqual(['partial', 'before', 'after']);
  expect(JSON.stringify(expressions).length).toBeLessThan(10_000);
  expect(expressions).toContainEqual(expect.objectContaining({ name: 'before', use: 'call' }));
});

test('short lists go only when they add up', () => {
  const lists = (count: number) => many(count, (at) => `X${at} = [${'f(1),'.repeat(100)}]\n`);
  expect(leanOf('a.py', `${lists(3)}Y = [${'1,'.repeat(150_000)}]`)).toContain(lists(3));
  expect(leanOf('a.py', lists(1200))).toContain('X1199 = [f(1),]');
});

test('definitions inside a list stay, even beside data', async () => {
  const members = many(3000, (at) => `  Member${at} = ${at},\n`);
  const text = `export enum Code {\n${members}}\nexport const X = [${'1,'.repeat(150_000)}];\n`;
  const index = await (await workspaceAt(repository({ 'a.ts': text }), { cache: false })).refresh();
  expect(leanOf('a.ts', text)).toContain(members);
  expect(flattenSymbols(index.files.get('a.ts').symbols).map(({ symbol }) => symbol.name)).toContain('Member1500');
});

test.each([
  ['a modest table', 'a.py', python(`[${'1,'.repeat(20_000)}]`)],
  ['much code', 'a.py', many(13_000, (at) => `def f${at}(a, b, c, d, e): g(a, b, c, d, e)\n`)],
  ['a document', 'a.json', `[${'1,'.repeat(150_000)}1]`],
])('%s is left whole', (_, path, text) => expect(leanOf(path, text)).toBeUndefined());

test.each([' ', '\n'])('data joined by %j gives a bounded number of search terms', (separator) => {
  const terms = countTerms(`${many(100_000, (at) => `k${at}${separator}`)}\nrefund`);
  expect(terms.size).toBeLessThan(70_000);
  expect(terms.get('refund')).toBe(1);
});

test('a close reading stops inside data, and goes on with the code after it', async () => {
  const text = `export const X = \`\n${'some_long_words of_stored_data\n'.repeat(20_000)}\`;\nfunction refund() {}\n`;
  const file = (await indexOf({ 'a.ts': text })).files.get('a.ts');
  const { words } = readClosely({ positions: new Map(), weights: [], titleWeights: [] }, file, text);
  expect(words.length).toBeLessThan(20_000);
  expect(words).toContain('refund');
});
