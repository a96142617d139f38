/** Cost per megabyte of a tree against a part of it. Usage: [shapes|linux]... */
import { linkSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sumOf } from '../../src/base/collections.js';
import { formatCount } from '../../src/base/text.js';
import { formatTable } from '../../src/cli/table.js';
import { corpus, filesBelow } from '../corpora.js';
import { type Measurement, measure } from '../support/measure.js';
import { BIN } from '../support/optimo.js';
import { scratchFolder } from '../support/scratch.js';
import { SHAPES, writeShape } from './shapes.js';

function optimo(root: string, ...args: string[]): Measurement {
  return measure([process.execPath, BIN, '--quiet', '--path', root, ...args]);
}

function row(name: string, { seconds, megabytes }: Measurement, note: string = ''): string[] {
  return [name, `${seconds.toFixed(1)} s`, `${formatCount(megabytes)} MB`, note];
}

function report(name: string, whole: string, part: string, queries: readonly string[][]): void {
  const [small, large] = [part, whole].map((root) => {
    const megabytes = sumOf(filesBelow(root), (path) => statSync(join(root, path)).size) / 1e6;
    const run = optimo(root, 'build');
    return { run, megabytes, cost: run.seconds / megabytes };
  });
  if (!small || !large) return;
  const rows = [
    row(`build a part (${small.megabytes.toFixed(1)} MB)`, small.run),
    row(
      `build (${large.megabytes.toFixed(1)} MB)`,
      large.run,
      `${(large.cost / small.cost).toFixed(2)} times the part's cost per MB`,
    ),
    row('rebuild', optimo(whole, 'build')),
    ...queries.map((args) => row(`query ${args.join(' ')}`, optimo(whole, 'query', ...args))),
    row('view', optimo(whole, 'view', '--no-open')),
  ];
  console.log(`${name}\n${formatTable(rows, [1, 2])}\n`);
  for (const root of [part, whole]) rmSync(root, { recursive: true });
}

/** Every `step`th file, by hard links, which needs the temporary folder to be on the corpus's file system. */
function everyNth(root: string, step: number): string {
  const sample = scratchFolder();
  // Debian's packaging adds a rule to the top `.gitignore` that ignores the whole tree.
  for (const path of filesBelow(root).filter((path, at) => at % step === 0 && path !== '.gitignore')) {
    mkdirSync(dirname(join(sample, path)), { recursive: true });
    linkSync(join(root, path), join(sample, path));
  }
  return sample;
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : ['shapes', 'linux'];
for (const shape of wanted.includes('shapes') ? SHAPES : []) {
  const queries = [['cycles'], ['callers', 'f1'], ['impact', shape.impact ?? 'f1']];
  report(
    `${formatCount(shape.size)} ${shape.name}`,
    writeShape(shape, shape.size),
    writeShape(shape, shape.size / 5),
    queries,
  );
}
if (wanted.includes('linux')) {
  const queries = [
    ['symbol', 'kmem_cache_alloc'],
    ['callers', 'fs/read_write.c:vfs_read'],
    ['importers', 'include/linux/fs.h'],
    ['cycles'],
  ];
  report('Linux', everyNth(corpus('linux'), 1), everyNth(corpus('linux'), 10), queries);
}
