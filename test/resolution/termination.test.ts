import fc from 'fast-check';
import { expect, test } from 'vitest';
import { childOf } from '../../src/base/paths.js';
import { extractFacts } from '../../src/extract/facts.js';
import { buildIndex } from '../../src/graph/build.js';
import { globMatcher } from '../../src/languages/common/glob.js';
import { expandVariables } from '../../src/languages/common/variables.js';
import { indexOf } from '../support/index.js';
import { FOLDERS, PROJECTS, type Project } from './manifests.js';
import { ending, resolveBounded } from './support.js';

const NAMES = ['a', 'b', 'c'];

function drawsFor({ variable }: Project) {
  const step = fc.constantFrom(...NAMES, ...NAMES.map(variable), '.', '..', '..', '*', '**', 'loop', 'knot');
  const path = fc.array(step, { minLength: 1, maxLength: 3 }).map((steps) => steps.join('/'));
  const three = (item) => fc.array(item, { minLength: 3, maxLength: 3 });
  // Some manifests are cut short, as by a failed merge.
  const kept = fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: fc.nat(200) });
  const draw = fc.record({ paths: three(path), names: three(fc.constantFrom(...NAMES)), kept });
  return fc.array(draw, { minLength: FOLDERS.length, maxLength: FOLDERS.length });
}

function inFolder(folder: string, files: Record<string, string>) {
  return Object.entries(files).map(([path, text]) => [childOf(folder, path), text]);
}

async function sourcesOf(files: Record<string, string>) {
  return [...(await indexOf(files)).files.values()];
}

test.each(Object.entries(PROJECTS))('%s: any manifests end, and lead only to files that exist', async (_, project) => {
  const sources = await sourcesOf(Object.fromEntries(FOLDERS.flatMap((folder) => inFolder(folder, project.sources))));
  let links = 0;
  const property = fc.property(drawsFor(project), (draws) => {
    const manifests = draws.flatMap((draw, at) =>
      inFolder(FOLDERS[at], project.manifests(draw)).map(([path, text]) => [path, text.slice(0, draw.kept)]),
    );
    const { repository, resolutions, diagnostics } = resolveBounded(sources, Object.fromEntries(manifests));
    const targets = [...resolutions.values()].flatMap((resolution) => resolution.links.map(({ target }) => target));
    links += targets.length;
    expect(diagnostics).toEqual([]);
    expect(resolutions.size).toBe(sources.length);
    expect(targets.filter((target) => !repository.files.has(target))).toEqual([]);
  });
  fc.assert(property, { seed: 12, numRuns: 20, endOnFailure: true });
  expect(links).toBeGreaterThan(0);
});

test('a config that extends itself through links to its own folder ends', async () => {
  const sources = await sourcesOf({ 'a.ts': "import '@/b';", 'src/b.ts': '' });
  const config = {
    extends: ['./loop/tsconfig.json', './knot/tsconfig.json'],
    compilerOptions: { paths: { '@/*': ['./src/*'] } },
  };
  const { resolutions, diagnostics } = resolveBounded(sources, { 'tsconfig.json': JSON.stringify(config) });
  expect(diagnostics).toEqual([]);
  expect(resolutions.get('a.ts')?.links).toMatchObject([{ target: 'src/b.ts' }]);
});

test('variables that refer to themselves, or double at each step, stay short', () => {
  const values = { own: '$own$own$own$own', folder: '$top/src', top: 'shop' };
  const expand = (text) => ending(() => expandVariables(text, /\$([a-z]+)/g, (name) => values[name]));
  expect(expand('$folder/$unknown')).toBe('shop/src/$unknown');
  expect(expand('$own').length).toBeLessThan(1100);
});

test.each([
  ['packages/*', 'packages/a', true],
  ['packages/*', 'packages/a/b', false],
  ['packages/**', 'packages', true],
  ['**/ui-*/src', 'a/b/ui-kit/src', true],
  ['a/**/*.cs', 'a/B.csx', false],
  [`${'*a'.repeat(40)}b`, 'a'.repeat(200), false],
  [`${'**/a/'.repeat(40)}b`, `${'a/'.repeat(200)}c`, false],
])('the pattern %#, against a path', (glob, path, fits) => {
  expect(ending(() => globMatcher(glob)(path))).toBe(fits);
});

test('names cannot grow without bound', async () => {
  const { imports } = await extractFacts('a.ex', `defmodule A do\n${'alias B.Longer, as: B\n'.repeat(200)}end\n`);
  expect(Math.max(...imports.map(({ specifier }) => specifier.length))).toBe(255);
  const [file] = await sourcesOf({ 'a.rb': 'A::B\n' });
  const { resolutions } = resolveBounded([{ ...file, references: [`${'A::'.repeat(1_000_000)}B`] }], {});
  expect(resolutions.get('a.rb')?.links).toEqual([]);
});

test.each([
  [
    'for every file',
    'Cargo.toml',
    'The map lacks the imports of 2 rust files, such as src/a.rs: they could not be resolved (broken).',
  ],
  [
    'file by file',
    'go.work',
    'The map lacks the imports of 2 go files, such as a.go: they could not be resolved (broken).',
  ],
  [
    'after the imports',
    'setup.cfg',
    'The manifests for python could not be read (broken), so entry points may be missing.',
  ],
])('a resolver that throws %s costs one warning and nothing of the others', async (_, manifest, message) => {
  const files = await sourcesOf({
    'a.go': 'package a\nimport "fmt"\n',
    'b.go': 'package a\nimport "fmt"\n',
    'go.mod': '',
    'go.work': '',
    'Cargo.toml': '',
    'src/a.rs': '',
    'src/lib.rs': 'mod a;',
    'a.py': '',
    'a.ts': "import './b';",
    'b.ts': '',
  });
  const readManifest = (path) => {
    if (path === manifest) throw new Error('broken');
    return undefined;
  };
  const index = buildIndex({ files, skipped: [], diagnostics: [], readManifest, defaultName: 'shop' });
  expect(index.diagnostics).toEqual([{ message }]);
  expect(index.files.size).toBe(files.length);
  expect(index.files.get('a.ts')?.upstream).toEqual(['b.ts']);
});
