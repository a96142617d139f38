import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { UsageError } from '../../src/base/errors.js';
import { findRoot } from '../../src/scan/root.js';
import { repository } from '../support/repository.js';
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
