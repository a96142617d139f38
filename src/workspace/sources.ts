/** Brings the facts of the scanned files up to date, parsing only what changed. */
import { languageOf } from '../languages/registry.js';
import { type Diagnostic, emptyFacts, type ProgressListener, type SkippedFile, type SourceFile } from '../model.js';
import { readBytes } from '../scan/read.js';
import type { ScannedFile } from '../scan/scan.js';
import type { Cache } from './cache.js';
import type { Pool } from './pool.js';
import { hashBytes, type Reading, type Task, type TaskResult } from './task.js';

/** The coarsest clock of any common file system. A file changed this recently could change again and keep its stamp. */
const CLOCK_TICK_MS = 2000;

interface Entry {
  hash: string;
  reading: Reading;
  /** Why the parser failed. Such an entry is never stored, because the next run may fare better. */
  failure?: string;
}

export interface Sources {
  files: SourceFile[];
  skipped: SkippedFile[];
  diagnostics: Diagnostic[];
}

function stampOf({ size, mtimeMs, ctimeMs, ino }: ScannedFile): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

export class SourceStore {
  readonly #root: string;
  readonly #pool: Pool;
  readonly #entries: Cache<Entry>;
  /** Path to `<hash> <stamp>`: a file with that stamp is known to have that hash. */
  readonly #stamps: Cache<string>;
  readonly #failed = new Map<string, Entry>();

  constructor(root: string, pool: Pool, openCache: <Value>(name: string) => Cache<Value>) {
    this.#root = root;
    this.#pool = pool;
    this.#entries = openCache('facts');
    this.#stamps = openCache('stamps');
  }

  /** `scanTime` is from before the scan began. */
  async update(scanned: readonly ScannedFile[], scanTime: number, onProgress?: ProgressListener): Promise<Sources> {
    const current = new Map<string, Entry>();
    const tasks: Task[] = [];
    for (const file of scanned) {
      const entry = this.#currentEntry(file);
      if (entry) current.set(file.path, entry);
      else tasks.push({ job: 'facts', root: this.#root, path: file.path, size: file.size });
    }
    const unreadable = await this.#extract(tasks, current, onProgress);

    const sources: Sources = { files: [], skipped: [], diagnostics: [] };
    for (const file of scanned) {
      const { path, size } = file;
      const entry = current.get(path);
      if (!entry) {
        // A file that vanished after the scan is simply no longer there.
        if (unreadable.get(path) !== 'ENOENT') sources.skipped.push({ path, reason: 'unreadable' });
        continue;
      }
      const { hash, reading, failure } = entry;
      const stamp = `${hash} ${stampOf(file)}`;
      if (file.ctimeMs < scanTime - CLOCK_TICK_MS && this.#stamps.get(path) !== stamp) this.#stamps.set(path, stamp);
      if ('facts' in reading) sources.files.push({ path, size, hash, ...reading.facts });
      else sources.skipped.push({ path, reason: reading.skipped });
      if (failure)
        sources.diagnostics.push({
          path,
          message: `not parsed (${failure}). Add it to .optimoignore if it is not needed.`,
        });
    }
    for (const cache of [this.#entries, this.#stamps]) cache.save((path) => current.has(path));
    return sources;
  }

  #currentEntry(file: ScannedFile): Entry | undefined {
    const entry = this.#failed.get(file.path) ?? this.#entries.get(file.path);
    if (!entry || this.#stamps.get(file.path) === `${entry.hash} ${stampOf(file)}`) return entry;
    try {
      return hashBytes(readBytes(this.#root, file.path)) === entry.hash ? entry : undefined;
    } catch {
      return undefined;
    }
  }

  /** Adds an entry to `current` for each task, and gives the files that could not be read with their error codes. */
  async #extract(
    tasks: readonly Task[],
    current: Map<string, Entry>,
    onProgress?: ProgressListener,
  ): Promise<Map<string, string>> {
    const unreadable = new Map<string, string>();
    const failures = new Map<string, string>();
    const retries: Task[] = [];
    let done = 0;
    const accept = (task: Task, result: TaskResult): void => {
      const { path } = task;
      if ('failure' in result && task.job === 'facts') {
        failures.set(path, result.failure);
        retries.push({ ...task, job: 'patterns' });
        return;
      }
      onProgress?.({ phase: 'Parsing', done: ++done, total: tasks.length });
      if ('unreadable' in result) {
        unreadable.set(path, result.unreadable);
        return;
      }
      const unread: Reading = { facts: emptyFacts(languageOf(path).name) };
      const entry: Entry =
        'json' in result ? { hash: result.hash, reading: JSON.parse(result.json) } : { hash: '', reading: unread };
      current.set(path, entry);
      entry.failure = failures.get(path);
      this.#failed.delete(path);
      if (entry.failure) this.#failed.set(path, entry);
      else this.#entries.set(path, entry);
    };
    await this.#pool.run(tasks, accept);
    await this.#pool.run(retries, accept);
    return unreadable;
  }
}
