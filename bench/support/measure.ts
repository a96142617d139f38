import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ProgramOptions, runProgram } from './run.js';
import { scratchFolder } from './scratch.js';

export interface Measurement {
  seconds: number;
  cpuSeconds: number;
  /** The peak of the largest single process. */
  megabytes: number;
  stdout: string;
}

const REPORT = join(scratchFolder(), 'time');

/** One whole process, start-up included. Needs GNU time. */
export function measure(command: readonly string[], options: ProgramOptions = {}): Measurement {
  const start = performance.now();
  const stdout = runProgram('time', ['--format=%U %S %M', `--output=${REPORT}`, ...command], options);
  const seconds = (performance.now() - start) / 1000;
  const [user = 0, system = 0, kilobytes = 0] = readFileSync(REPORT, 'utf8').split(' ').map(Number);
  return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024, stdout };
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1] ?? Number.NaN;
}
