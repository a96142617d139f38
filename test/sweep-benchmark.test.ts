import { expect, test } from 'vitest';
import { complaintsAbout } from '../bench/sweep/outcome.js';
import { describeQuestion, questionsFor } from '../bench/sweep/questions.js';
import { samplesOf } from '../bench/sweep/samples.js';
import { readLog } from '../bench/sweep/steps.js';
import { checkQuestion } from '../src/query/ask.js';
import { KIND_NAMES } from '../src/query/table.js';

const symbol = (name, kind) => ({ name, kind, signature: name, members: [] });
const file = (path, symbols, downstream = []) => ({ path, parsed: 'full', symbols, upstream: [], downstream });
const FILES = [
  file('app/cart.py', [symbol('Cart', 'class'), symbol('total', 'function'), symbol('TAX', 'constant')]),
  file('app/db.py', [symbol('POOL', 'constant')], ['app/cart.py']),
];

test('every kind of query is asked, in a form that it takes', () => {
  const questions = questionsFor(samplesOf(FILES));
  expect([...new Set(questions.map(({ kind }) => kind))]).toEqual(KIND_NAMES);
  for (const { kind, words, options } of questions) expect(() => checkQuestion(kind, words, options)).not.toThrow();
  expect(questions.map(describeQuestion)).toEqual(
    expect.arrayContaining(['callers app/db.py:POOL', 'callers app/cart.py:total', 'callers app/cart.py:Cart']),
  );
});

test('the samples do not depend on the order of the files', () => {
  expect(samplesOf(FILES.toReversed())).toEqual(samplesOf(FILES));
});

test('a process that is killed is blamed on the step that it had started', () => {
  const finished = { name: 'summary', cpuSeconds: 1, isQuery: true };
  const lines = [{ started: 'summary' }, { finished }, { started: 'cycles' }].map((line) => JSON.stringify(line));
  expect(readLog(`${lines.join('\n')}\n{"fini`)).toEqual({ files: [], steps: [finished], unfinished: 'cycles' });
});

test.each([
  [7, []],
  [7.5, ['3.25 s of CPU a megabyte is above 3']],
])('a build of %s s is judged by what it costs past start-up', (buildSeconds, complaints) => {
  const figures = { buildSeconds, startUpSeconds: 1, codeMegabytes: 2 };
  expect(complaintsAbout({ figures, failures: [] })).toEqual(complaints);
});
