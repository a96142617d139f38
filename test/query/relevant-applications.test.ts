import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findRelevant } from '../../src/query/relevant/find.js';
import { queryContext } from '../../src/workspace/query-context.js';
import { optimo } from '../support/command.js';
import { workspaceAt } from '../support/index.js';
import { commit, git, gitRepository, repository } from '../support/repository.js';

const APP = {
  'locales/en.json': JSON.stringify(
    { basket: { nothingHere: 'Your trolley has no groceries yet' }, account: { leave: 'Sign out' } },
    undefined,
    2,
  ),
  'src/Basket.tsx': "export const Basket = () => <p>{t('basket.nothingHere')}</p>;\n",
  'src/Account.tsx': "export const Account = () => <a>{t('account.leave')}</a>;\n",
  'src/theme.ts': 'export function toggle(state) {\n  return !state.darkMode;\n}\n',
  'src/files.ts': '// The mode of a file.\nexport function paint() {\n  return "dark";\n}\n',
  'src/update.ts': 'export function update() {}\n',
  'src/editor/keys.ts': 'export function shortcut() {}\n',
  'src/player/keys.ts': 'export function shortcut() {}\n',
  'src/server.ts': 'export const port = 1;\n',
  'src/ledger.ts': 'export const sum = 1;\n',
  'src/receipt.ts': 'export const lines = 1;\n',
};

async function finderAt(root: string) {
  const workspace = await workspaceAt(root);
  const context = queryContext(workspace, await workspace.refresh());
  return { find: (task: string) => findRelevant(context, task) };
}

/** The messages call the ledger "invoice", a word that no file has, and the receipt changes with it. */
function repositoryWithHistory(): string {
  const root = gitRepository(APP);
  const stream = Array.from({ length: 120 }, (_, at) => {
    const isInvoice = at % 10 === 0;
    const paths = isInvoice ? ['src/ledger.ts', 'src/receipt.ts'] : ['src/player/keys.ts'];
    const changes = paths.map((path) => `M 644 inline ${path}\ndata <<.\n${APP[path]}// ${at}\n.\n`);
    const start = at === 0 ? `from ${git(root, 'rev-parse', 'HEAD').trim()}\n` : '';
    const message = isInvoice ? 'Round the invoice' : 'Tidy up';
    return `commit refs/heads/past\ncommitter A <a@example.com> ${at} +0000\ndata <<.\n${message}\n.\n${start}${changes.join('')}`;
  });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: root, input: stream.join('\n') });
  git(root, 'checkout', '--quiet', 'past');
  return root;
}

test('finds the code behind the words that a user has for it', async () => {
  const { find } = await finderAt(repository(APP));
  const first = async (task: string) => (await find(task))[0]?.path;
  const shown = await find('It says that the trolley has no groceries after I put some in');
  expect(shown.find(({ path }) => path.startsWith('src/'))).toMatchObject({
    path: 'src/Basket.tsx',
    reason: expect.stringContaining('shows the text of nothingHere'),
  });
  expect(await first('Dark mode is lost on reload')).toBe('src/theme.ts');
  expect(await first('fix(editor): a shortcut fires twice in the player')).toBe('src/editor/keys.ts');
  expect(await first('Update the ledger')).toBe('src/ledger.ts');
});

test('a task about something else is unlikely for every file, though its best scores 1', async () => {
  const { find } = await finderAt(repository(APP));
  const [strong] = await find('The `darkMode` state does not toggle');
  const [weak] = await find('Kernel panics when the scheduler migrates a thread during a port scan');
  expect(weak?.score).toBe(1);
  expect(strong?.probability).toBeGreaterThan(0.5);
  expect(weak?.probability).toBeLessThan(0.25);
});

test('past commits lead a query to files, and never a map', async () => {
  const root = repositoryWithHistory();
  const { find } = await finderAt(root);
  const task = 'The invoice sum is off by a cent';
  expect((await find(task)).slice(0, 2)).toMatchObject([
    { path: 'src/ledger.ts' },
    { path: 'src/receipt.ts', reason: expect.stringMatching(/commits/) },
  ]);
  expect(await find('zebra')).toEqual([]);

  const focusedMap = async () => (await optimo(root, ['build', '--focus', task, '--max-tokens', '200'])).stdout;
  const withHistory = await focusedMap();
  expect(withHistory).toContain('ledger');
  rmSync(join(root, '.git'), { recursive: true });
  expect(await focusedMap()).toBe(withHistory);
  expect((await find(task))[0]?.path).toBe('src/ledger.ts');
});

test('recent commits are read once, below the root only, and without the edge of a shallow clone', async () => {
  const root = gitRepository({ 'web/a.ts': '', 'b.ts': '' });
  commit(root, { 'web/a.ts': '1', 'b.ts': '1' }, 'Change both\n\nA body.');
  git(root, 'commit', '--quiet', '--allow-empty', '--allow-empty-message', '--message', '');
  commit(root, Object.fromEntries(Array.from({ length: 31 }, (_, at) => [`web/${at}.ts`, ''])), 'Sweep');
  commit(root, { 'web/größe 1.ts': '' }, 'Add a size');
  const shallow = repository();
  git(shallow, 'clone', '--quiet', '--depth', '2', `file://${root}`, '.');
  const recentAt = async (folder: string) => (await workspaceAt(folder)).recentCommits();

  expect(await recentAt(shallow)).toEqual([{ subject: 'Add a size', paths: ['web/größe 1.ts'] }]);
  expect(await recentAt(join(root, 'web'))).toEqual([
    { subject: 'Add a size', paths: ['größe 1.ts'] },
    { subject: 'Sweep', paths: [] },
    { subject: '', paths: [] },
    { subject: 'Change both', paths: ['a.ts'] },
  ]);
  await recentAt(join(root, 'web'));
  expect(readFileSync(join(root, 'web/.optimo/cache/commits.log'), 'utf8').trim().split('\n')).toHaveLength(4);
  const unborn = repository();
  git(unborn, 'init', '--quiet');
  expect(await recentAt(unborn)).toEqual([]);
});
