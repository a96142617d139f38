import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { renderMap } from '../../src/map/map.js';
import { ask, checkQuestion } from '../../src/query/ask.js';
import { fileOutline, symbolsOutline } from '../../src/summarize/hashes.js';
import { queryContext } from '../../src/workspace/query-context.js';
import { optimo } from '../support/command.js';
import { workspaceAt } from '../support/index.js';
import { whenTestEnds } from '../support/lifetime.js';
import { repository, writeFiles } from '../support/repository.js';

const INDEX = '.optimo/cache/index.pack';
const QUESTIONS = [
  'symbol f',
  'symbol K.m',
  'symbol lib:f',
  'callers a.ts:f',
  'callers lib/b.ts:f',
  'references g',
  'references view',
  'impact a.ts:f',
  'importers lib/b.ts',
  'outline a.ts',
  'relevant K.m',
  'cycles',
  'unused',
];

const code = (...lines: string[]) => fc.subarray(lines).map((chosen) => chosen.join('\n'));
const script = code(
  "import { f as h } from '@/b';",
  "import { g } from './a';",
  "import { K } from 'shop';",
  "export { f as k } from './lib/b';",
  'export function f() { return h(); }',
  'export function g() { return f(); }',
  'export class K { m() { g(); } }',
  "fetch('/carts');",
);
const python = code('from flask import Flask\napp = Flask(__name__)', "@app.get('/carts')\ndef view(): ...");
const paths = (folder: string) => `{ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["${folder}/*"] } } }`;
const path = fc.constantFrom('a.ts', 'b.ts', 'lib/a.ts', 'lib/b.ts');
const manifest = fc.constantFrom(
  { write: 'tsconfig.json', text: paths('lib') },
  { write: 'tsconfig.json', text: paths('.') },
  { write: 'package.json', text: '{ "name": "shop", "main": "a.ts" }' },
  { write: 'package.json', text: '{ "name": "other" }' },
  { write: '.gitignore', text: 'tsconfig.json' },
  { write: '.gitignore', text: 'lib/a.ts' },
  { write: 'context.toon', text: 'optimo: 1\nproject: kept\n' },
  { remove: 'context.toon' },
  { remove: 'package.json' },
);
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ write: path, text: script }) },
  { weight: 3, arbitrary: manifest },
  fc.record({ write: fc.constant('app.py'), text: python }),
  fc.record({ remove: path }),
  fc.record({ from: path, to: path }),
);

function apply(root: string, change): void {
  if ('write' in change) writeFiles(root, { [change.write]: change.text });
  else if ('remove' in change) rmSync(join(root, change.remove), { force: true });
  else if (existsSync(join(root, change.from))) {
    mkdirSync(dirname(join(root, change.to)), { recursive: true });
    renameSync(join(root, change.from), join(root, change.to));
  }
}

/** All that a new process would say of the tree, and whether it said so from the stored index. */
async function consult(root: string, cache = true) {
  const workspace = await workspaceAt(root, { cache });
  const outcome = await workspace.consult(async (index) => {
    const answers = [];
    for (const [kind, ...words] of QUESTIONS.map((question) => question.split(' '))) {
      const reply = ask(queryContext(workspace, index), checkQuestion(kind, words, {}));
      answers.push(await reply.then(({ results, note }) => ({ results, note }), String));
    }
    const maps = [renderMap(index), renderMap(index, { format: 'json' })].map(({ chunks }) => chunks.join(''));
    const files = [...index.files.values()].map((file) => ({ ...file }));
    const skipped = index.skipped.filter(({ reason }) => reason !== 'output');
    return {
      said: { answers, maps, index: { ...index, files, filesByName: undefined, skipped } },
      isStored: index.filesByName !== undefined,
    };
  });
  await workspace.close();
  return outcome;
}

const SHOP = {
  'a.ts': "import { f as h } from './lib/b';\nexport function f() { return h(); }\nexport function g() { f(); }\n",
  'lib/b.ts': "export function f() { return fetch('/carts'); }\n",
  'app.py': "from flask import Flask\napp = Flask(__name__)\n@app.get('/carts')\ndef view(): ...\n",
};

test('after any series of edits, renames and manifest changes, the stored index answers as a clean one', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 10 }), async (steps) => {
      const root = repository({ ...SHOP, '.optimo/cache/.gitignore': '*\n' });
      await consult(root);
      for (const change of steps) {
        apply(root, change);
        const { said } = await consult(root, false);
        expect((await consult(root)).said).toEqual(said);
        expect(await consult(root)).toEqual({ said, isStored: true });
      }
    }),
    { seed: 17, numRuns: 4 },
  );
});

test('damage anywhere in the index or its facts changes no answer, and is mended', async () => {
  const root = repository({ ...SHOP, '.optimo/cache/.gitignore': '*\n' });
  const { said } = await consult(root);
  for (const [name, places] of [
    [INDEX, 20],
    ['.optimo/cache/facts.log', 3],
  ]) {
    const sound = readFileSync(join(root, name));
    const flipped = Array.from({ length: places }, (_, at) => {
      const place = Math.floor(((at + 1) * sound.length) / places) - 1;
      return sound.map((byte, each) => (each === place ? byte ^ 1 : byte));
    });
    for (const damaged of [...flipped, sound.subarray(0, -9), '']) {
      writeFileSync(join(root, name), damaged);
      expect((await consult(root)).said).toEqual(said);
    }
    expect(await consult(root)).toEqual({ said, isStored: true });
  }
});

test('a command that meets damage while it prints gives its answer once', async () => {
  const root = repository(SHOP);
  const outline = () => optimo(root, ['query', 'outline', '.']);
  const expected = await outline();
  const facts = join(root, '.optimo/cache/facts.log');
  writeFileSync(facts, readFileSync(facts, 'utf8').replace('"g"', '"x"'));
  expect(await outline()).toEqual(expected);
});

test('an index that came with a clone, or through a link, is not read', async () => {
  const root = repository(SHOP);
  await consult(root);
  const clone = repository();
  cpSync(root, clone, { recursive: true });
  expect((await consult(clone)).isStored).toBe(false);

  const outside = join(repository(), 'index.pack');
  renameSync(join(root, INDEX), outside);
  symlinkSync(outside, join(root, INDEX));
  const before = readFileSync(outside);
  expect((await consult(root)).isStored).toBe(false);
  expect((await consult(root)).isStored).toBe(true);
  expect(readFileSync(outside)).toEqual(before);
});

test('summaries of folders, files and symbols are in the stored index', async () => {
  const root = repository(SHOP);
  const file = (await (await workspaceAt(root, { cache: false })).refresh()).files.get('a.ts');
  const summaries = [
    { path: './', outline: '', summary: 'Of the shop' },
    { path: 'a.ts', outline: fileOutline(file), summary: 'Of the file' },
    { path: 'a.ts', symbol: 'f', outline: symbolsOutline([file.symbols[0]]), summary: 'Of the symbol' },
  ].map((entry) => ({ ...entry, content: '' }));
  writeFiles(root, { '.optimo/summaries.json': JSON.stringify({ version: 1, summaries }) });
  const { said } = await consult(root);
  expect(await consult(root)).toEqual({ said, isStored: true });
  expect(said.maps[0]).toMatch(/Of the shop.*Of the file.*Of the symbol/s);
});

test('an edit that keeps the size and the time is seen in a tree that had long been untouched', async () => {
  const root = repository(SHOP);
  const now = Date.now;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + 10_000);
  whenTestEnds(() => clock.mockRestore());
  await consult(root);
  await consult(root);
  expect(existsSync(join(root, '.optimo/cache/hashes.pack'))).toBe(true);
  expect((await consult(root)).isStored).toBe(true);
  const { atime, mtime } = statSync(join(root, 'a.ts'));
  writeFiles(root, { 'a.ts': SHOP['a.ts'].replace('g()', 'q()') });
  utimesSync(join(root, 'a.ts'), atime, mtime);
  expect((await consult(root)).said).toEqual((await consult(root, false)).said);
});

test('what is derived from an index is kept, unless the tree changed while it was worked out', async () => {
  const root = repository(SHOP);
  async function derive(compute: () => string): Promise<string> {
    const workspace = await workspaceAt(root);
    const value = await workspace.consult((index) => workspace.derive(index, 'framework-uses', async () => compute()));
    await workspace.close();
    return value;
  }
  await derive(() => {
    writeFiles(root, { 'a.ts': '' });
    return 'of another tree';
  });
  writeFiles(root, SHOP);
  expect([await derive(() => 'first'), await derive(() => 'second')]).toEqual(['first', 'first']);
  writeFiles(root, { 'a.ts': '' });
  expect(await derive(() => 'third')).toBe('third');
});

test('a workspace that closes does not bring back a cache that was removed', async () => {
  const root = repository(SHOP);
  const workspace = await workspaceAt(root);
  await workspace.refresh();
  rmSync(join(root, '.optimo'), { recursive: true });
  await workspace.close();
  expect(existsSync(join(root, '.optimo'))).toBe(false);
});
