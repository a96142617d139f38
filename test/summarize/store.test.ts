import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contentHash, fileOutline, symbolsOutline } from '../../src/summarize/hashes.js';
import { updateSummaries } from '../../src/summarize/save.js';
import { formatSummaries, keyOf, readSummaries } from '../../src/summarize/store.js';
import { workspaceAt } from '../support/index.js';
import { commit, git, gitRepository, readFile, repository, writeFiles } from '../support/repository.js';
import { STORE, storedIn } from './support.js';

const entry = (path: string, summary = 'Does a job.', more = {}) => ({
  path,
  outline: 'o',
  content: 'c',
  summary,
  ...more,
});
const stored = (...entries) => ({ [STORE]: formatSummaries(new Map(entries.map((each) => [keyOf(each), each]))) });
const add = (root: string, path: string) => updateSummaries(root, (all) => void all.set(keyOf({ path }), entry(path)));

test('a summary lasts as long as the names, is made safe, and leaves the facts untouched', async () => {
  const root = repository({ 'a.py': '"""Its own."""\ndef pay(x): ...\ndef owe(): ...\n' });
  const workspace = await workspaceAt(root);
  const file = async () => (await workspace.refresh()).files.get('a.py');
  const plain = await file();
  // Stored files outlive versions, so these values must never change.
  expect([fileOutline(plain), contentHash('a\n')]).toEqual([contentHash('owe\npay'), '87428fc52280']);
  const hostile = `Pays\n\u001b[2J\u202e with ghp_${'a1B2c3D4e5F6'.repeat(3)} ${'and on '.repeat(99)}`;
  const symbol = { symbol: 'pay', outline: symbolsOutline([plain.symbols[0]]) };
  writeFiles(root, stored(entry('a.py', hostile, { outline: fileOutline(plain) }), entry('a.py', 'Pays.', symbol)));
  const summarized = await file();
  expect(summarized.about).toMatch(/^Pays \[2J with \[redacted\] and on .*…$/);
  expect([summarized.about.length, summarized.symbols[0].summary]).toEqual([160, 'Pays']);
  expect(plain.symbols[0].summary).toBeUndefined();

  writeFiles(root, { 'a.py': '"""Its own."""\ndef owe(): return 2\ndef pay(x: int = 3): ...\n' });
  expect((await file()).about).toBe(summarized.about);
  writeFiles(root, { 'a.py': '"""Its own."""\ndef pay(): ...\n' });
  expect(await file()).toMatchObject({ about: 'Its own.', symbols: [{ summary: 'Pays' }] });
  rmSync(join(root, STORE));
  expect((await file()).symbols[0].summary).toBeUndefined();
});

test.each([
  ['{ "version": 1, "summaries": [', /is damaged/],
  ['{ "version": 1, "summaries": [{ "path": "a.py", "summary": 3 }] }', /is damaged/],
  ['null', /is damaged/],
  ['{\n<<<<<<< HEAD\n=======\n>>>>>>> other\n}', /merge conflict/],
  ['{ "version": 2 }', /newer optimo/],
])('%j is reported and never written over', async (text, message) => {
  const root = repository({ [STORE]: text });
  await expect(add(root, 'a.py')).rejects.toThrow(message);
  expect(readFile(root, STORE)).toBe(text);
  expect(readdirSync(join(root, '.optimo'))).toEqual(['summaries.json']);
  expect((await (await workspaceAt(root)).refresh()).diagnostics).toEqual([
    { message: expect.stringMatching(message) },
  ]);
});

test.each(['.optimo', STORE])('a link at %s is not followed', async (path) => {
  const outside = repository(stored(entry('secret.py')));
  const root = repository();
  if (path === STORE) mkdirSync(join(root, '.optimo'));
  symlinkSync(join(outside, path), join(root, path));
  expect(() => readSummaries(root)).toThrow(/not a plain file/);
  await expect(add(root, 'a.py')).rejects.toThrow(/not a plain file/);
  expect(storedIn(outside)).toHaveLength(1);
});

test('a writer waits for the lock, keeps what was written meanwhile, and breaks a stale lock', async () => {
  const root = repository(stored());
  const lock = join(root, `${STORE}.lock`);
  mkdirSync(lock);
  const waiting = [add(root, 'c.py'), add(root, '__proto__')];
  writeFiles(root, stored(entry('b.py')));
  utimesSync(lock, 0, 0);
  await Promise.all(waiting);
  expect(storedIn(root).map(({ path }) => path)).toEqual(['__proto__', 'b.py', 'c.py']);
  expect(existsSync(lock)).toBe(false);
});

test('git merges changes to neighbouring entries', () => {
  const root = gitRepository(stored(entry('a'), entry('b')));
  git(root, 'branch', 'other');
  commit(root, stored(entry('a', 'Ours.', { outline: 'x', content: 'x' }), entry('b')));
  git(root, 'checkout', '--quiet', 'other');
  commit(root, stored(entry('a'), entry('b', 'Theirs.', { outline: 'y', content: 'y' }), entry('c')));
  git(root, 'merge', '--quiet', '--no-edit', 'main');
  expect(storedIn(root).map(({ summary }) => summary)).toEqual(['Ours.', 'Theirs.', 'Does a job.']);
});
