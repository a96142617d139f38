import { expect, test } from 'vitest';
import { readArguments } from '../bench/accuracy/arguments.js';
import { calleesOf } from '../bench/accuracy/calls/callees.js';
import { callerDetails, callerMeasures } from '../bench/accuracy/calls/callers-report.js';
import { impactDetails, impactMeasures, sampleExecuted } from '../bench/accuracy/calls/impact.js';
import { judgeClaims } from '../bench/accuracy/calls/verdicts.js';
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

const LINES = { run: 1, 'Base.save': 11, 'Draft.save': 21 };
const reference = (name) => ({ calleePath: 'lib', calleeLine: LINES[name], callee: name.split('.').at(-1) });
const at = (line, name, kind, members = []) => ({ name, kind, line, endLine: line + 5, members });
const LIBRARY = {
  path: 'lib',
  calls: [],
  definitions: [
    { name: 'run', kind: 'function', owner: '', line: 1 },
    { name: 'save', kind: 'method', owner: 'Base', line: 11 },
    { name: 'save', kind: 'method', owner: 'Draft', line: 21 },
  ],
};
const SYMBOLS = [
  at(1, 'run', 'function'),
  at(10, 'Base', 'class', [at(11, 'save', 'method')]),
  at(20, 'Draft', 'class', [at(21, 'save', 'method')]),
];

/** `claims` are `[line, callee, guess]`, all in the file `app`. */
function verdictsOn(app, claims, symbols = SYMBOLS) {
  const answers = [LIBRARY, { path: 'app', ...app }];
  const callees = calleesOf(answers, new Map([['lib', { symbols }]]));
  const given = claims.map(([line, name, guess = false]) => ({
    path: 'app',
    line,
    callee: callees.find(reference(name)),
    guess,
  }));
  return judgeClaims(answers, callees, given);
}

const figures = (measures) =>
  Object.fromEntries(
    measures.filter(({ label }) => label[0] !== ' ').map(({ label, part, whole }) => [label, `${part}/${whole}`]),
  );

test('against a compiler, an override is surplus, a line counts once, and an optional call is not demanded', () => {
  const calls = [1, 1, 2, 3].map((line) => ({ line, ...reference('Base.save') }));
  calls.push({ line: 4, ...reference('run'), optional: true }, { line: 5, ...reference('run'), optional: true });
  const verdicts = verdictsOn({ calls }, [
    [1, 'Base.save'],
    [1, 'Base.save', true],
    [2, 'Base.save', true],
    [3, 'Draft.save'],
    [4, 'run'],
    [9, 'run', true],
  ]);
  expect(figures(callerMeasures(verdicts, 90, false))).toEqual({
    'precision of certain calls': '2/3',
    'certain recall': '1/3',
    'recall with guesses': '2/3',
    'guesses that are right': '1/2',
  });
  expect(callerDetails(verdicts, ({ line }) => `  source ${line}`)).toEqual([
    'missed method app:3 -> lib:Base.save | source 3',
    'guessed method app:2 -> lib:Base.save | source 2',
    'surplus method app:3 -> lib:Draft.save (really lib:Base.save) | source 3',
  ]);
});

test('against execution, the overridden method is right but not strictly, and a site that never ran is not judged', () => {
  const calls = [{ line: 1, ...reference('Draft.save'), overrides: [reference('Base.save')] }];
  const judged = [1, 2].map((line) => [line, 'save']);
  const verdicts = verdictsOn(
    { calls, judged },
    [1, 2, 3].map((line) => [line, 'Base.save']),
  );
  expect(verdicts.claims.map(({ verdict }) => verdict)).toEqual(['right', 'wrong', 'unjudged']);
  expect(figures(callerMeasures(verdicts, 90, true))).toMatchObject({
    'precision of certain calls': '1/2',
    'certain recall': '0/1',
    'certain recall, crediting overridden': '1/1',
    'recall with guesses': '0/1',
  });
});

test('a call of a function that optimo has no symbol for is missed', () => {
  const verdicts = verdictsOn({ calls: [{ line: 1, ...reference('run') }] }, [], []);
  expect(callerDetails(verdicts, () => 'run()')).toEqual(['missed function app:1 -> lib:run (no such symbol) | run()']);
});

test('chosen tests are scored by pair and by function, and each one left out comes with its stack', () => {
  const runs = (path, ...reached) => ({
    path,
    tests: { reached: reached.map((name) => ({ ...reference(name), stack: [path, name] })) },
  });
  const answers = [LIBRARY, runs('a', 'run', 'Base.save'), runs('b', 'run'), runs('c', 'run'), runs('d')];
  const listed = { 'lib:run': ['a', 'b', 'c', 'd'], 'lib:Base.save': ['d'] };
  const selections = sampleExecuted(answers, calleesOf(answers, new Map([['lib', { symbols: SYMBOLS }]]))).map(
    (executed) => {
      const paths = new Set(listed[executed.callee.address]);
      return { ...executed, listed: paths, listedForCertain: paths, listedForFile: paths };
    },
  );
  const measures = impactMeasures(selections, 4);
  expect(figures(measures)).toEqual({
    'test files that run it, listed': '3/4',
    'functions with none of them listed': '1/2',
    'share of all test files listed': '5/8',
  });
  expect(measures[1]).toMatchObject({ label: '  mean over functions', part: 1, whole: 2 });
  expect(impactDetails(selections)).toEqual(['unlisted a runs lib:Base.save | a > Base.save']);
});

test.each([
  [['--oracle', 'go'], '--oracle needs --root'],
  [['rxjs', '--install', 'x'], 'need --oracle python'],
  [['--calls-only', '--no-calls'], 'nothing to judge'],
])('%j is refused', (args, message) => {
  expect(() => readArguments(args)).toThrow(message);
});
