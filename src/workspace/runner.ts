import { fork } from 'node:child_process';
import { Worker } from 'node:worker_threads';
import { errorMessage } from '../base/errors.js';
import { packageFile } from '../base/installation.js';
import type { Task, TaskResult } from './task.js';

/** V8's flags hold for a whole process, so a grammar that must not be optimised needs a process of its own. */
export type RunnerKind = 'thread' | 'process';

export interface Runner {
  send(task: Task): void;
  stop(): void;
}

export interface RunnerEvents {
  onResult(result: TaskResult): void;
  onDeath(cause: string): void;
}

export type RunnerStarter = (kind: RunnerKind, events: RunnerEvents) => Runner;

const WORKER_SCRIPT = packageFile('dist/worker.js');

/** A runner never keeps this process alive by itself; the deadline of a running task does. */
export function startRunner(kind: RunnerKind, { onResult, onDeath }: RunnerEvents): Runner {
  const worker =
    kind === 'thread'
      ? new Worker(WORKER_SCRIPT, { execArgv: [] })
      : fork(WORKER_SCRIPT, {
          execArgv: ['--liftoff-only'],
          serialization: 'advanced',
          stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        });
  const events: NodeJS.EventEmitter = worker;
  events.on('message', onResult);
  events.on('error', (error) => onDeath(errorMessage(error)));
  events.on('exit', () => onDeath('the worker ended'));
  worker.unref();
  if (worker instanceof Worker)
    return { send: (task) => worker.postMessage(task), stop: () => void worker.terminate() };
  worker.channel?.unref();
  return { send: (task) => worker.send(task, () => {}), stop: () => worker.kill('SIGKILL') };
}
