/** The real watcher on Django: how soon a save is in the map, and whether memory grows over many edits. Needs /proc. */
import { spawn } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { formatTable } from '../../src/cli/table.js';
import { corpus, filesBelow } from '../corpora.js';
import { measure, median } from '../support/measure.js';
import { BIN } from '../support/optimo.js';
import { scratchCopy } from '../support/scratch.js';

const DEFAULT_DEBOUNCE_MS = 2000;
const TIMED_SAVES = 9;
const EDITS = 1000;

const root = scratchCopy(corpus('django'));
const paths = filesBelow(root).filter((path) => path.endsWith('.py'));
let edits = 0;

/** Adds a definition in place of the last one that it added there, so the tree does not grow. */
function edit(): void {
  const location = join(root, paths[(edits++ * 37) % paths.length] as string);
  const text = readFileSync(location, 'utf8').replace(/\ndef edited\d+.*\n$/, '');
  writeFileSync(location, `${text}\ndef edited${edits}(value): pass\n`);
}

async function watching(
  debounce: number,
  work: (built: () => Promise<unknown>, pid: number) => Promise<void>,
): Promise<void> {
  const watcher = spawn(process.execPath, [BIN, 'watch', '--json', '--debounce', String(debounce)], { cwd: root });
  const builds = createInterface(watcher.stdout)[Symbol.asyncIterator]();
  try {
    await builds.next();
    await work(() => builds.next(), watcher.pid as number);
  } finally {
    watcher.kill();
    await new Promise((resolve) => watcher.once('exit', resolve));
  }
}

async function millisecondsAfter(debounce: number): Promise<number> {
  const delays: number[] = [];
  await watching(debounce, async (built) => {
    for (let save = 0; save < TIMED_SAVES; save++) {
      edit();
      const start = performance.now();
      await built();
      delays.push(performance.now() - start - debounce);
    }
  });
  return median(delays);
}

const colds = [1, 2, 3].map(() => {
  rmSync(join(root, '.optimo'), { recursive: true, force: true });
  return 1000 * measure([process.execPath, BIN, 'build'], { cwd: root }).seconds;
});
const rows = [['Cold build', `${median(colds).toFixed(0)} ms`]];
for (const debounce of [DEFAULT_DEBOUNCE_MS, 0]) {
  const delay = await millisecondsAfter(debounce);
  rows.push([
    `In the map after a debounce of ${debounce} ms`,
    `${delay.toFixed(0)} ms`,
    `${(delay / median(colds)).toFixed(3)} of a cold build`,
  ]);
}
await watching(5, async (built, pid) => {
  const samples: number[] = [];
  for (let count = 1; count <= EDITS; count++) {
    edit();
    await built();
    samples.push(Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024);
    if (count % 200 === 0)
      rows.push([`Memory over edits ${count - 199} to ${count}`, `${median(samples.splice(0)).toFixed(0)} MB`]);
  }
});
console.log(formatTable(rows, [1]));
