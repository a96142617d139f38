/** Cold builds with the real command. */
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { decode } from '@toon-format/toon';
import { groupBy } from '../../src/base/collections.js';
import { errorMessage } from '../../src/base/errors.js';
import { type Attempt, attempt, MEASURED_NODE } from '../support/measure.js';
import { BIN } from '../support/optimo.js';
import { runProgram } from '../support/run.js';
import { scratchFolder } from '../support/scratch.js';
import type { FileSummary } from './steps.js';

/** Enough to load a language's grammar, and too little to hide what a slow file costs. */
const START_UP_BYTES = 1000;

export function mapPathIn(root: string): string {
  return join(root, 'context.toon');
}

/** Writes the map and the cache into `root`. Whatever it prints on stderr is a warning or an error. */
export function buildCold(root: string, allowedSeconds: number): Attempt {
  rmSync(join(root, '.optimo', 'cache'), { recursive: true, force: true });
  // Each worker loads its grammars anew, so with one a core the cost would depend on the machine.
  const flags = ['--workers', '1', '--quiet', '--no-summarize', '--path', root, '--output', mapPathIn(root)];
  return attempt([...MEASURED_NODE, BIN, 'build', ...flags], allowedSeconds);
}

export function faultsOfMap(text: string): string[] {
  try {
    decode(text, { strict: true });
    return [];
  } catch (error) {
    return [`the map does not decode: ${errorMessage(error)}`];
  }
}

export function bytesOf(root: string, { path }: FileSummary): number {
  return statSync(join(root, path)).size;
}

/** A git repository that makes a build load the same grammars and readers as `files` do, and has next to nothing to read. */
export function startUpTree(root: string, files: readonly FileSummary[]): string {
  const tree = scratchFolder();
  runProgram('git', ['init', '--quiet', tree]);
  // A hidden file may be an ignore file or a config, which would change the build. An empty one may load nothing.
  const usable = files.filter((file) => !basename(file.path).startsWith('.') && bytesOf(root, file) > 0);
  for (const group of groupBy(usable, ({ language }) => language).values()) {
    const smallest = group.reduce((left, right) => (bytesOf(root, right) < bytesOf(root, left) ? right : left));
    const start = readFileSync(join(root, smallest.path)).subarray(0, START_UP_BYTES);
    writeFileSync(join(tree, basename(smallest.path)), start);
  }
  return tree;
}
