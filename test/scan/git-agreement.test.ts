import { readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortedDistinct } from '../../src/base/collections.js';
import { createPathFilter } from '../../src/scan/filter.js';
import { scanTree } from '../../src/scan/scan.js';
import { commit, git, gitRepository, repository, writeFiles } from '../support/repository.js';
import { kept, NO_RULES, named, reasons } from './support.js';

function listedByGit(root) {
  return sortedDistinct(
    git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0').slice(0, -1),
  );
}

const FOLDERS = ['a', 'b', 'A', 'build', 'é d'];
const FILES = ['x.py', 'X.py', 'y.log', 'c', '#n', '!n', '[z]', '名.ts', 'x y'];
const GLOBS = [
  '*',
  '**',
  '*.py',
  '*.log',
  'x*',
  '?',
  '[a-c]',
  '[!a]',
  '[z-a]',
  '[',
  '\\#n',
  '\\!n',
  '\\[z]',
  'x\\ y',
  '\\',
];

const folder = fc
  .array(fc.constantFrom(...FOLDERS), { maxLength: 3 })
  .map((names) => names.map((name) => `${name}/`).join(''));
const file = fc.tuple(folder, fc.constantFrom(...FILES)).map((parts) => parts.join(''));
const segment = fc.constantFrom(...FOLDERS, ...FOLDERS, ...FILES, ...GLOBS);
const pattern = fc
  .tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom('', '', '/', '**/'),
    fc.oneof(
      segment,
      fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/')),
    ),
    fc.constantFrom('', '', '', '/', '/**', ' ', '/ '),
  )
  .map((parts) => parts.join(''));
const ruleFile = fc.array(pattern, { minLength: 1, maxLength: 6 }).map((lines) => lines.join('\n'));
const tree = fc.record({
  files: fc.array(file, { minLength: 15, maxLength: 30 }),
  ruleFiles: fc.array(fc.tuple(fc.constantFrom('', '', 'a/', 'b/', 'a/b/', 'build/'), ruleFile), {
    minLength: 1,
    maxLength: 4,
  }),
  exclude: ruleFile,
  trackedCount: fc.nat(5),
});

test('the scan and the path filter agree with git on random trees', () => {
  const root = repository();
  git(root, 'init', '--quiet');
  const agrees = ({ files, ruleFiles, exclude, trackedCount }) => {
    for (const name of readdirSync(root)) if (name !== '.git') rmSync(join(root, name), { recursive: true });
    rmSync(join(root, '.git/index'), { force: true });
    const rules = Object.fromEntries(ruleFiles.map(([at, text]) => [`${at}.gitignore`, text]));
    writeFiles(root, { ...named('a/c', ...files), ...rules, '.git/info/exclude': '' });

    const untracked = listedByGit(root);
    renameSync(join(root, '.git'), join(root, '../aside'));
    const withoutGit = [kept(root), kept(join(root, 'a'))];
    renameSync(join(root, '../aside'), join(root, '.git'));
    const under = (paths) => paths.filter((path) => path.startsWith('a/')).map((path) => path.slice(2));
    expect(withoutGit[0]).toEqual(untracked);
    if (under(untracked).length > 0) expect(withoutGit[1]).toEqual(under(untracked));

    writeFileSync(join(root, '.git/info/exclude'), exclude);
    git(root, 'update-index', '--add', '--', ...files.slice(0, trackedCount));
    const listed = listedByGit(root);
    expect(kept(root)).toEqual(listed);
    if (under(listed).length > 0) expect(kept(join(root, 'a'))).toEqual(under(listed));
    const filter = createPathFilter(root, NO_RULES);
    expect(files.filter((path) => !filter(path, false))).toEqual(files.filter((path) => listed.includes(path)));
  };
  fc.assert(fc.property(tree, agrees), { seed: 20_261, numRuns: 20 });
}, 120_000);

test.each([
  ['version 2', [], ['--index-version', '2']],
  ['version 3', [], ['--skip-worktree', 'logs/a.log']],
  ['version 4', [], ['--index-version', '4']],
  ['SHA-256', ['--object-format=sha256'], ['--index-version', '4']],
  ['two files', [], ['--split-index']],
])('tracked files that a rule matches are kept, with an index of %s', (_, initFlags, indexFlags) => {
  const tracked = [`logs/${'long'.repeat(50)}.log`, 'logs/a.log', 'logs/é.log', 'z.log'];
  const root = repository(named(...tracked));
  git(root, 'init', '--quiet', ...initFlags);
  git(root, 'add', '.');
  git(root, 'update-index', ...indexFlags);
  writeFiles(root, { '.gitignore': 'logs/\n*.log', ...named('logs/new.txt', 'new.log') });
  expect(kept(root)).toEqual(sortedDistinct(['.gitignore', ...tracked]));
});

test('a damaged index is reported and the scan goes on', () => {
  const root = gitRepository({ '.gitignore': '*.log', 'a.py': '' });
  writeFiles(root, { 'a.log': '', '.git/index': 'DIRC\0\0\0\x02\x7f\0\0\0' });
  const scan = scanTree(root, NO_RULES);
  expect(scan.files.map(({ path }) => path)).toEqual(['.gitignore', 'a.py']);
  expect(scan.diagnostics).toEqual([{ message: expect.stringContaining('Cannot read the git index') }]);
});

test('a worktree has its own index and the shared exclude file, and is not mapped twice', () => {
  const root = gitRepository(named('a.py'));
  const worktree = join(root, 'trees/next');
  git(root, 'worktree', 'add', '--quiet', worktree);
  commit(worktree, named('tracked.tmp'));
  writeFiles(root, { '.git/info/exclude': '*.tmp', ...named('tracked.tmp', 'trees/next/other.tmp') });
  expect(kept(worktree)).toEqual(['a.py', 'tracked.tmp']);
  expect(reasons(root)).toEqual({ 'tracked.tmp': 'ignored', 'trees/next/': 'ignored' });
});

test('a submodule follows its own rules, not those around it', () => {
  const library = gitRepository({ '.gitignore': '*.tmp', 'notes.log': '' });
  const root = gitRepository({ '.gitignore': '*.log' });
  git(root, '-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', library, 'lib');
  writeFiles(root, named('lib/new.log', 'lib/new.tmp'));
  expect(kept(root)).toEqual(['.gitignore', '.gitmodules', 'lib/.gitignore', 'lib/new.log', 'lib/notes.log']);
});

test('a root that the checkout around it ignores is mapped by its own rules', () => {
  const root = gitRepository({
    '.gitignore': 'work/\n*.py',
    'work/app/.gitignore': '*.log',
    ...named('work/app/a.py', 'work/app/a.log'),
  });
  expect(kept(join(root, 'work/app'))).toEqual(['.gitignore', 'a.py']);
});
