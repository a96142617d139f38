import { expect, test } from 'vitest';
import { fitWeights, rankingSlopes } from '../../bench/relevant/fitting.js';
import { measure, shareShown } from '../../bench/relevant/measure.js';
import { parsePatch } from '../../bench/relevant/patch.js';
import { accuracy } from '../../bench/relevant/report.js';
import { readTasks } from '../../bench/relevant/tasks.js';
import { queryContext } from '../../src/workspace/query-context.js';
import { workspaceAt } from '../support/index.js';
import { repository } from '../support/repository.js';

const REFUND = 'def refund(card, amount, reason): ...';

function record(id: string, ...changed: string[]) {
  const golden_patch = changed.map((path) => `diff --git a/${path} b/${path}\n@@ -1 +1 @@\n-${REFUND}\n+x\n`).join('');
  return { instance_id: id, base_commit: 'abcdef0', problem_statement: 'refund a card', golden_patch };
}

test('a task counts only when every changed source file is found', async () => {
  const root = repository({
    'shop/refund.py': `${REFUND}\n`,
    'shop/wallet.py': 'card = 1\n',
    'swebench_verified_all_evaluations.json': JSON.stringify([
      record('one', 'shop/refund.py', 'tests/test_refund.py', 'README.md'),
      record('two', 'shop/refund.py', 'shop/wallet.py'),
      record('lost', 'shop/refund.py', 'shop/absent.py'),
      record('unlisted', 'shop/refund.py'),
    ]),
  });
  const workspace = await workspaceAt(root, { include: ['shop/'] });
  const context = queryContext(workspace, await workspace.refresh());
  const outcomes = [];
  for (const task of readTasks(root, 'python', 'acme/shop one two lost\n')) outcomes.push(await measure(context, task));
  expect(outcomes.map(({ depths }) => depths.optimo)).toEqual([1, 2, Infinity]);
  expect(outcomes[0]?.shareShown).toBe(1);
  expect(Math.round(accuracy(outcomes, 'plain BM25', 5))).toBe(67);
  expect(() => readTasks(root, 'python', 'acme/shop other\n')).toThrow('lack other');
});

test('an edit site is shown by its path and a long old line that it changes or touches', () => {
  const hunks = [
    '@@ -4,4 +4,5 @@\n a line that is far from the change\n a line that stands above the change\n+new\n short\n end',
    '@@ -20,1 +21,1 @@\n-import something.that.is.long\n+import other',
    '@@ -30,1 +31,0 @@\n-a line that the fix has removed',
  ];
  const [{ sites }] = parsePatch(`diff --git a/a.py b/a.py\n--- a/a.py\n+++ b/a.py\n${hunks.join('\n')}\n`);
  expect(sites.map(({ lines }) => lines)).toEqual([[5, 6], [20], [30]]);
  expect(shareShown('a.py\na line that stands above the change', sites)).toBe(0.5);
  expect(shareShown('a.py\na line that is far from the change', sites)).toBe(0);
  expect(shareShown('b.py\na line that the fix has removed', sites)).toBe(0);
});

test('training rewards what marks the changed files, within its bounds', () => {
  const inputs = { good: [1, 0], bad: [0, 1], bounded: [0, 1] };
  const example = { inputs, isChanged: [true, false], weight: 1, blend: [1] };
  const rangeOf = (name: string) => [name === 'bounded' ? 0 : -Infinity, Infinity];
  const objective = { slopes: rankingSlopes, epochs: 8, learningRate: 0.01, decay: 0.02, rangeOf };
  const [weights] = fitWeights(Array(200).fill(example), objective);
  expect(weights.good).toBeGreaterThan(0.5);
  expect(weights.bad).toBeLessThan(-0.5);
  expect(weights.bounded).toBe(0);
});
