import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commit, git, gitRepository, repository, writeFiles } from '../support/repository.js';
import { lines, open } from './support.js';

const BRANCHES = 'def price(n):\n    if n and n > 1:\n        return 2\n    return 1\n\n';

function shopWithHistory(): string {
  const root = gitRepository({
    'app/basket.py': `${BRANCHES}def clear(): pass\n`,
    'app/tax.py': 'RATE = 1\n',
    'a.py': '',
  });
  git(root, 'mv', 'app/basket.py', 'app/cärt 1.py');
  commit(root, {}, 'rename');
  commit(root, { 'app/cärt 1.py': `${BRANCHES}def total(): pass\n`, 'app/tax.py': 'RATE = 2\n' }, 'add total');
  writeFiles(root, { 'app/cärt 1.py': `${BRANCHES}def total(): return 0\n` });
  git(root, 'commit', '--quiet', '--all', '--message', ':bug: fix total', '--author', 'other <other@example.com>');
  return root;
}

test('reads history through renames', async () => {
  const root = shopWithHistory();
  const { query } = await open(root);
  expect((await query('history', 'app/cärt 1.py')).results).toMatchObject([
    { subject: ':bug: fix total', author: 'other', added: [], removed: [], changed: ['total'] },
    { subject: 'add total', added: ['total'], removed: ['clear'], changed: [] },
    { subject: 'rename', added: [], removed: [], changed: [] },
    { subject: 'start', path: 'app/basket.py', added: ['price', 'clear'] },
  ]);
  expect(await query('history', 'tax', { limit: 1 })).toMatchObject({ results: [{ changed: ['RATE'] }], omitted: 1 });
  expect(await lines(query('hotspots', 'app'), 'path', 'commits', 'complexity')).toEqual([
    'app/cärt 1.py 4 5',
    'app/tax.py 2 1',
  ]);
  expect(await lines(query('related', 'tax'), 'path', 'commits', 'share')).toEqual(['app/cärt 1.py 2 1', 'a.py 1 0.5']);
  expect(await lines(query('owners', 'app'), 'author', 'commits', 'share')).toEqual(['test 3 0.75', 'other 1 0.25']);

  const below = await open(join(root, 'app'));
  expect(await lines(below.query('related', 'tax.py'), 'path')).toEqual(['cärt 1.py']);
});

test('says so outside git, before the first commit and in a shallow clone', async () => {
  const plain = repository({ 'a.py': '' });
  const { query } = await open(plain);
  await expect(query('hotspots')).rejects.toThrow('not in a git repository');
  git(plain, 'init', '--quiet');
  expect(await query('history', 'a.py')).toEqual({ results: [], omitted: 0, note: 'No commit touches this yet.' });

  const shallow = repository();
  git(shallow, 'clone', '--quiet', '--depth=2', `file://${shopWithHistory()}`, '.');
  expect(await (await open(shallow)).query('history', 'app/cärt 1.py')).toMatchObject({
    results: [{ changed: ['total'] }],
    note: expect.stringContaining('shallow'),
  });
});

test("a repository's git settings run no program and read no outside file", async () => {
  const root = shopWithHistory();
  const marker = join(root, '../ran');
  writeFiles(root, { '.gitattributes': '*.py diff=x filter=x\n', '../names': 'leaked <test@example.com>\n' });
  for (const key of ['diff.x.textconv', 'diff.x.command', 'diff.external', 'filter.x.clean', 'core.pager'])
    git(root, 'config', key, `touch ${marker}`);
  git(root, 'config', 'mailmap.file', join(root, '../names'));
  git(root, 'config', 'diff.orderFile', join(root, '../missing'));
  const { query } = await open(root);
  expect(await lines(query('history', 'tax'), 'author')).toEqual(['test', 'test']);
  expect(existsSync(marker)).toBe(false);
});

test('sends a question about a nested repository to that repository', async () => {
  const root = gitRepository({ 'a.py': '' });
  writeFiles(root, { 'lib/b.py': '' });
  git(join(root, 'lib'), 'init', '--quiet');
  const { query } = await open(root);
  await expect(query('history', 'lib/b.py')).rejects.toThrow(`--path ${join(root, 'lib')}`);
  await expect(query('owners', 'lib')).rejects.toThrow('its own history');
});
