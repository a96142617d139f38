import { chmodSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { optimo } from '../support/command.js';
import { commit, git, gitRepository, readFile, writeFiles } from '../support/repository.js';
import { install, runIn } from './support.js';

const WORKFLOW = '.github/workflows/optimo.yml';
const jobsOf = (root) => parse(readFile(root, WORKFLOW)).jobs;
const stepOf = (job, name) => job.steps.find((step) => step.name === name);
const runStep = (root, { run }, env) => runIn(root, process.env.PATH, 'bash', ['-ec', run], env);

test('regenerating pushes the map alone, gives way to a newer commit, and fails when it may not push', async () => {
  const root = gitRepository({ 'a.py': 'def a(): pass\n' });
  await install(root, ['agents'], { ci: { mode: 'regenerate' } });
  commit(root);
  const remote = join(root, '../remote');
  git(dirname(root), 'clone', '--quiet', '--bare', root, remote);
  git(root, 'remote', 'add', 'origin', remote);
  const push = () =>
    runStep(root, stepOf(jobsOf(root).regenerate, 'Commit the map'), {
      MAP: 'context.toon',
      GITHUB_REF: 'refs/heads/main',
    });

  await optimo(root, ['build']);
  writeFiles(root, { 'package-lock.json': '{}' });
  git(root, 'add', 'package-lock.json');
  expect(push().status).toBe(0);
  expect(git(remote, 'show', '--name-only', '--format=%s')).toBe('Update the code map\n\ncontext.toon\n');
  expect(push()).toMatchObject({ status: 0, stdout: '' });

  writeFiles(root, { '../remote/hooks/pre-receive': '#!/bin/sh\nexit 1\n', 'context.toon': 'optimo: 1\n' });
  chmodSync(join(remote, 'hooks/pre-receive'), 0o755);
  expect(push()).toMatchObject({ status: 1, stdout: expect.stringContaining('::error::') });
  git(root, 'reset', '--quiet', 'HEAD~2');
  expect(push()).toMatchObject({ status: 0, stdout: expect.stringContaining('has moved on') });
});

test('a fork gets no variable, so it uses the written source or skips; the mode and the source outlast an install', async () => {
  const root = gitRepository({ 'a.py': '' });
  await install(root, ['agents'], { ci: true });
  const GITHUB_OUTPUT = join(root, '../output');
  expect(runStep(root, stepOf(jobsOf(root).check, 'Install optimo'), { IS_FORK: 'true', GITHUB_OUTPUT }).status).toBe(
    0,
  );
  expect(readFile(root, '../output')).toBe('skipped=true\n');

  await install(root, ['agents'], { ci: { mode: 'regenerate', source: './"optimo".tgz' } });
  expect((await install(root, ['agents'], { ci: true })).changes).toEqual([]);
  const { report, regenerate } = jobsOf(root);
  expect(stepOf(report, 'Install optimo').env.DEFAULT_SOURCE).toBe('./"optimo".tgz');
  expect([report.permissions, regenerate.permissions]).toEqual([undefined, { contents: 'write' }]);

  expect((await install(root, ['agents'], { ci: { source: `\${{ secrets.X }}` } })).problems).toHaveLength(1);
  writeFiles(root, { [WORKFLOW]: `${readFile(root, WORKFLOW)}# mine\n` });
  expect((await install(root, ['agents'], { ci: { mode: 'check' } })).problems[0]?.message).toContain('edited');
});
