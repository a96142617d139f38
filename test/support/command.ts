import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { cleanEnv } from './repository.js';

export const BIN = fileURLToPath(new URL('../../bin/optimo.js', import.meta.url));

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  env?: NodeJS.ProcessEnv;
  input?: string;
}

/** Starts the real command in `root`. */
export function start(root: string, args: string[], options: RunOptions = {}): ChildProcessWithoutNullStreams {
  return spawn(process.execPath, [BIN, ...args], { cwd: root, env: { ...cleanEnv, ...options.env } });
}

export function finished(child: ChildProcessWithoutNullStreams): Promise<Outcome> {
  const outcome = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      outcome[name] += text;
    });
  }
  return new Promise((resolve) => child.on('close', (code) => resolve({ code, ...outcome })));
}

/** Runs the real command in `root` to its end. */
export function optimo(root: string, args: string[], options: RunOptions = {}): Promise<Outcome> {
  const child = start(root, args, options);
  child.stdin.on('error', () => {}).end(options.input);
  return finished(child);
}
