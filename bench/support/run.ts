import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { errorCode, OptimoError } from '../../src/base/errors.js';

export interface ProgramOptions {
  cwd?: string;
  input?: string;
  env?: NodeJS.ProcessEnv;
}

/** Runs a program to its end, with no shell, and gives how it ended. Only a missing program throws. */
export function tryProgram(
  program: string,
  args: readonly string[],
  options: ProgramOptions = {},
): SpawnSyncReturns<string> {
  const env = { ...process.env, ...options.env };
  const result = spawnSync(program, args, { ...options, env, encoding: 'utf8', maxBuffer: 2 ** 31 - 1 });
  if (errorCode(result.error) === 'ENOENT')
    throw new OptimoError(`${program} is not installed. Install it and try again.`);
  return result;
}

/** Runs a program and gives what it printed. Any failure throws. */
export function runProgram(program: string, args: readonly string[], options: ProgramOptions = {}): string {
  const result = tryProgram(program, args, options);
  if (result.status === 0) return result.stdout;
  const cause = result.stderr?.trim() || result.error?.message || `it ended with ${result.signal ?? result.status}`;
  throw new OptimoError(`${[program, ...args].join(' ')} failed:\n${cause}`);
}
