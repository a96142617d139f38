import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { findProgram } from '../../src/base/programs.js';
import { renamePatiently } from '../../src/base/rename.js';
import { runGit } from '../../src/git/run.js';
import { gitRepository } from '../support/repository.js';

describe('finding a program', () => {
  test.each([
    ['win32', String.raw`;.;tools;C:tools;\tools;"C:\Program Files\Git"`, String.raw`C:\Program Files\Git\git.exe`],
    ['win32', String.raw`\\server\share\bin;C:\Git`, String.raw`\\server\share\bin\git.exe`],
    ['win32', '.', undefined],
    ['win32', undefined, undefined],
    ['linux', ':.:node_modules/.bin:/opt/bin', '/opt/bin/git'],
    ['linux', '', undefined],
    ['darwin', undefined, '/usr/bin/git'],
  ] as const)('on %s with the PATH %s gives %s', (platform, path, expected) => {
    expect(findProgram('git', { platform, path, isProgram: (location) => /git(\.exe)?$/.test(location) })).toBe(
      expected,
    );
  });

  test.skipIf(process.platform === 'win32')('a git in the current folder does not run', () => {
    const root = gitRepository({ git: '#!/bin/sh\n: > ran\n' });
    chmodSync(join(root, 'git'), 0o755);
    const folder = process.cwd();
    onTestFinished(() => {
      process.chdir(folder);
      vi.unstubAllEnvs();
    });
    process.chdir(root);
    vi.stubEnv('PATH', `.:${process.env.PATH}`);
    expect(String(runGit(root, ['ls-files']))).toBe('git\n');
    expect(existsSync(join(root, 'ran'))).toBe(false);
  });
});

test.each([
  ['win32', ['EPERM', 'EBUSY', 'EACCES'], { error: undefined, tries: 4, waited: 70 }],
  ['win32', Array(99).fill('EPERM'), { error: 'EPERM', tries: 9, waited: 2000 }],
  ['win32', ['ENOSPC'], { error: 'ENOSPC', tries: 1, waited: 0 }],
  ['linux', ['EPERM'], { error: 'EPERM', tries: 1, waited: 0 }],
] as const)('a rename on %s is tried again only while the file may be in use (%#)', (platform, failures, expected) => {
  const seen = { error: undefined, tries: 0, waited: 0 };
  const rename = () => {
    const code = failures[seen.tries++];
    if (code) throw Object.assign(new Error(code), { code });
  };
  try {
    renamePatiently('a', 'b', { platform, rename, wait: (milliseconds) => (seen.waited += milliseconds) });
  } catch (error) {
    seen.error = error.code;
  }
  expect(seen).toEqual(expected);
});
