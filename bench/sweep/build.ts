/** Cold builds with the real command. */
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { decode } from '@toon-format/toon';
import { groupBy } from '../../src/base/collections.js';
import { errorMessage } from '../../src/base/errors.js';
import { type Attempt, attempt, MEASURED_NODE } from '../support/measure.js';
import { BIN } from '../support/optimo.js';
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
  const flags = ['--quiet', '--no-summarize', '--path', root, '--output', mapPathIn(root)];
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

/** The CPU time of a build that loads the same grammars as this code needs, and has next to nothing to read. */
export function startUpSeconds(root: string, code: readonly FileSummary[], allowedSeconds: number): number {
  const tree = scratchFolder();
  for (const files of groupBy(code, ({ language }) => language).values()) {
    const smallest = files.reduce((left, right) => (bytesOf(root, right) < bytesOf(root, left) ? right : left));
    const start = readFileSync(join(root, smallest.path)).subarray(0, START_UP_BYTES);
    writeFileSync(join(tree, basename(smallest.path)), start);
  }
  return buildCold(tree, allowedSeconds).cpuSeconds;
}
