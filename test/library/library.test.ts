import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../src/base/installation.js';
import * as library from '../../src/index.js';
import { open, SHOP } from '../query/support.js';
import { finished } from '../support/command.js';
import { cleanEnv, repository, writeFiles } from '../support/repository.js';

const page = readFileSync(packageFile('docs/library.md'), 'utf8');

function blocks(language: string): string[] {
  return [...page.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms'))].map(([, code]) => code);
}

test('every example in the docs prints what the docs say, and nothing else', async () => {
  const files = Object.fromEntries(blocks('python').map((code) => [code.slice(2, code.indexOf('\n')), code]));
  const outcomes = blocks('js').map((code) => {
    const root = repository(files);
    mkdirSync(join(root, '../node_modules'));
    symlinkSync(packageFile('.'), join(root, '../node_modules/optimo-context'), 'junction');
    writeFiles(root, { '../example.mjs': code });
    return finished(spawn(process.execPath, ['../example.mjs'], { cwd: root, env: { ...cleanEnv, FORCE_COLOR: '0' } }));
  });
  expect(outcomes.length).toBeGreaterThan(1);
  expect(await Promise.all(outcomes)).toEqual(blocks('text').map((stdout) => ({ code: 0, stdout, stderr: '' })));
});

test('shows nothing of the inside, and refuses bad arguments', async () => {
  const root = repository(SHOP);
  const workspace = await open(root);
  expect(Object.keys(library).sort()).toEqual(['OptimoError', 'UsageError', 'openWorkspace']);
  expect(Object.keys(workspace)).toEqual(['root', 'buildMap', 'query', 'stats', 'watch', 'close']);

  const refused = [
    () => library.openWorkspace(root),
    () => library.openWorkspace({ root: join(root, 'missing') }),
    () => library.openWorkspace({ root, workers: 0 }),
    () => library.openWorkspace({ root, exclude: 'tests/' }),
    () => workspace.buildMap({ format: 'xml' }),
    () => workspace.buildMap({ maxTokens: Number.NaN }),
    () => workspace.stats({ encoding: 'words' }),
    () => workspace.watch({ debounce: -1 }),
    () => workspace.query('constructor'),
    () => workspace.query('search', 5),
    () => workspace.query('search', 'a', { limit: 0 }),
    () => workspace.query('search', 'a', { limt: 1 }),
  ];
  for (const call of refused) await expect(call(), String(call)).rejects.toThrow(library.UsageError);
  await workspace.close();
  await expect(workspace.query('summary')).rejects.toThrow('closed');
});
