import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type ProgramOptions, runProgram, tryProgram } from './run.js';
import { scratchFolder } from './scratch.js';

export interface Measurement {
  seconds: number;
  cpuSeconds: number;
  /** The peak of the largest single process. */
  megabytes: number;
  stdout: string;
}

/** A run that may have gone wrong. */
export interface Attempt extends Measurement {
  stderr: string;
  /** How it ended, unless that was with status 0. */
  problem?: string;
}

const REPORT = join(scratchFolder(), 'time');
const TIME_OPTIONS = ['--quiet', '--format=%U %S %M', `--output=${REPORT}`];

/** Node, such that the CPU time of the processes that it starts is counted too. */
export const MEASURED_NODE: readonly string[] = [
  process.execPath,
  '--require',
  fileURLToPath(new URL('wait-for-children.cjs', import.meta.url)),
];

function usageSince(start: number): Omit<Measurement, 'stdout'> {
  const seconds = (performance.now() - start) / 1000;
  const [user = 0, system = 0, kilobytes = 0] = readFileSync(REPORT, 'utf8').split(' ').map(Number);
  return { seconds, cpuSeconds: user + system, megabytes: kilobytes / 1024 };
}

/** One whole process, start-up included. Needs GNU time. */
export function measure(command: readonly string[], options: ProgramOptions = {}): Measurement {
  const start = performance.now();
  const stdout = runProgram('time', [...TIME_OPTIONS, ...command], options);
  return { ...usageSince(start), stdout };
}

/** As `measure`, but the process is killed after `allowedSeconds`, and a failure is a result. Needs GNU timeout. */
export function attempt(command: readonly string[], allowedSeconds: number): Attempt {
  // In the foreground, Ctrl-C still reaches the command.
  const deadline = ['timeout', '--foreground', '--signal=KILL', String(allowedSeconds)];
  const start = performance.now();
  const { status, signal, stdout, stderr } = tryProgram('time', [...TIME_OPTIONS, ...deadline, ...command]);
  const usage = usageSince(start);
  if (status === 0) return { ...usage, stdout, stderr };
  const problem =
    usage.seconds >= allowedSeconds ? `did not finish in ${allowedSeconds} s` : `ended with ${signal ?? status}`;
  return { ...usage, stdout, stderr, problem };
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1] ?? Number.NaN;
}
