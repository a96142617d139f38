import { join } from 'node:path';
import { expect, test } from 'vitest';
import { measure } from '../../bench/relevant/methods.js';
import { accuracy } from '../../bench/relevant/report.js';
import { readTasks } from '../../bench/relevant/tasks.js';
import { workspaceAt } from '../support/index.js';
import { repository } from '../support/repository.js';

function record(id: string, ...changed: string[]) {
  const patch = changed.map((path) => `diff --git a/${path} b/${path}\n`).join('');
  return { instance_id: id, repo: 'acme/shop', base_commit: 'abcdef0', problem_statement: 'refund a card', patch };
}

test('a task counts only when every changed file but the tests is found', async () => {
  const root = repository({
    'shop/refund.py': 'def refund(card): ...\n',
    'shop/wallet.py': 'card = 1\n',
    'ids.txt': 'one acme/shop\ntwo\nnew\n',
    'tasks.json': JSON.stringify([
      record('one', 'shop/refund.py', 'tests/test_refund.py'),
      record('two', 'shop/refund.py', 'shop/wallet.py'),
      record('new', 'shop/refund.py', 'shop/added.py'),
      record('unlisted', 'shop/refund.py'),
    ]),
  });
  const workspace = await workspaceAt(root, { include: ['shop/'] });
  const context = { index: await workspace.refresh(), workspace };
  const outcomes = [];
  for (const task of readTasks(join(root, 'tasks.json'), join(root, 'ids.txt')))
    outcomes.push({ task, depths: await measure(context, task) });
  expect(outcomes.map(({ depths }) => depths.get('optimo'))).toEqual([1, 2, Infinity]);
  expect(Math.round(accuracy(outcomes, 'plain BM25', 5))).toBe(67);
});
