import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { optimo } from '../support/command.js';
import { commit, git, gitRepository, readFile, repository, writeFiles } from '../support/repository.js';

const BEFORE = {
  'cart.py': 'class Cart:\n    def total(self): ...\n    def old(self): ...\n',
  'gone.py': 'def bye(): ...\n',
};
const AFTER = { 'cart.py': 'class Cart:\n    def total(self, tax): ...\ndef fresh(): ...\n', 'gone.py': '' };
const LIST =
  'cart.py\n  + fresh()\n  ~ Cart: total() → total(tax)\n  - Cart: old()\ngone.py\n  - bye()\nSymbols: 1 added, 2 removed, 1 changed, in 2 files\n';

test('--check writes nothing and lists what --diff then applies', async () => {
  const root = repository(BEFORE);
  expect(await optimo(root, ['build', '--check'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is missing'),
  });
  expect(readdirSync(root)).toEqual(['cart.py', 'gone.py']);
  await optimo(root, ['build']);
  const map = readFile(root, 'context.toon').replaceAll('\n', '\r\n');
  writeFiles(root, { 'context.toon': map, 'gone.py': '\n\ndef bye():\n    return "another body"\n' });
  expect((await optimo(root, ['build', '--check'])).code).toBe(0);

  writeFiles(root, AFTER);
  expect(await optimo(root, ['build', '--check'])).toMatchObject({ code: 1, stdout: LIST });
  expect(readFile(root, 'context.toon')).toBe(map);
  expect(await optimo(root, ['build', '--diff'])).toMatchObject({ code: 0, stdout: LIST });
});

test('stats --diff compares commits, and --staged maps the index, whatever the working tree holds', async () => {
  const root = gitRepository(BEFORE);
  commit(root, AFTER);
  writeFiles(root, { 'cart.py': 'def staged(): ...\n', '.gitignore': 'cart.py\n' });
  git(root, 'add', '.');
  writeFiles(root, { 'cart.py': 'def unstaged(): ...\n' });
  const { before, after, changes } = JSON.parse(
    (await optimo(root, ['stats', '--diff', 'HEAD~1..HEAD', '--json'])).stdout,
  );
  expect([before.symbols, after.symbols, changes.length]).toEqual([4, 3, 2]);
  const markdown = (await optimo(root, ['stats', '--diff', 'HEAD~1...', '--format', 'markdown'])).stdout;
  expect(markdown).toMatch(/\| Symbols \| 4 \| 3 \| -1 \|[\s\S]*- changed `Cart`: `total\(\)` → `total\(tax\)`/);
  expect(existsSync(join(root, '.optimo'))).toBe(false);
  await optimo(root, ['build', '--staged']);
  expect(readFile(root, 'context.toon')).toMatch(/project: project\n[\s\S]*defs: staged\(\)/);
});

const parts = Array.from({ length: 60 }, (_, at) => [
  `parts/part${at}.py`,
  `import core\ndef step${at}(first, second): core.shared()\n`,
]);
const LARGE = {
  ...Object.fromEntries(parts),
  'core.py': 'def shared(value): ...\n',
  'odd/refund.py': 'from odd import ledger\ndef refund_invoice(invoice, reason): ...\n',
  'odd/ledger.py': 'def book(entry): ...\n',
  'odd/view.py': 'from odd import refund\ndef page(request): ...\n',
  'tests/test_money.py': 'from odd import refund\ndef test_back(client): ...\n',
};

test('--focus and --changed spend the budget around their subject, on stdout', async () => {
  const root = gitRepository(LARGE);
  const build = (...args: string[]) => optimo(root, ['build', '--max-tokens', '330', ...args]);
  const neighbourhood = /book\(entry\)[\s\S]*refund_invoice\(invoice,reason\)[\s\S]*page\(request\)[\s\S]*test_back/;
  expect((await build('--output', '-')).stdout).not.toMatch(neighbourhood);
  expect((await build('--focus', 'refunding an invoice fails (.*')).stdout).toMatch(neighbourhood);
  expect((await build('--focus', 'zzzz')).stderr).toContain('matches nothing');

  // A repository's settings must not get a program run.
  writeFiles(root, { '.git/spy': '#!/bin/sh\ntouch ran\ncat\n', '.git/info/attributes': '* filter=spy diff=spy\n' });
  chmodSync(join(root, '.git/spy'), 0o755);
  for (const key of ['filter.spy.clean', 'diff.spy.textconv', 'core.fsmonitor']) git(root, 'config', key, '.git/spy');
  writeFiles(root, { 'odd/refund.py': `${LARGE['odd/refund.py']}# edited\n` });
  expect((await build('--changed')).stdout).toMatch(neighbourhood);
  expect(['context.toon', 'ran'].filter((name) => existsSync(join(root, name)))).toEqual([]);
  expect(await build('--changed=--output=x')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('knows no revision'),
  });
  expect((await optimo(repository(BEFORE), ['build', '--changed'])).stderr).toContain('not in a git repository');
});

const CONFLICT = '<<<<<<< ours\ndef one(): ...\n=======\ndef two(): ...\n>>>>>>> theirs\n';

test.each([
  [
    'a smaller budget',
    ['--max-tokens', '300'],
    {},
    /built with a smaller budget.* this check allows 50,000.*"maxTokens"/,
    0,
  ],
  ['a larger budget', [], { '.optimo.json': '{"maxTokens": 300}' }, /built with a larger budget.* allows 300/, 0],
  ['a conflict in the map', [], { 'context.toon': `optimo: 1\n${CONFLICT}` }, /it has merge conflict markers/, 0],
  ['a conflict in a source file', [], { 'core.py': CONFLICT }, /conflict markers in core\.py\./, 5],
  ['many changes', [], Object.fromEntries(parts.map(([path]) => [path, ''])), /is stale\. Run/, 43],
])('--check tells of %s briefly', async (_, flags, edits, message, lines) => {
  const root = repository(LARGE);
  await optimo(root, ['build', ...flags]);
  writeFiles(root, edits);
  const { code, stdout, stderr } = await optimo(root, ['build', '--check']);
  expect([code, stdout.split('\n').length - 1, stderr]).toEqual([1, lines, expect.stringMatching(message)]);
});
