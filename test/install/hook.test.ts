import { chmodSync, existsSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { optimo } from '../support/command.js';
import { commit, git, gitRepository, readFile, repository, writeFiles } from '../support/repository.js';
import { install, pathWithOptimo, runIn, snapshot, uninstall } from './support.js';

const HOOK = '.git/hooks/pre-commit';
const define = (name: string) => `def ${name}(): pass\n`;

function tryCommit(root: string, ...args: string[]) {
  return runIn(root, pathWithOptimo(), 'git', ['commit', '--quiet', '--message', 'change', ...args]);
}

/** Commits for real, and gives the committed map. */
function committedMap(root: string, ...args: string[]) {
  expect(tryCommit(root, ...args)).toMatchObject({ status: 0, stderr: '' });
  return git(root, 'show', 'HEAD:./context.toon');
}

function writeHook(root: string, path: string, text: string) {
  writeFiles(root, { [path]: text });
  chmodSync(join(root, path), 0o755);
}

async function expectCurrentInClone(top: string, folder = '.') {
  git(dirname(top), 'clone', '--quiet', top, 'clone');
  expect(await optimo(join(top, '../clone', folder), ['build', '--check'])).toMatchObject({ code: 0 });
}

test('maps exactly what each kind of commit holds', async () => {
  const root = repository({ 'a.py': define('first'), 'b.py': define('other') });
  git(root, 'init', '--quiet');
  await install(root, ['agents'], { hook: true });
  git(root, 'add', '--all');
  expect(committedMap(root)).toContain('first()');

  writeFiles(root, { 'a.py': define('staged') });
  git(root, 'add', 'a.py');
  writeFiles(root, { 'a.py': define('unstaged'), 'b.py': define('named') });
  expect(committedMap(root)).toMatch(/\bstaged\(\)[\s\S]*other\(\)/);

  expect(committedMap(root, 'b.py')).toMatch(/\bstaged\(\)[\s\S]*named\(\)/);
  expect(git(root, 'status', '--porcelain')).toBe(' M a.py\n');
  await expectCurrentInClone(root);

  expect(committedMap(root, '--all')).toContain('unstaged()');
  expect(git(root, 'status', '--porcelain')).toBe('');
}, 60_000);

test('serves a root below the top, from a worktree, after a hook that stages and then execs', async () => {
  const top = gitRepository({ "it's here/a.py": define('first') });
  const root = join(top, "it's here");
  writeHook(top, HOOK, `#!/bin/sh\necho 'def formatted(): pass' > "it's here/a.py"\nexec git add --all`);
  await install(root, ['agents'], { hook: true });
  git(top, 'add', '--all');
  git(top, 'commit', '--quiet', '--no-verify', '--message', 'install');
  git(top, 'worktree', 'add', '--quiet', '../tree');
  expect(committedMap(join(top, "../tree/it's here"), '--allow-empty')).toContain('formatted()');
  await expectCurrentInClone(join(top, '../tree'), "it's here");
}, 60_000);

test.each([
  ['a shell script', '#!/bin/sh\necho refused >&2\nexit 3'],
  ['another interpreter', '#!/usr/bin/env node\nconsole.error("refused"); process.exit(3);\n'],
  [
    'a script that goes by its name',
    '#!/usr/bin/env node\nif (require("path").basename(__filename) === "pre-commit") { console.error("refused"); process.exit(3); }',
  ],
])('%s still refuses a commit, and comes back unchanged', async (_, script) => {
  const root = gitRepository({ 'a.py': define('first') });
  writeHook(root, HOOK, script);
  const before = snapshot(join(root, '.git'));
  await install(root, ['agents'], { hook: true });
  expect((await install(root, ['agents'], { hook: true })).changes).toEqual([]);
  expect(tryCommit(root, '--allow-empty')).toMatchObject({ status: 1, stderr: 'refused\n' });
  expect(existsSync(join(root, 'context.toon'))).toBe(false);
  uninstall(root);
  expect(snapshot(join(root, '.git'))).toEqual(before);
});

test("writes husky's own hook file, which a clone can uninstall before husky has run there", async () => {
  const own = 'echo ran > .git/ran\nexit 0\n';
  const root = gitRepository({ 'a.py': define('first'), '.husky/pre-commit': own, '.husky/_/.gitignore': '*' });
  writeHook(root, '.husky/_/pre-commit', '#!/bin/sh\nsh -e "$(dirname "$(dirname "$0")")/pre-commit" "$@"\n');
  git(root, 'config', 'core.hooksPath', '.husky/_');
  await install(root, ['agents'], { hook: true });
  git(root, 'add', '--all');
  expect(committedMap(root)).toContain('first()');
  expect(readFile(root, '.git/ran')).toBe('ran\n');
  git(dirname(root), 'clone', '--quiet', root, 'clone');
  uninstall(join(root, '../clone'));
  expect(readFile(root, '../clone/.husky/pre-commit')).toBe(own);
}, 60_000);

test('makes and removes the folder that core.hooksPath names, and keeps a linked hook linked', async () => {
  const root = gitRepository();
  writeHook(root, 'scripts/check', '#!/bin/bash\ntrue\n');
  commit(root);
  symlinkSync('../../scripts/check', join(root, HOOK));
  const before = snapshot(root);
  await install(root, ['agents'], { hook: true });
  git(root, 'config', 'core.hooksPath', '.githooks');
  await install(root, ['agents'], { hook: true });
  for (const path of ['scripts/check', '.githooks/pre-commit'])
    expect(readFile(root, path)).toContain('hook pre-commit');
  uninstall(root);
  expect(snapshot(root)).toEqual(before);
});

test('reports a hooks folder outside the repository, and a project without git', async () => {
  const root = gitRepository();
  git(root, 'config', 'core.hooksPath', '../others');
  expect((await install(root, ['agents'], { hook: true })).problems[0]?.message).toContain('outside this repository');
  expect(existsSync(join(root, '../others'))).toBe(false);
  expect((await install(repository(), ['agents'], { hook: true })).problems[0]?.message).toContain('git init');
});
