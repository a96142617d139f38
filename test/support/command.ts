import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { reportFailure } from '../../src/cli/failure.js';
import { runProgram } from '../../src/cli/program.js';
import { runInProcess } from './index.js';
import { cleanEnv } from './repository.js';

export const BIN = fileURLToPath(new URL('../../bin/optimo.js', import.meta.url));

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  env?: NodeJS.ProcessEnv;
  input?: string | Buffer;
}

/** With streams, a test can talk to the command while it runs. */
interface InProcessOptions extends Pick<RunOptions, 'env'> {
  input?: RunOptions['input'] | Readable;
  output?: Writable;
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

/** Runs the real command to its end: for signals, workers, `NODE_OPTIONS`, help, and commands that overlap. */
export function optimoProcess(root: string, args: string[], options: RunOptions = {}): Promise<Outcome> {
  const child = start(root, args, options);
  child.stdin.on('error', () => {}).end(options.input);
  return finished(child);
}

function collector(chunks: Buffer[]): Writable {
  return new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
}

/** Changes the object in place, since `homedir` and child processes do not see another one. */
function setEnv(env: NodeJS.ProcessEnv): void {
  for (const name of Object.keys(process.env)) if (env[name] === undefined) delete process.env[name];
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value;
}

/** Gives this process the folder, environment and streams of a command. The result puts its own back. */
function enter(root: string, env: NodeJS.ProcessEnv, streams: Record<string, Readable | Writable>): () => void {
  const [ownFolder, ownEnv] = [process.cwd(), { ...process.env }];
  const ownStreams = Object.keys(streams).map((name) => [name, Object.getOwnPropertyDescriptor(process, name)]);
  process.chdir(root);
  setEnv(env);
  for (const [name, value] of Object.entries(streams)) Object.defineProperty(process, name, { value });
  return () => {
    Object.defineProperties(process, Object.fromEntries(ownStreams));
    setEnv(ownEnv);
    process.chdir(ownFolder);
  };
}

async function runHere(root: string, args: string[], { env, input = '', output }: InProcessOptions): Promise<Outcome> {
  const [stdout, stderr]: Buffer[][] = [[], []];
  const stdin = input instanceof Readable ? input : Readable.from([Buffer.from(input)], { objectMode: false });
  const leave = enter(
    root,
    { ...cleanEnv, ...env },
    { stdin, stdout: output ?? collector(stdout), stderr: collector(stderr) },
  );
  const code = await runProgram(args, runInProcess).catch(reportFailure).finally(leave);
  return { code, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() };
}

/** A process has one folder and one stdout, so commands take turns. */
let turn: Promise<unknown> = Promise.resolve();

/** Runs the command's source in this process, which costs a small part of starting it. */
export function optimo(root: string, args: string[], options: InProcessOptions = {}): Promise<Outcome> {
  const outcome = turn.then(() => runHere(root, args, options));
  turn = outcome.catch(() => {});
  return outcome;
}
