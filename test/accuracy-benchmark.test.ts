import { expect, test } from 'vitest';
import { compare } from '../bench/accuracy/compare.js';
import { missesTarget } from '../bench/accuracy/report.js';

const symbol = (name, kind, members = []) => ({ name, kind, line: 1, members });
const defined = (name, owner = '', optional = false) => ({ name, owner, optional, kind: 'function', line: 1 });
const names = (findings) => findings.map(({ name }) => name);

test('a definition is found only under its own type, and once however often it is overloaded', () => {
  const definitions = [defined('f'), defined('f'), defined('m', 'A'), defined('m', 'B'), defined('v', '', true)];
  const symbols = [symbol('f', 'function'), symbol('A', 'extension', [symbol('m', 'method')]), symbol('m', 'function')];
  const result = compare([{ path: 'a', definitions }], { files: [{ path: 'a', symbols }], skipped: [] });
  expect(result.definitions).toMatchObject({ found: 2, confirmed: 2 });
  expect(names(result.definitions.missed)).toEqual(['B.m']);
  expect(names(result.definitions.surplus)).toEqual(['m']);
});

test('a skipped file is counted apart, and one dropped without a word is missed', () => {
  const edges = ['a', 'made/b', 'lost'].map((target) => ({ target, line: 1 }));
  const answers = [
    { path: 'a', edges },
    { path: 'made/b', definitions: [defined('b')] },
    { path: 'lost', definitions: [defined('c')] },
    { path: 'd' },
  ];
  const files = [
    { path: 'a', symbols: [], upstream: ['d', 'other-language'] },
    { path: 'd', symbols: [] },
  ];
  const result = compare(answers, { files, skipped: [{ path: 'made/', reason: 'generated' }] });
  expect(result.absent.map(({ reason }) => reason)).toEqual(['generated', 'unreported']);
  expect([result.definitions.skipped, result.edges.skipped]).toEqual([1, 1]);
  expect([result.definitions.missed, result.edges.missed, result.edges.surplus].map(names)).toEqual([
    ['c'],
    ['lost'],
    ['d'],
  ]);
});

test('a target is not met by rounding, or by having nothing to count', () => {
  const misses = (part, whole) => missesTarget({ label: '', part, whole, target: 99.5 });
  expect([misses(995, 1000), misses(99_499, 100_000), misses(0, 0)]).toEqual([false, true, true]);
});
