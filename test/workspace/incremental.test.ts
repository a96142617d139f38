import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderMap } from '../../src/map/map.js';
import type { Workspace } from '../../src/workspace/types.js';
import { workspaceAt } from '../support/index.js';
import { repository, writeFiles } from '../support/repository.js';

const path = fc.constantFrom(
  'a.py',
  'b.py',
  'pkg/__init__.py',
  'pkg/a.py',
  'pkg/c.py',
  'src/b.py',
  'a.md',
  '.gitignore',
);
const line = fc.constantFrom(
  'import a',
  'import b',
  'from pkg import a',
  'from . import c',
  'def f(x): ...',
  'def g(y): ...',
  'class K:',
  'b.py',
  '# One',
);
const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ write: path, text: fc.array(line, { maxLength: 4 }).map((lines) => lines.join('\n')) }),
  },
  fc.record({ remove: path }),
  fc.record({ from: path, to: path }),
);

async function bytesOf(workspace: Workspace): Promise<string> {
  const index = await workspace.refresh();
  const selected = { ...index, skipped: index.skipped.filter((file) => file.reason !== 'output') };
  return [...renderMap(selected).chunks, ...renderMap(selected, { format: 'json' }).chunks].join('');
}

async function freshBytesOf(root: string, cache: boolean): Promise<string> {
  const workspace = await workspaceAt(root, { cache });
  return bytesOf(workspace).finally(() => workspace.close());
}

test('any series of edits, renames and deletions gives the bytes of a clean build', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 15, maxLength: 30 }), async (steps) => {
      const root = repository();
      const living = await workspaceAt(root);
      for (const change of steps) {
        if ('write' in change) writeFiles(root, { [change.write]: change.text });
        else if ('remove' in change) rmSync(join(root, change.remove), { force: true });
        else if (existsSync(join(root, change.from))) {
          mkdirSync(dirname(join(root, change.to)), { recursive: true });
          renameSync(join(root, change.from), join(root, change.to));
        }
        await living.refresh();
      }
      const clean = await freshBytesOf(root, false);
      expect(await bytesOf(living)).toBe(clean);
      expect(await freshBytesOf(root, true)).toBe(clean);
      await living.close();
    }),
    { seed: 11, numRuns: 8 },
  );
});

test('an edit that keeps the size and the modification time is seen, and an unchanged file is not parsed again', async () => {
  const root = repository({ 'a.py': 'def one(): ...\n', 'b.py': 'def other(): ...\n' });
  await freshBytesOf(root, true);
  const { atime, mtime } = statSync(join(root, 'a.py'));
  writeFiles(root, { 'a.py': 'def two(): ...\n', 'b.py': 'def other(): ...\n' });
  utimesSync(join(root, 'a.py'), atime, mtime);
  const totals: number[] = [];
  const index = await (await workspaceAt(root)).refresh(({ total }) => totals.push(total));
  expect([index.files.get('a.py')?.symbols[0]?.name, totals]).toEqual(['two', [1]]);
});

test('a truncated, altered or foreign cache is rebuilt', async () => {
  const root = repository({ 'a.py': 'def one(): ...\n', 'b.py': 'def two(): ...\n' });
  const expected = await freshBytesOf(root, true);
  const cache = join(root, '.optimo/cache/facts.log');
  const log = readFileSync(cache, 'utf8');
  for (const damaged of [log.slice(0, -20), log.replaceAll('one', 'lie'), '\0\xFF\n\n{}']) {
    writeFileSync(cache, damaged);
    expect(await freshBytesOf(root, true)).toBe(expected);
    expect(readFileSync(cache, 'utf8').split('\n').sort()).toEqual(log.split('\n').sort());
  }
  const clone = repository();
  cpSync(root, clone, { recursive: true });
  let parsed = 0;
  await (await workspaceAt(clone)).refresh(() => parsed++);
  expect(parsed).toBe(2);
});
