import { spawn } from 'node:child_process';
import { existsSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, vi } from 'vitest';
import { renderMap } from '../../src/map/map.js';
import { isRunning } from '../../src/watch/lock.js';
import { finished, optimo, optimoProcess, start } from '../support/command.js';
import { workspaceAt } from '../support/index.js';
import { waitingTest, whenTestEnds } from '../support/lifetime.js';
import { commit, git, gitRepository, readFile, repository, writeFiles } from '../support/repository.js';

const LOCK = '.optimo/cache/watch.lock';
const LOG = '.optimo/cache/watch.log';
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 20 });
const mapHas = (root: string, text: string) => eventually(() => expect(readFile(root, 'context.toon')).toContain(text));
const mapLacks = (root: string, text: string) =>
  eventually(() => expect(readFile(root, 'context.toon')).not.toContain(text));
const writes = (root: string) =>
  readFile(root, LOG)
    .split('\n')
    .filter((line) => line.includes('context.toon')).length;

async function daemon(root: string, args: string[] = ['--debounce', '50'], env: NodeJS.ProcessEnv = {}) {
  expect(await optimoProcess(root, ['watch', '--detach', ...args], { env })).toMatchObject({ code: 0 });
  const holder = JSON.parse(readFile(root, LOCK));
  whenTestEnds(() => void (isRunning(holder) && process.kill(holder.pid, 'SIGKILL')));
  return holder;
}

async function expectCleanBuild(root: string) {
  const clean = renderMap(await (await workspaceAt(root, { cache: false })).refresh()).chunks.join('');
  await eventually(() => expect(readFile(root, 'context.toon')).toBe(clean));
}

waitingTest('the daemon follows saves, folders, branches and rules, and equals a clean build', async () => {
  const root = gitRepository({
    'a.py': 'def one(): ...\n',
    '.gitignore': 'hidden/\n.optimo\ncontext.toon\n',
    'hidden/h.py': 'def hidden(): ...\n',
  });
  await daemon(root);
  await mapHas(root, 'one()');

  writeFiles(root, { 'a.py.tmp': 'def saved(): ...\n' });
  renameSync(join(root, 'a.py.tmp'), join(root, 'a.py'));
  await mapHas(root, 'saved()');
  writeFiles(root, { 'new/deep/b.py': 'def fresh(): ...\n' });
  await mapHas(root, 'fresh()');
  rmSync(join(root, 'new'), { recursive: true });
  writeFiles(root, { 'new/deep/b.py': 'def again(): ...\n' });
  await mapHas(root, 'again()');
  writeFiles(root, { 'new/deep/b.py': 'def edited(): ...\n' });
  await mapHas(root, 'edited()');

  commit(root);
  git(root, 'checkout', '--quiet', 'HEAD~1');
  await mapLacks(root, 'new/deep');
  git(root, 'checkout', '--quiet', 'main');
  await mapHas(root, 'edited()');

  writeFiles(root, { '.gitignore': '.optimo\ncontext.toon\n' });
  await mapHas(root, 'hidden()');
  writeFiles(root, { 'hidden/h.py': 'def watched(): ...\n' });
  await mapHas(root, 'watched()');
  writeFiles(root, { '.git/info/exclude': 'hidden/\n' });
  await mapLacks(root, 'watched()');

  writeFiles(root, { '.optimo.json': '{"ignor": []}' });
  await eventually(() => expect(readFile(root, LOG)).toContain('unknown key'));
  writeFiles(root, {
    '.optimo.json': '{"ignore": ["new/", "tsconfig.json"]}',
    'main.ts': "import '@/lib';",
    'src/lib.ts': '',
  });
  await mapLacks(root, 'edited()');
  writeFiles(root, { 'tsconfig.json': '{"compilerOptions": {"paths": {"@/*": ["./src/*"]}}}' });
  await mapHas(root, 'upstream: lib');
  writeFiles(root, { '.optimo.json': '{}' });
  await mapHas(root, 'edited()');
  writeFiles(root, { 'new/deep/b.py': 'def last(): ...\n' });
  await mapHas(root, 'last()');

  rmSync(join(root, 'context.toon'));
  await expectCleanBuild(root);
});

waitingTest('a burst is one rebuild, ignored files cause none, and constant writes cannot starve it', async () => {
  const root = repository({ 'a.py': '', '.gitignore': 'out/\n*.log\n', 'out/x.py': '' });
  await daemon(root, ['--debounce', '400']);
  for (let number = 0; number < 30; number++) writeFiles(root, { [`f${number}.py`]: `def f${number}(): ...\n` });
  await mapHas(root, 'f29()');
  writeFiles(root, { 'out/x.py': 'def x(): ...\n', 'debug.log': 'x' });
  await new Promise((resolve) => setTimeout(resolve, 1200));
  expect(writes(root)).toBe(2);

  // These also land during rebuilds.
  let edits = 0;
  const writer = setInterval(() => writeFiles(root, { 'a.py': `def busy${edits++}(): ...\n` }), 5);
  await mapHas(root, 'busy').finally(() => clearInterval(writer));
  await expectCleanBuild(root);
});

waitingTest('there is one watcher a root; a stale lock is recovered and no other process is touched', async () => {
  const root = repository({ 'a.py': '', [LOG]: 'old line\n'.repeat(50_000) });
  const first = await daemon(root);
  expect(statSync(join(root, LOG)).size).toBeLessThan(256 * 1024);
  expect((await optimo(root, ['watch', '--detach'])).stderr).toContain(`Already watching as process ${first.pid}`);
  expect(await optimoProcess(root, ['watch'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('already watches'),
  });
  process.kill(first.pid, 'SIGKILL');
  await eventually(() => expect(isRunning(first)).toBe(false));

  const bystander = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
  whenTestEnds(() => void bystander.kill());
  writeFiles(root, { [LOCK]: JSON.stringify({ ...first, pid: bystander.pid }) });
  await optimo(root, ['watch', '--stop']);
  expect([bystander.exitCode, bystander.signalCode]).toEqual([null, null]);

  writeFiles(root, { [LOCK]: JSON.stringify(first) });
  const second = await daemon(root);
  expect(JSON.parse((await optimo(root, ['watch', '--status', '--json'])).stdout)).toMatchObject({
    running: true,
    pid: second.pid,
  });
  expect((await optimo(root, ['watch', '--stop'])).stderr).toBe(`Stopped process ${second.pid}.\n`);
  expect([isRunning(second), (await optimo(root, ['watch', '--status'])).code]).toEqual([false, 1]);
});

waitingTest('out of watches it says so and polls, and it ends when its root is deleted', async () => {
  const root = repository({ 'a.py': '' });
  writeFiles(dirname(root), {
    'no-watches.mjs': `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
      fs.watch = () => { throw Object.assign(new Error('limit'), { code: 'ENOSPC' }); }; syncBuiltinESMExports();`,
  });
  const holder = await daemon(root, undefined, {
    NODE_OPTIONS: `--import=${pathToFileURL(join(dirname(root), 'no-watches.mjs'))}`,
  });
  expect(readFile(root, LOG)).toContain('out of file watches');
  await eventually(() => expect(writes(root)).toBe(2));
  writeFiles(root, { 'sub/b.py': 'def polled(): ...\n' });
  await mapHas(root, 'polled()');
  rmSync(root, { recursive: true, maxRetries: 5 });
  await eventually(() => expect(isRunning(holder)).toBe(false));
  expect(existsSync(root)).toBe(false);
});

waitingTest(
  'in the foreground it logs lines and ends cleanly on Ctrl-C; a daemon that cannot start says why',
  async () => {
    const root = repository({ 'a.py': 'def one(): ...\n' });
    const child = start(root, ['watch']);
    const outcome = finished(child);
    await mapHas(root, 'one()');
    child.kill('SIGINT');
    expect(await outcome).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^[\d:]{8} Wrote context.toon: 1 file, \d+ tokens, \d+ ms\n$/),
    });
    expect(existsSync(join(root, LOCK))).toBe(false);
    expect(await optimoProcess(root, ['watch', '--detach', '--output', 'a.py'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('not an optimo map'),
    });
  },
);

waitingTest(
  'under CHOKIDAR_USEPOLLING an edit is seen, and a write that a full disk refused is made up for',
  async () => {
    const root = repository({ 'sub/a.py': 'def one(): ...\n' });
    const outside = dirname(root);
    writeFiles(outside, {
      'full-disk.mjs': `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
      const { renameSync } = fs;
      fs.renameSync = (...paths) => {
        if (fs.existsSync(new URL('full', import.meta.url))) throw Object.assign(new Error('full'), { code: 'ENOSPC' });
        renameSync(...paths);
      };
      syncBuiltinESMExports();`,
    });
    await daemon(root, undefined, {
      CHOKIDAR_USEPOLLING: 'true',
      NODE_OPTIONS: `--import=${pathToFileURL(join(outside, 'full-disk.mjs'))}`,
    });
    writeFiles(root, { '../full': '', 'sub/a.py': 'def edited(): ...\n' });
    await eventually(() => expect(readFile(root, LOG)).toContain('the disk is full'));
    expect(readFile(root, 'context.toon')).toContain('one()');
    rmSync(join(outside, 'full'));
    await mapHas(root, 'edited()');
  },
);
