import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { renderMap } from '../../src/map/map.js';
import { BIN, optimo, optimoProcess, start } from '../support/command.js';
import { workspaceAt } from '../support/index.js';
import { waitingTest, whenTestEnds } from '../support/lifetime.js';
import { cleanEnv, readFile, repository, writeFiles } from '../support/repository.js';

const tree = (word: string) =>
  Object.fromEntries(
    Array.from({ length: 30 }, (_, file) => [
      `m${file}.py`,
      Array.from({ length: 12 }, (_, at) => `def ${word}_${file}_${at}(a): ...\n`).join(''),
    ]),
  );

async function cleanMap(root: string): Promise<string> {
  return (await optimo(root, ['build', '--no-cache', '--output', '-'])).stdout;
}

/** An environment in which the command and each of its workers run `hook` before each call of these `node:fs` functions. */
function withFault(root: string, functions: string[], hook: string): NodeJS.ProcessEnv {
  writeFiles(dirname(root), {
    'fault.cjs': `const fs = require('node:fs'); let calls = 0;
      const isWorker = !require('node:worker_threads').isMainThread || process.send !== undefined;
      for (const name of ${JSON.stringify(functions)}) {
        const real = fs[name];
        fs[name] = (...args) => { const path = String(args[0]); ${hook}; return real(...args); };
      }
      require('node:module').syncBuiltinESMExports();`,
  });
  return { NODE_OPTIONS: `--require=${JSON.stringify(join(dirname(root), 'fault.cjs'))}` };
}

waitingTest('a kill before any write leaves the old map or the new, and the next run is right', async () => {
  const root = repository(tree('old'));
  await optimo(root, ['build']);
  const before = readFile(root, 'context.toon');
  const env = withFault(
    root,
    ['writeFileSync', 'appendFileSync', 'renameSync'],
    `if (++calls === +process.env.KILL_AT) process.kill(process.pid, 'SIGKILL')`,
  );
  const afterOf = (word: string) => before.replaceAll(/\bold_/g, `${word}_`);
  const drafts = () => readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('-tmp'));
  const survivors: string[] = [];
  // Each run has new work, so it makes every write again and is killed one write later, until one runs to its end.
  for (let write = 1; ; write++) {
    writeFiles(root, { ...tree(`new${write}`), 'context.toon': before });
    const [code, signal] = await once(start(root, ['build'], { env: { ...env, KILL_AT: String(write) } }), 'exit');
    const map = readFile(root, 'context.toon');
    if (code === 0) {
      expect(map).toBe(await cleanMap(root));
      break;
    }
    expect(signal).toBe('SIGKILL');
    expect([before, afterOf(`new${write}`)]).toContain(map);
    survivors.push(map === before ? 'old' : 'new');
    if (drafts().some((name) => name.startsWith('.context.toon'))) survivors.push('draft');
    const next = await workspaceAt(root, { cache: 'read' });
    expect(renderMap(await next.refresh()).chunks.join('')).toBe(afterOf(`new${write}`));
  }
  // Kills fell before the map was written, while it was, and after.
  expect(new Set(survivors)).toEqual(new Set(['old', 'draft', 'new']));
  expect(drafts()).toEqual([]);
});

waitingTest('several builds and a daemon at once agree', async () => {
  const root = repository(tree('old'));
  const watcher = start(root, ['watch', '--debounce', '10']);
  whenTestEnds(() => void watcher.kill('SIGKILL'));
  await new Promise((resolve) => watcher.stderr.once('data', resolve));
  const before = readFile(root, 'context.toon');
  const seen = new Set<string>();
  const reader = setInterval(() => seen.add(readFile(root, 'context.toon')), 2);
  writeFiles(root, { 'm0.py': 'def changed(): ...\n' });
  const outcomes = await Promise.all([1, 2, 3].map(() => optimoProcess(root, ['build'])));
  clearInterval(reader);
  const after = await cleanMap(root);
  expect(outcomes.map((outcome) => outcome.code)).toEqual([0, 0, 0]);
  expect([...seen].filter((text) => text !== before && text !== after)).toEqual([]);
  expect((await optimo(root, ['build', '--output', '-'])).stdout).toBe(after);
});

waitingTest('a file that vanishes, cannot be read, or crashes or hangs its worker costs no other file', async () => {
  const names = ['vanishes-early', 'vanishes-late', 'locked', 'crashes', 'hangs'];
  const root = repository({
    ...tree('f'),
    ...Object.fromEntries(names.map((name) => [`${name}.py`, 'def kept(a): ...\n'])),
  });
  const env = withFault(
    root,
    ['lstatSync', 'openSync'],
    `const once = () => !fs.existsSync(path + '.png') && !fs.writeFileSync(path + '.png', '');
     if (path.endsWith(isWorker ? 'late.py' : 'early.py') && fs.existsSync(path)) fs.unlinkSync(path);
     if (isWorker && path.endsWith('locked.py')) throw Object.assign(new Error('denied'), { code: 'EACCES' });
     if (isWorker && path.endsWith('crashes.py') && once()) process.exit(1);
     if (isWorker && path.endsWith('hangs.py') && once()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)`,
  );
  const { code, stdout, stderr } = await optimoProcess(root, ['build', '--format', 'json'], {
    env: { ...env, OPTIMO_PARSE_TIMEOUT: '4' },
  });
  const { files, skipped } = JSON.parse(stdout);
  const troubled = files
    .filter((file) => file.parsed !== 'full')
    .map((file) => [file.path, file.parsed, file.symbols[0].signature]);
  expect([code, files.length, skipped]).toEqual([0, 32, [{ path: 'locked.py', reason: 'unreadable' }]]);
  expect(troubled).toEqual([
    ['crashes.py', 'regex', 'kept(a)'],
    ['hangs.py', 'regex', 'kept(a)'],
  ]);
  expect(stderr).toMatch(/crashes\.py: not parsed[\s\S]*hangs\.py: not parsed \(it took too long\)/);
  for (const name of ['crashes', 'hangs']) rmSync(join(root, `${name}.py.png`));
  expect(JSON.parse((await optimo(root, ['stats', '--json'])).stdout).coverage).toMatchObject({ full: 33, regex: 0 });
});

test.skipIf(process.platform === 'win32')('a disk that fills up leaves the old map whole', async () => {
  const root = repository({ ...tree('new'), 'context.toon': 'optimo: 1\n' });
  // The kernel refuses to grow any file past the limit, as it does on a full disk.
  const full = spawnSync('sh', ['-c', 'ulimit -f 2; exec "$0" "$1" build', process.execPath, BIN], {
    cwd: root,
    env: cleanEnv,
    encoding: 'utf8',
  });
  expect(full).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: Cannot write .*context\.toon: .*\n$/),
  });
  expect(readFile(root, 'context.toon')).toBe('optimo: 1\n');
  await optimo(root, ['build']);
  expect(readFile(root, 'context.toon')).toBe(await cleanMap(root));
});
