import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode } from '@toon-format/toon';
import { expect, onTestFinished, test, vi } from 'vitest';
import { languageNamed } from '../../src/languages/registry.js';
import { finished, optimo, optimoProcess, start } from '../support/command.js';
import { readFile, repository, writeFiles } from '../support/repository.js';

const SHOP = {
  'app/main.py': '"""Starts the shop."""\nimport cart\ndef run(): ...\n',
  'app/cart.py': 'class Cart:\n    def total(self): ...\n',
};

test('build writes the map once, from any folder below it, and clean removes it', async () => {
  const root = repository(SHOP);
  expect(await optimoProcess(root, ['build'])).toMatchObject({
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/^Wrote context.toon: 2 files, \d+ tokens \(complete\)\n$/),
  });
  expect(decode(readFile(root, 'context.toon'), { strict: true })).toMatchObject({
    optimo: 1,
    project: 'project',
    'app/': {
      'cart.py': { downstream: 'main', 'class Cart': 'total()' },
      'main.py': { about: 'Starts the shop.', upstream: 'cart', defs: 'run()' },
    },
  });
  const written = statSync(join(root, 'context.toon'));
  const again = await optimo(join(root, 'app'), ['--json', 'build']);
  expect(JSON.parse(again.stdout)).toMatchObject({ changed: false, files: 2 });
  expect(statSync(join(root, 'context.toon')).ino).toBe(written.ino);
  expect(readFile(root, '.optimo/cache/.gitignore')).toBe('*\n');

  writeFiles(root, { '.optimo/summaries.json': '{}' });
  await optimo(root, ['clean']);
  expect(readdirSync(root, { recursive: true }).filter((path) => !String(path).startsWith('app'))).toEqual([
    '.optimo',
    '.optimo/summaries.json',
  ]);
  await optimo(root, ['clean', '--all']);
  expect(readdirSync(root)).toEqual(['app']);
});

test('a build is skipped only while every input and the map are as they were', async () => {
  const root = repository({ 'main.ts': "import '@/lib';", 'src/lib.ts': '', '.gitignore': 'tsconfig.json\n' });
  const changed = async (...args: string[]) =>
    JSON.parse((await optimo(root, ['build', '--json', ...args])).stdout).changed;
  expect([await changed(), await changed()]).toEqual([true, false]);
  for (const files of [
    { 'tsconfig.json': '{"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}' },
    { 'context.toon': 'optimo: 1\n' },
    { 'img/logo.png': 'x' },
    { '.optimo.json': '{"ignore": ["img/", ".optimo.json"]}' },
  ]) {
    writeFiles(root, files);
    expect(await changed()).toBe(true);
  }
  expect(await changed('--detail', 'files')).toBe(true);
});

test('JSON is the complete index, and other formats never replace the map', async () => {
  const root = repository({
    ...SHOP,
    'logo.png': 'x',
    'big.py': '#'.repeat(2000),
    '.optimo.json': '{"maxTokens": 150, "maxFileSize": 1000}',
  });
  const { files, skipped } = JSON.parse((await optimo(root, ['build', '--format', 'json', '--no-cache'])).stdout);
  const total = {
    name: 'total',
    kind: 'method',
    signature: 'total()',
    line: 2,
    endLine: 2,
    exported: true,
    members: [],
  };
  expect(files[1]).toEqual({
    path: 'app/cart.py',
    language: 'python',
    parsed: 'full',
    tokens: 9,
    upstream: [],
    downstream: ['app/main.py'],
    typeOnly: [],
    external: [],
    unresolved: [],
    symbols: [
      { name: 'Cart', kind: 'class', signature: 'class Cart', line: 1, endLine: 2, exported: true, members: [total] },
    ],
  });
  expect(skipped).toEqual([
    { path: 'big.py', reason: 'too-large' },
    { path: 'logo.png', reason: 'binary' },
  ]);
  expect(existsSync(join(root, '.optimo')) || existsSync(join(root, 'context.toon'))).toBe(false);

  await optimo(root, ['build', '--full', '--output', 'docs/map.md']);
  expect(readFile(root, 'docs/map.md')).toContain('- `cart.py`\n  - downstream: `main`\n  - `class Cart`: `total()`');
  expect((await optimo(root, ['build', '--full', '--output', '-'])).stdout).not.toContain('map.md');
});

test('saved flags keep the config as it was written, and may stand before the command', async () => {
  const root = repository({
    ...SHOP,
    'docs/a.py': '',
    'build/b.py': '',
    '.optimo.json': '\uFEFF{\r\n\t// ours\r\n\t"ignore": [\r\n\t\t"tmp/"\r\n\t],\r\n}\r\n',
  });
  expect(
    (await optimo(root, ['--setmodel', 'small', '--ignore', 'docs/', 'build', 'build', '--exclude', 'main.py'])).code,
  ).toBe(0);
  expect(readFile(root, '.optimo.json')).toBe(
    '{\r\n\t// ours\r\n\t"ignore": [\r\n\t\t"tmp/",\r\n\t\t"docs/",\r\n\t\t"build"\r\n\t],\r\n\t"model": "small",\r\n}\r\n',
  );
  expect(readFile(root, 'context.toon')).not.toMatch(/docs\/|build\/|main\.py/);
});

test('the legacy config is read, and carried over when a flag is saved', async () => {
  const root = repository({ ...SHOP, '.optimo-algo.json': '{"model": "old", "ignore": ["cart.py"], "other": 1}' });
  expect((await optimo(root, ['build', '--output', '-'])).stdout).not.toContain('Cart');
  await optimo(root, ['--ignore', 'x']);
  expect(JSON.parse(readFile(root, '.optimo.json'))).toEqual({ model: 'old', ignore: ['cart.py', 'x'] });
});

test.each([
  [['build', '--path', 'nowhere'], {}, 2, /nowhere/],
  [['build', '--fromat', 'json'], {}, 2, /unknown option '--fromat'\. Did you mean --format\?/],
  [['build', 'app'], {}, 2, /`optimo build --path app`/],
  [['./app'], {}, 2, /`optimo build --path \.\/app`/],
  [['build'], { '.optimo.json': '{"output": "~/map.toon"}' }, 2, /cannot place the map outside the project/],
  [['watch'], { '.optimo.json': '{"output": "-"}' }, 2, /stdout, and this needs a file/],
  [['biuld'], {}, 2, /Did you mean build\?/],
  [['build', '--max-tokens', 'lots'], {}, 2, /such as 8000 or 8k/],
  [['build', '--max-tokens', '10'], {}, 2, /The minimum is \d+/],
  [['build'], { '.optimo.json': '{"maxToken": 1}' }, 2, /unknown key "maxToken"\. Did you mean "maxTokens"\?/],
  [['build'], { '.optimo.json': '{"ignore": "docs"}' }, 2, /"ignore" must be a list/],
  [['build'], { '.optimo.json': '{\n"ignore" []}' }, 2, /line 2: colon expected/],
  [['build'], { '.optimo.json': '{"output": "../out.toon"}' }, 2, /inside the project/],
  [['build'], { '.optimo.json': '{"output": ".git/hooks/pre-commit"}' }, 1, /leads outside/],
  [['build', '--output', 'app/main.py'], {}, 1, /is not an optimo map/],
  [['build', '--output', 'app/main.py/map.toon'], {}, 1, /Cannot write .* is a file/],
  [['build', '--include', 'nothing'], {}, 1, /no files to map/],
])('%j with %j fails briefly and keeps the map', async (args, files, code, message) => {
  const root = repository({ ...SHOP, 'context.toon': 'optimo: 1\n', ...files });
  const outcome = await optimo(root, args);
  expect(outcome).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) });
  expect(outcome.stderr.trim().split('\n').length).toBeLessThanOrEqual(2);
  expect([readFile(root, 'context.toon'), readFile(root, 'app/main.py')]).toEqual(['optimo: 1\n', SHOP['app/main.py']]);
});

test('an output of - in the config is stdout, and a narrowed map is not called complete', async () => {
  const root = repository({ ...SHOP, '.optimo.json': '{"output": "-"}' });
  expect((await optimo(root, ['build', '--no-cache'])).stdout).toContain('class Cart');
  expect(readdirSync(root).sort()).toEqual(['.optimo.json', 'app']);
  const home = dirname(root);
  const env = { HOME: home, USERPROFILE: home };
  const { stderr } = await optimo(root, ['build', '--output=~/map.toon', '--exclude', 'cart.py'], { env });
  expect(stderr).toMatch(/tokens \(narrowed by --exclude\)\n$/);
  expect(readFile(home, 'map.toon')).toContain('run()');
});

test.each(['query', 'build', 'install', 'mcp'])('the help for %s fits 80 columns', async (command) => {
  const lines = (await optimoProcess(repository(), ['help', command])).stdout.split('\n');
  expect(lines).toContain('Examples:');
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
});

test("a repository's links cannot carry a write out of the root", async () => {
  const root = repository(SHOP);
  const outside = join(dirname(root), 'outside');
  mkdirSync(outside);
  writeFileSync(join(outside, 'other.toon'), 'optimo: 1\n');
  symlinkSync(outside, join(root, '.optimo'));
  symlinkSync(join(outside, 'other.toon'), join(root, 'context.toon'));
  expect((await optimo(root, ['build'])).code).toBe(1);
  expect((await optimo(root, ['build', '--output', '-'])).stdout).toContain('class Cart');
  await optimo(root, ['clean']);
  expect([readdirSync(outside), readFile(outside, 'other.toon')]).toEqual([['other.toon'], 'optimo: 1\n']);
});

test('the real command ends with the exit code of its failure', async () => {
  const outcome = await optimoProcess(repository(), ['biuld']);
  expect(outcome).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining('Did you mean build?') });
});

test('the bundle parses in threads and in child processes as the source does', async () => {
  // Threads are started only from half a megabyte of code.
  const notes = `# ${'word '.repeat(20)}\n`.repeat(3000);
  const large = { 'a.py': notes, 'b.py': notes };
  const root = repository({ ...SHOP, ...large, 'Till.swift': 'func open(drawer: Int) {}\n' });
  const args = ['build', '--no-cache', '--output', '-'];
  const outcome = await optimoProcess(root, args);
  expect(outcome.stdout).toContain('open(drawer:Int)');
  expect(outcome).toEqual(await optimo(root, args));
});

test('help and the version need no project, and a closed pipe is no failure', async () => {
  const root = repository({
    'a.py': Array.from({ length: 1000 }, (_, at) => `${'VALUE_'.repeat(20)}${at} = 1\n`).join(''),
  });
  expect((await optimoProcess(root, ['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect((await optimoProcess(root, ['help', 'build'])).stdout).toMatch(/--max-tokens[\s\S]*Examples:/);
  const child = start(root, ['build', '--full', '--output', '-']);
  child.stdout.destroy();
  expect(await finished(child)).toMatchObject({ code: 0, stderr: '' });
});

test('stats reports tokens, coverage and staleness', async () => {
  const root = repository({
    ...SHOP,
    'bad.py': 'def f(:\nfrom .gone import x\n',
    'schema.sql': 'create table t (a int);',
    '.env': 'A=1',
  });
  const report = async (...args: string[]) => JSON.parse((await optimo(root, ['stats', '--json', ...args])).stdout);
  const { tokens } = JSON.parse((await optimo(root, ['build', '--json'])).stdout);
  expect(await report()).toMatchObject({
    files: 4,
    mapTokens: tokens,
    completeMapTokens: tokens,
    map: { state: 'current' },
    coverage: { full: 2, partial: 1, regex: 1, unresolved: 1, skipped: { secret: 1 } },
  });
  expect((await report('--list', 'unresolved')).results).toEqual([{ path: 'bad.py', specifier: '.gone' }]);
  writeFiles(root, { 'new.py': 'def added(): ...\n' });
  expect((await optimo(root, ['stats', '--encoding', 'cl100k'])).stdout).toMatch(
    /Tokens \(cl100k\)[\s\S]*python +4 [\s\S]*context\.toon is stale/,
  );
});

test("a secret in the project's name stays out of the map", async () => {
  const key = `ghp_${'a1B2c3D4e5F6'.repeat(3)}`;
  const root = repository({ 'a.js': '', 'package.json': JSON.stringify({ name: `shop ${key}` }) });
  const { stdout } = await optimo(root, ['build', '--output', '-']);
  expect(decode(stdout)).toMatchObject({ project: 'shop [redacted]' });
  expect(stdout).not.toContain(key);
});

test('when a resolver throws, the map is written without its edges, with one warning', async () => {
  const resolver = vi.spyOn(languageNamed('python').ecosystem, 'createResolver').mockImplementation(() => {
    throw new Error('broken');
  });
  onTestFinished(() => resolver.mockRestore());
  const root = repository({ ...SHOP, 'a.ts': "import './b';", 'b.ts': '' });
  expect(await optimo(root, ['build'])).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(
      /^warning: The map lacks the imports of 2 python files.*\(broken\)\.\nWrote[^\n]*\n$/,
    ),
  });
  const map = decode(readFile(root, 'context.toon'));
  expect(map['app/']['main.py']).toEqual({ about: 'Starts the shop.', defs: 'run()' });
  expect(map['./']['a.ts']).toEqual({ upstream: 'b' });
});
