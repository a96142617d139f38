import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { UsageError } from '../../src/base/errors.js';
import { remoteName } from '../../src/git/remote.js';
import { findRoot } from '../../src/scan/root.js';
import { git, gitRepository, repository } from '../support/repository.js';
import { named } from './support.js';

afterEach(() => vi.unstubAllEnvs());

test('the root is the nearest folder with a config or a map, never past a git root', () => {
  const root = repository(
    named('.optimo.json', 'a/b/x', 'app/context.toon', 'app/src/x', 'lib/.git/HEAD', 'lib/src/x'),
  );
  expect(findRoot(join(root, 'a/b'))).toBe(root);
  expect(findRoot(join(root, 'app/src'))).toBe(join(root, 'app'));
  expect(findRoot(join(root, 'lib/src'))).toBe(join(root, 'lib/src'));
  expect(findRoot(root, 'a/b/')).toBe(join(root, 'a/b'));
});

test('a missing path and a file are usage errors', () => {
  const root = repository(named('a.py'));
  expect(() => findRoot(root, 'nope')).toThrow(UsageError);
  expect(() => findRoot(root, 'nope')).toThrow('nope does not exist');
  expect(() => findRoot(root, 'a.py')).toThrow('a.py is a file');
});

test('the home folder and the filesystem root have to be named', () => {
  const home = repository(named('context.toon', 'code/x'));
  for (const variable of ['HOME', 'USERPROFILE']) vi.stubEnv(variable, home);
  expect(() => findRoot(home)).toThrow('your home folder');
  expect(() => findRoot('/')).toThrow('the filesystem root');
  expect(findRoot(home, '.')).toBe(home);
  expect(findRoot(join(home, 'code'))).toBe(join(home, 'code'));
});

test('the remote names the repository, at the top of a checkout only', () => {
  const root = gitRepository(named('src/a.py'));
  expect(remoteName(root)).toBeUndefined();
  git(root, 'remote', 'add', 'fork', 'git@example.com:first.git');
  expect(remoteName(root)).toBe('first');
  for (const [url, name] of [
    ['https://user:token@example.com', undefined],
    ['C:\\code\\shop\\.git', 'shop'],
    ['https://user:token@example.com/team/shop.js.git/?key=1#main', 'shop.js'],
  ]) {
    git(root, 'config', 'remote.origin.url', url);
    expect(remoteName(root)).toBe(name);
  }
  git(root, 'worktree', 'add', '--quiet', '../next');
  expect(remoteName(join(root, '../next'))).toBe('shop.js');
  expect(remoteName(join(root, 'src'))).toBeUndefined();
});

test('names a worktree after its main checkout when there is no remote', () => {
  const root = gitRepository({ 'a.py': '' });
  git(root, 'worktree', 'add', '--quiet', '../feature');
  expect(remoteName(join(root, '../feature'))).toBe('project');
});
