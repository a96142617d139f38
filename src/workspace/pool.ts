import { sumOf } from '../base/collections.js';
import { OptimoError } from '../base/errors.js';
import { extensionOf } from '../base/paths.js';
import { languageOf } from '../languages/registry.js';
import { type Runner, type RunnerKind, type RunnerStarter, startRunner } from './runner.js';
import { timeoutSeconds } from './setback.js';
import type { Task, TaskResult } from './task.js';

/** Tasks handed to a runner ahead of time, so that it never waits for the next. */
const LOOKAHEAD = 6;
/** Less work than this is done sooner than another runner could start. */
const BYTES_PER_RUNNER = 300_000;
/** Below this much work, optimising a grammar costs V8 more time than it saves, so a process without the optimiser does it all. */
const BYTES_WORTH_OPTIMISING = 500_000;

interface Job {
  task: Task;
  kind: RunnerKind;
  signal?: AbortSignal;
  settle(result: TaskResult): void;
  fail(error: Error): void;
}

interface Lane {
  kind: RunnerKind;
  runner: Runner;
  /** The first is the one that is running. */
  jobs: Job[];
  deadline?: NodeJS.Timeout;
}

/** A file with no extension may be a script in any language, which only its first line tells. */
function needsProcess({ job, path }: Task): boolean {
  if (job !== 'facts' && job !== 'code') return false;
  const { host, grammar = host?.grammar, name } = languageOf(path);
  return grammar?.baselineOnly ?? (name === 'text' && extensionOf(path) === '');
}

function bytesToOptimise(task: Task): number {
  return !needsProcess(task) && languageOf(task.path).grammar ? task.size : 0;
}

function allowedMilliseconds(task: Task): number {
  return Math.min(2 ** 31 - 1, 1000 * timeoutSeconds() * (1 + task.size / 2e6));
}

/** Runs tasks on several cores. A task that crashes or overruns its runner fails alone, and the runner is replaced. */
export class Pool {
  readonly #size: number;
  readonly #startRunner: RunnerStarter;
  readonly #lanes = new Set<Lane>();
  readonly #waiting: Record<RunnerKind, Job[]> = { thread: [], process: [] };
  readonly #waitingBytes: Record<RunnerKind, number> = { thread: 0, process: 0 };
  #isClosed = false;

  constructor(size: number, start: RunnerStarter = startRunner) {
    this.#size = size;
    this.#startRunner = start;
  }

  /** Calls `onResult` once for each task, in no fixed order. After `signal`, only the tasks under way are finished. */
  async run(
    tasks: readonly Task[],
    onResult: (task: Task, result: TaskResult) => void,
    signal?: AbortSignal,
  ): Promise<void> {
    signal?.throwIfAborted();
    if (tasks.length === 0) return;
    let remaining = tasks.length;
    const hasThread = [...this.#lanes].some(({ kind }) => kind === 'thread');
    const usesThreads = hasThread || sumOf(tasks, bytesToOptimise) >= BYTES_WORTH_OPTIMISING;
    await new Promise<void>((resolve, fail) => {
      // Jobs are taken from the end, so the largest start first and no core is left with one at the finish.
      for (const task of tasks.toSorted((left, right) => left.size - right.size)) {
        const settle = (result: TaskResult): void => {
          try {
            onResult(task, result);
            if (--remaining === 0) resolve();
          } catch (error) {
            fail(error);
          }
        };
        this.#enqueue({ task, kind: usesThreads && !needsProcess(task) ? 'thread' : 'process', signal, settle, fail });
      }
      this.#dispatch();
    });
  }

  close(): void {
    this.#isClosed = true;
    for (const lane of this.#lanes) this.#retire(lane);
    this.#dispatch();
  }

  #enqueue(job: Job): void {
    const { kind } = job;
    this.#waiting[kind].push(job);
    this.#waitingBytes[kind] += job.task.size;
  }

  #dispatch(): void {
    for (const kind of ['thread', 'process'] as const) {
      const waiting = this.#waiting[kind];
      if (this.#isClosed)
        waiting.splice(0).forEach((job) => void job.fail(new OptimoError('The workspace was closed.')));
      while (waiting.at(-1)?.signal?.aborted) {
        const job = this.#take(kind);
        job?.fail(job.signal?.reason);
      }
      if (waiting.length === 0) continue;
      const lanes = [...this.#lanes].filter((lane) => lane.kind === kind);
      const wanted = Math.min(this.#size, waiting.length, 1 + Math.floor(this.#waitingBytes[kind] / BYTES_PER_RUNNER));
      while (lanes.length < wanted) lanes.push(this.#open(kind));
      for (let depth = 1; depth <= LOOKAHEAD; depth++) {
        for (const lane of lanes) if (lane.jobs.length < depth) this.#feed(lane);
      }
    }
  }

  #take(kind: RunnerKind): Job | undefined {
    const job = this.#waiting[kind].pop();
    this.#waitingBytes[kind] -= job?.task.size ?? 0;
    return job;
  }

  #feed(lane: Lane): void {
    const job = this.#take(lane.kind);
    if (!job) return;
    lane.runner.send(job.task);
    if (lane.jobs.push(job) === 1) this.#startClock(lane);
  }

  #open(kind: RunnerKind): Lane {
    const runner = this.#startRunner(kind, {
      onResult: (result) => this.#finish(lane, result),
      onDeath: (failure) => this.#finish(lane, { failure }),
    });
    const lane: Lane = { kind, runner, jobs: [] };
    this.#lanes.add(lane);
    return lane;
  }

  #startClock(lane: Lane): void {
    clearTimeout(lane.deadline);
    const [job] = lane.jobs;
    if (!job) return;
    // After a pause, such as a suspended laptop, the answer may be waiting just behind the timer.
    const expire = (): void => {
      lane.deadline = setTimeout(() => this.#finish(lane, { failure: 'it took too long' }), 250);
    };
    lane.deadline = setTimeout(expire, allowedMilliseconds(job.task));
  }

  #finish(lane: Lane, result: TaskResult): void {
    if (!this.#lanes.has(lane)) return;
    const job = lane.jobs.shift();
    // After any failure the wasm heap may be damaged.
    if ('failure' in result) this.#retire(lane);
    else this.#startClock(lane);
    this.#dispatch();
    job?.settle(result);
  }

  #retire(lane: Lane): void {
    this.#lanes.delete(lane);
    clearTimeout(lane.deadline);
    lane.runner.stop();
    for (const job of lane.jobs) this.#enqueue(job);
  }
}
