import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { blockEdit } from '../../src/install/instructions.js';
import { PLATFORMS } from '../../src/install/platforms.js';
import { commit, git, gitRepository, readFile, writeFiles } from '../support/repository.js';
import { install, snapshot, uninstall } from './support.js';

/** A checkout with real links, and a clone of it in which git has written each link as a plain file. */
function checkouts(files, links) {
  const root = gitRepository(files);
  for (const [path, target] of Object.entries<string>(links)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    symlinkSync(target, join(root, path));
  }
  commit(root);
  git(dirname(root), 'clone', '--quiet', '--config', 'core.symlinks=false', root, 'clone');
  return { root, clone: join(root, '../clone') };
}

function stagedTree(root) {
  git(root, 'add', '--all');
  return git(root, 'ls-files', '--stage');
}

test.each([
  [{ 'AGENTS.md': '# Rules\n' }, { 'CLAUDE.md': 'AGENTS.md', 'GEMINI.md': 'CLAUDE.md' }],
  [{ 'CLAUDE.md': '# Rules\n' }, { 'AGENTS.md': 'CLAUDE.md', '.github/copilot-instructions.md': '../CLAUDE.md' }],
  [{}, { 'CLAUDE.md': 'AGENTS.md' }],
  [
    { 'ai/mcp.json': '{}\n', 'ai/CLAUDE.md': 'Hi\n' },
    { '.mcp.json': 'ai/mcp.json', '.claude': 'ai', '.kiro': 'ai' },
  ],
  [{ 'ai/check': '#!/bin/sh\n' }, { '.husky/pre-commit': '../ai/check' }],
])('without symlinks, install commits what it would with them: %j %j', async (files, links) => {
  const { root, clone } = checkouts(files, links);
  const before = snapshot(clone);
  for (const each of [root, clone]) {
    git(each, 'config', 'core.hooksPath', '.husky/_');
    expect((await install(each, PLATFORMS, { hook: true })).problems).toEqual([]);
  }
  expect(stagedTree(clone)).toBe(stagedTree(root));
  uninstall(clone);
  expect(snapshot(clone)).toEqual(before);
});

test('a stand-in for a link that leaves the project is reported and left alone', async () => {
  const { clone } = checkouts({}, { 'CLAUDE.md': '../notes.md' });
  expect((await install(clone, ['claude'])).problems).toMatchObject([{ path: 'CLAUDE.md' }]);
  expect(readFile(clone, 'CLAUDE.md')).toBe('../notes.md');
});

test('a stand-in that already has the block is refused by install and mended by uninstall', async () => {
  const { clone } = checkouts({ 'AGENTS.md': '' }, { 'CLAUDE.md': 'AGENTS.md' });
  writeFiles(clone, { 'CLAUDE.md': blockEdit('Read the map.').add('AGENTS.md', undefined).text });
  const { problems } = await install(clone, ['claude']);
  expect(problems).toEqual([{ path: 'CLAUDE.md', message: expect.stringContaining('git records it as a link') }]);
  uninstall(clone);
  expect(git(clone, 'status', '--porcelain')).toBe('');
});

test('the workflow checks out submodules when the map has them', async () => {
  const root = gitRepository();
  git(root, '-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', gitRepository(), 'lib');
  const workflow = async () => {
    await install(root, ['agents'], { ci: true });
    return readFile(root, '.github/workflows/optimo.yml');
  };
  expect(await workflow()).toContain('persist-credentials: false\n          submodules: recursive\n');
  git(root, 'submodule', '--quiet', 'deinit', '--force', 'lib');
  expect(await workflow()).not.toContain('submodules');
});
