/** One run: asks about whatever the map shows without a current summary, and stores the answers as they come. */
import { OptimoError, UsageError } from '../base/errors.js';
import type { ProgressListener } from '../model/progress.js';
import { describe } from './describe.js';
import { areaSubjects, type FolderSubject, projectSubjects } from './folders.js';
import { updateSummaries } from './save.js';
import { RequestError } from './server/connection.js';
import { NoAnswerError } from './server/thinking.js';
import type { Model } from './server/types.js';
import { keyOf, readSummaries, type StoredSummary, type Summaries } from './store.js';
import { isOutdated, pendingSubjects, type ReadText, type Scope, type Subject, type View } from './subjects.js';

const DEFAULT_WORKERS = 4;
/** Summaries use up the budget, so after this many a worker the map is asked again what it shows. */
const ROUND_LENGTH = 25;
/** One failed request may be that file's fault. So many in a row are the server's or the model's. */
const MOST_FAILURES_IN_A_ROW = 5;

export interface SummarizeOptions {
  root: string;
  scope: Scope;
  workers?: number;
  /** The longest that an answer waits to be written. */
  saveDelay: number;
  /** What has been asked in vain, which later runs that are given this set do not ask again. */
  givenUp?: Set<string>;
  signal: AbortSignal;
  read: ReadText;
  /** The map as it is with what has been stored so far. */
  view(): Promise<View>;
  /** Called once, and only if there is something to ask. */
  connect(signal: AbortSignal): Promise<Model>;
  onProgress?: ProgressListener;
}

export interface Outcome {
  stored: number;
  /** Got no usable answer. */
  dropped: number;
  /** Why the run ended early, or why some requests failed. */
  problem?: string;
}

/** The same for the same code under any path, so a file that has moved brings its summary along. */
function identityOf({ symbol, outline, content }: Subject['entry']): string {
  return `${outline} ${content} ${symbol ?? ''}`;
}

function attemptOf({ entry }: Subject | FolderSubject): string {
  return keyOf(entry) + identityOf(entry);
}

class Run {
  readonly outcome: Outcome = { stored: 0, dropped: 0 };
  readonly #options: SummarizeOptions;
  readonly #failure = new AbortController();
  readonly #signal: AbortSignal;
  readonly #givenUp: Set<string>;
  readonly #unsaved: StoredSummary[] = [];
  /** Fixed by the first round, so later ones can only shorten the work. */
  #unasked: Set<string> | undefined;
  readonly #askedFolders = new Set<string>();
  #saving: Promise<void> = Promise.resolve();
  #saveTimer: NodeJS.Timeout | undefined;
  #model: Promise<Model> | undefined;
  #failuresInARow = 0;

  constructor(options: SummarizeOptions) {
    this.#options = options;
    this.#signal = AbortSignal.any([options.signal, this.#failure.signal]);
    this.#givenUp = options.givenUp ?? new Set();
  }

  async toEnd(): Promise<void> {
    const fail = (error: unknown): boolean => {
      this.#failure.abort(error);
      return false;
    };
    while (!this.#signal.aborted && (await this.#round().catch(fail))) await this.#save();
    if (!this.#failure.signal.aborted) return;
    const { reason } = this.#failure.signal;
    if (!(reason instanceof OptimoError) || reason instanceof UsageError) throw reason;
    this.outcome.problem = reason.message;
  }

  /** Files and symbols come first, then the areas that they make up, and then the project. */
  #pending(view: View, stored: Summaries): (Subject | FolderSubject)[] {
    const shown = pendingSubjects(view, this.#options.scope, stored, this.#options.read);
    this.#unasked ??= new Set(shown.map(attemptOf).filter((attempt) => !this.#givenUp.has(attempt)));
    const code = shown.filter((subject) => this.#unasked?.has(attemptOf(subject)));
    if (code.length > 0) return code;
    const isOpen = (subject: FolderSubject): boolean =>
      isOutdated(subject.entry, stored) &&
      !this.#askedFolders.has(subject.entry.path) &&
      !this.#givenUp.has(attemptOf(subject));
    const areas = areaSubjects(view.index, stored).filter(isOpen);
    return areas.length > 0 ? areas : projectSubjects(view.index, stored).filter(isOpen);
  }

  /** Tells whether there was anything to do. */
  async #round(): Promise<boolean> {
    const { root, view, onProgress, workers = DEFAULT_WORKERS } = this.#options;
    const stored = readSummaries(root);
    const known = new Map([...stored.values()].map((entry) => [identityOf(entry), entry.summary]));
    const pending = this.#pending(await view(), stored);
    const done = (): number => this.outcome.stored + this.outcome.dropped;
    const total = done() + pending.length;
    const report = (): void => onProgress?.({ phase: 'Summarising', done: done(), total });
    const queue = pending.slice(0, ROUND_LENGTH * workers).values();
    const work = async (): Promise<void> => {
      for (const subject of queue) {
        if (this.#signal.aborted) return;
        report();
        if ('parts' in subject) this.#askedFolders.add(subject.entry.path);
        else this.#unasked?.delete(attemptOf(subject));
        const summary = known.get(identityOf(subject.entry)) || (await this.#ask(subject));
        if (summary) this.#keep({ ...subject.entry, summary });
        else {
          this.#givenUp.add(attemptOf(subject));
          this.outcome.dropped++;
        }
        report();
      }
    };
    const stop = (error: unknown): void => void (this.#signal.aborted || this.#failure.abort(error));
    await Promise.all(Array.from({ length: Math.min(workers, pending.length) }, () => work().catch(stop)));
    return pending.length > 0;
  }

  async #ask(subject: Subject | FolderSubject): Promise<string | undefined> {
    this.#model ??= this.#options.connect(this.#signal);
    const model = await this.#model;
    try {
      const summary = await describe(model, subject);
      this.#failuresInARow = 0;
      return summary;
    } catch (error) {
      const isPassing = error instanceof RequestError || error instanceof NoAnswerError;
      if (!isPassing || ++this.#failuresInARow >= MOST_FAILURES_IN_A_ROW) throw error;
      this.outcome.problem = error.message;
      return undefined;
    }
  }

  #keep(entry: StoredSummary): void {
    this.outcome.stored++;
    this.#unsaved.push(entry);
    this.#saveTimer ??= setTimeout(() => this.#save(), this.#options.saveDelay);
  }

  #save(): Promise<void> {
    clearTimeout(this.#saveTimer);
    this.#saveTimer = undefined;
    const entries = this.#unsaved.splice(0);
    if (entries.length === 0) return this.#saving;
    const write = (): Promise<void> =>
      updateSummaries(this.#options.root, (summaries) => {
        for (const entry of entries) summaries.set(keyOf(entry), entry);
      });
    this.#saving = this.#saving.then(write).catch((error) => {
      this.outcome.stored -= entries.length;
      this.#failure.abort(error);
    });
    return this.#saving;
  }
}

/** Trouble with the server or the stored file ends the run and is told in the outcome. So does `signal`, silently. */
export async function summarize(options: SummarizeOptions): Promise<Outcome> {
  const run = new Run(options);
  await run.toEnd();
  return run.outcome;
}
