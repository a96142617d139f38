import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { listStaged } from '../../src/git/objects.js';
import { projectIn } from '../../src/map/format.js';
import { renderMap } from '../../src/map/map.js';
import { fileNamed } from '../../src/query/paths.js';
import { createPathFilter } from '../../src/scan/filter.js';
import { scanTree } from '../../src/scan/scan.js';
import { updateConfig } from '../../src/workspace/config.js';
import { queryContext } from '../../src/workspace/query-context.js';
import { withSnapshot } from '../../src/workspace/snapshot.js';
import { indexOf, runInProcess, workspaceAt } from '../support/index.js';
import { commit, git, gitRepository, repository, writeFiles } from '../support/repository.js';
import { kept, NO_RULES, named, reasons } from './support.js';

const textOf = (index, format?) => renderMap(index, { format }).chunks.join('');
const indexAt = async (root) => (await workspaceAt(root, { cache: false })).refresh();
const mapAt = async (root) => textOf(await indexAt(root));
const stagedMapAt = (root) =>
  withSnapshot({ root, cache: false, startRunner: runInProcess }, listStaged(root), async (snapshot) =>
    textOf(await snapshot.refresh()),
  );

function cloneOf(root, name, ...flags) {
  git(dirname(root), 'clone', '--quiet', ...flags, `file://${root}`, name);
  return join(root, '..', name);
}

let home: string;
beforeEach(() => {
  home = repository();
  vi.stubEnv('HOME', home).stubEnv('XDG_CONFIG_HOME', undefined).stubEnv('GIT_CONFIG_GLOBAL', undefined);
});
afterEach(() => void vi.unstubAllEnvs());

describe("the user's own ignore rules", () => {
  const RULES = '*.private.md\n.vscode/\nkept.md\n';
  test.each([
    ['the standard file', { '.config/git/ignore': RULES }],
    ['core.excludesFile', { '.gitconfig': '[core]\nexcludesFile = ~/rules', rules: RULES, '.config/git/ignore': '*' }],
    ['an included config', { '.gitconfig': '[include]\npath = more', more: '[core]\nexcludesfile = ~/r', r: RULES }],
  ])('in %s hide untracked files, and no tracked one', (_, settings) => {
    const root = gitRepository({ '.gitignore': '!kept.md', ...named('.vscode/tasks.json', 'old.private.md') });
    writeFiles(home, settings);
    writeFiles(root, named('.vscode/mine.json', 'docs/pay.private.md', 'kept.md', 'new.py'));
    expect(kept(root)).toEqual(['.gitignore', '.vscode/tasks.json', 'kept.md', 'new.py', 'old.private.md']);
    expect(createPathFilter(root, NO_RULES)('.vscode/mine.json', false)).toBe('ignored');
  });

  test('may be a link, yield to .git/info/exclude, and apply without git', () => {
    const root = gitRepository();
    writeFiles(home, { 'dotfiles/ignore': '*.md', '.config/git/config': '' });
    symlinkSync('../../dotfiles/ignore', join(home, '.config/git/ignore'));
    writeFiles(root, { '.git/info/exclude': '!b.md\nc.txt', ...named('a.md', 'b.md', 'c.txt') });
    vi.stubEnv('PATH', '');
    expect(kept(root)).toEqual(['b.md']);
  });

  test("are not read outside the repository on its own config's word", () => {
    const root = gitRepository();
    writeFiles(root, { '../rules': '*.md', '.git/rules': '*.md', 'a.md': '' });
    git(root, 'config', 'core.excludesFile', '../rules');
    expect(scanTree(root, NO_RULES)).toMatchObject({
      files: [{ path: 'a.md' }],
      diagnostics: [{ message: expect.stringContaining('core.excludesFile') }],
    });
    git(root, 'config', 'core.excludesFile', '.git/rules');
    expect(scanTree(root, NO_RULES)).toMatchObject({ files: [], diagnostics: [] });
  });
});

describe('the name of a project with no manifest', () => {
  test.each([
    ['# 🐟 Pond Shop - supplies for ponds', 'Pond Shop'],
    ['# pond.nvim: a plugin', 'pond.nvim'],
    ['# How to get started with this repository', 'project'],
    ['# Overview', 'project'],
    ['Welcome to Pond!\n===', 'Pond'],
    ['![logo](a.png)\n\nFor ponds.\n\n# Features', 'project'],
  ])('with the README %j is %s in a fork', async (readme, name) => {
    const fork = cloneOf(gitRepository({ 'README.md': readme, 'a.sh': '' }), 'renamed');
    git(fork, 'remote', 'set-url', 'origin', 'https://git.invalid/ann/my-fork.git');
    expect((await indexAt(fork)).project).toBe(name);
  });

  test('is kept from the committed map, in a shallow clone and in what is staged', async () => {
    const files = { '.optimo.json': '{"output":"docs/map.toon"}', 'README.md': '# Other', 'a.sh': '' };
    const root = gitRepository({ ...files, 'docs/map.toon': 'optimo: 1\nproject: pond-shop\n' });
    const map = await mapAt(root);
    expect(map).toContain('project: pond-shop\n');
    expect(await mapAt(cloneOf(root, 'ci', '--depth=1'))).toBe(map);
    expect(await stagedMapAt(root)).toBe(map);
  });

  test("yields to a manifest, and is a subfolder's own name", async () => {
    const stored = { 'context.toon': 'optimo: 1\nproject: old\n', 'package.json': '{"name":"new"}', 'a.js': '' };
    const root = gitRepository({ ...stored, 'tools/a.sh': '' });
    expect([(await indexAt(root)).project, (await indexAt(join(root, 'tools'))).project]).toEqual(['new', 'tools']);
  });

  test('does not make a tree look changed once its map is written', async () => {
    const root = gitRepository({ 'package.json': '{"name":"shop"}', 'a.js': '' });
    const workspace = await workspaceAt(root);
    const index = await workspace.refresh();
    writeFiles(root, { 'context.toon': textOf(index) });
    expect(await workspace.refresh()).toBe(index);
  });

  test.each(['pond', '2048', 'a: "b" \\ *c*', '池 _x_'])('%s is read back from every format', async (project) => {
    const index = { ...(await indexOf({ 'a.txt': '' })), project };
    const maps = ['toon', 'json', 'markdown'].map((format) => textOf(index, format));
    expect([...maps, `<<<<<<< HEAD\n${maps[0]}`].map(projectIn)).toEqual(Array(4).fill(project));
  });
});

describe('names that a file system spells its own way', () => {
  const COMPOSED = 'caf\u00e9';
  const DECOMPOSED = COMPOSED.normalize('NFD');
  const tree = (name) => ({
    'main.ts': `import './${COMPOSED}/${COMPOSED}';`,
    [`${name}/${name}.ts`]: "import '@/b'; export function brew() {}",
    [`${name}/tsconfig.json`]: '{"compilerOptions":{"paths":{"@/*":["./lib/*"]}}}',
    [`${name}/lib/b.ts`]: '',
    'cafz/a.ts': '',
  });

  test('a decomposed name is mapped composed, and its file is read', async () => {
    const map = await mapAt(repository(tree(DECOMPOSED)));
    expect(map).toBe(await mapAt(repository(tree(COMPOSED))));
    expect(map).toMatch(/upstream: b\n.*downstream: main\n.*defs: brew\(\)/);
  });

  test('a tracked file goes by the name that git records', async () => {
    const root = gitRepository({ [`${COMPOSED}.py`]: 'A = 1', [`${DECOMPOSED}.md`]: '', 'ui/button.py': 'B = 1' });
    commit(root, { '.gitignore': '*.py' });
    const map = await mapAt(root);
    expect(map).toContain(`${DECOMPOSED}.md`);
    expect(await stagedMapAt(root)).toBe(map);
    git(root, 'config', 'core.ignoreCase', 'true');
    const renames = { [`${COMPOSED}.py`]: `${DECOMPOSED}.py`, 'ui/button.py': 'ui/Button.py', ui: 'UI' };
    for (const [from, to] of Object.entries(renames)) renameSync(join(root, from), join(root, to));
    expect(await mapAt(root)).toBe(map);
    expect(createPathFilter(root, NO_RULES)('UI/Button.py', false)).toBeUndefined();
  });

  test.runIf(process.platform === 'linux')('two files that differ only so stay two', () => {
    const root = gitRepository(named('a.py'));
    writeFiles(root, named('A.py', COMPOSED, DECOMPOSED));
    git(root, 'config', 'core.ignoreCase', 'true');
    expect(kept(root)).toEqual(['A.py', 'a.py', DECOMPOSED, COMPOSED]);
  });
});

test('links, their stand-ins and what is staged give one map', async () => {
  const root = gitRepository({
    'common/base.json': '{"compilerOptions":{"paths":{"@/*":["../../lib/*"]}}}',
    'common/app.json': '{"extends":"./settings/base.json"}',
    'app/main.ts': "import '@/a';",
    'lib/a.ts': '',
  });
  const links = { 'app/tsconfig.json': '../common/app.json', 'app/settings': '../common', 'b.ts': 'lib/a.ts' };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path));
  commit(root);
  const map = await mapAt(root);
  expect(map).toContain('upstream: a\n');
  const clone = cloneOf(root, 'windows', '--config', 'core.symlinks=false');
  expect([await mapAt(clone), await stagedMapAt(clone)]).toEqual([map, map]);

  git(clone, 'update-index', '--split-index');
  for (const each of [root, clone]) {
    rmSync(join(each, 'b.ts'));
    writeFiles(each, { 'b.ts': 'export const b = 1;\n' });
  }
  expect([reasons(root)['b.ts'], reasons(clone)['b.ts']]).toEqual([undefined, 'symlink']);
});

test('a file in Git LFS is counted, whether its content or its pointer is there', () => {
  const attributes = '*.csv filter=lfs -text\nsmall.csv !filter';
  const root = repository({ '.gitattributes': attributes, 'big.csv': 'version 1\nsize 9\n', 'small.csv': 'a,b\n' });
  expect(reasons(root)).toEqual({ 'big.csv': 'binary' });
});

test.each(['--no-sparse-index', '--sparse-index'])('a checkout with %s says that it is partial', async (flag) => {
  const root = gitRepository({ 'api/a.py': 'A = 1', 'web/b.py': 'B = 1' });
  const map = await mapAt(root);
  git(root, 'sparse-checkout', 'set', '--cone', flag, 'api');
  expect(scanTree(root, NO_RULES).diagnostics).toEqual([{ message: expect.stringContaining('build --staged') }]);
  expect(scanTree(join(root, 'api'), NO_RULES).diagnostics).toEqual([]);
  expect(await stagedMapAt(root)).toBe(map);
});

test('CRLF changes no size, and so no rank', async () => {
  const sizeWith = async (end) => (await indexOf({ 'a.py': `A = 1${end}`.repeat(9) })).files.get('a.py').size;
  expect([await sizeWith('\n'), await sizeWith('\r\n')]).toEqual([54, 54]);
});

test('a query takes a name that is decomposed, or escaped as the map has it', async () => {
  const workspace = await workspaceAt(repository(named('cafe\u0301.py', 'a\u202eb.py')));
  const context = queryContext(workspace, await workspace.refresh());
  const paths = ['cafe\u0301.py', String.raw`"a\u202eb.py"`].map((text) => fileNamed(context, text).path);
  expect(paths).toEqual(['caf\u00e9.py', 'a\u202eb.py']);
});

test("a setting is saved to the file that the config's stand-in names", async () => {
  const root = gitRepository({ 'ai/optimo.json': '{}' });
  symlinkSync('ai/optimo.json', join(root, '.optimo.json'));
  commit(root);
  const clone = cloneOf(root, 'windows', '--config', 'core.symlinks=false');
  await updateConfig(clone, () => ({ model: 'tiny' }));
  expect(git(clone, 'status', '--porcelain')).toBe(' M ai/optimo.json\n');
});
