/** Starting, asking after and stopping a watcher in another process. */
import { fork } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { OptimoError } from '../../base/errors.js';
import { packageFile } from '../../base/installation.js';
import { printable } from '../../base/text.js';
import { isRunning, lockHolder, removeLock } from '../../watch/lock.js';
import { LOG_PATH, readLog } from '../../watch/log.js';
import type { Invocation } from '../command.js';
import type { WatchFlags } from './watch.js';

/** A daemon's one message to the process that started it. */
export type StartReport = { started: true } | { failure: string };

/** How long `--detach` waits for the first build, and `--stop` for the end. */
const PATIENCE_MS = 15_000;

function asArguments(values: object): string[] {
  return Object.entries(values).flatMap(([key, value]) => {
    const flag = `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
    if (value === undefined) return [];
    if (value === false) return [flag.replace('--', '--no-')];
    return value === true ? [flag] : [value].flat().map((each) => `${flag}=${each}`);
  });
}

export function printStatus({ root, globals, terminal }: Invocation<WatchFlags>): number {
  const holder = lockHolder(root);
  const last = readLog(root).at(-1);
  if (globals.json)
    terminal.printJson({ running: holder !== undefined, pid: holder?.pid, since: holder?.since, log: LOG_PATH, last });
  else if (holder)
    terminal.print(
      printable(`Running as process ${holder.pid} since ${holder.since}. Log: ${LOG_PATH}\n${last ?? ''}`),
    );
  else terminal.print('Not running. Start it with `optimo watch --detach`.');
  return holder ? 0 : 1;
}

export async function stopWatcher({ root, globals, terminal }: Invocation<WatchFlags>): Promise<undefined> {
  const holder = lockHolder(root);
  removeLock(root);
  const deadline = performance.now() + PATIENCE_MS;
  while (holder && isRunning(holder)) {
    if (performance.now() > deadline)
      throw new OptimoError(`Process ${holder.pid} is still busy. It will stop when its build ends.`);
    await sleep(25);
  }
  if (globals.json) terminal.printJson({ stopped: holder !== undefined, pid: holder?.pid });
  else terminal.note(holder ? `Stopped process ${holder.pid}.` : 'No watcher is running here.');
}

async function startDaemon(invocation: Invocation<WatchFlags>): Promise<void> {
  const { root, flags, globals } = invocation;
  // A wrong config is reported here, with its own exit code.
  await invocation.openWorkspace({ cache: false });
  const { output, workers, include, exclude } = globals;
  const args = asArguments({ ...flags, detach: undefined, path: root, output, workers, include, exclude });
  // Windows cannot delete a folder that is a process's current one.
  const daemon = fork(packageFile('bin/optimo.js'), ['watch', ...args], {
    cwd: packageFile('.'),
    detached: true,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const report = await new Promise<StartReport>((resolve) => {
    daemon.once('message', resolve);
    daemon.once('error', (error) => resolve({ failure: error.message }));
    daemon.once('disconnect', () =>
      resolve({ failure: 'The daemon ended as it started. Run `optimo watch` to see why.' }),
    );
    setTimeout(resolve, PATIENCE_MS, { started: true }).unref();
  });
  if (daemon.connected) daemon.disconnect();
  daemon.unref();
  // Losing a race to another daemon leaves the root watched all the same.
  if ('failure' in report && [undefined, daemon.pid].includes(lockHolder(root)?.pid))
    throw new OptimoError(report.failure);
}

export async function detach(invocation: Invocation<WatchFlags>): Promise<undefined> {
  const { root, globals, terminal } = invocation;
  const wasRunning = lockHolder(root) !== undefined;
  if (!wasRunning) await startDaemon(invocation);
  const pid = lockHolder(root)?.pid;
  if (globals.json) terminal.printJson({ running: true, started: !wasRunning, pid, log: LOG_PATH });
  else
    terminal.note(
      `${wasRunning ? 'Already watching' : 'Watching'} as process ${pid}. Stop it with \`optimo watch --stop\`.`,
    );
}
