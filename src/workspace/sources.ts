/** Brings the facts of the scanned files up to date, parsing only what changed. */
import { languageOf } from '../languages/registry.js';
import { emptyFacts } from '../model/facts.js';
import type { ProgressListener } from '../model/progress.js';
import type { Diagnostic, SkippedFile, SourceFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { Cache, type CacheMode } from './cache.js';
import type { HashedFile } from './hashes.js';
import type { Pool } from './pool.js';
import type { Reading, Task, TaskResult } from './task.js';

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

const NO_MEMBERS = Object.freeze([]) as unknown as CodeSymbol[];

function shareParts(symbols: readonly CodeSymbol[]): void {
  for (const symbol of symbols) {
    if (symbol.signature === symbol.name) symbol.signature = symbol.name;
    if (symbol.members.length === 0) symbol.members = NO_MEMBERS;
    else shareParts(symbol.members);
  }
}

/** JSON gives every symbol an empty list and a second copy of its name, which is a quarter of a large index's memory. */
function slim({ reading }: Entry): void {
  if ('facts' in reading) shareParts(reading.facts.symbols);
}

export class SourceStore {
  readonly #root: string;
  readonly #pool: Pool;
  readonly #entries: Cache<Entry>;
  readonly #failed = new Map<string, Entry>();

  constructor(root: string, pool: Pool, cacheRoot: string, mode: CacheMode) {
    this.#root = root;
    this.#pool = pool;
    this.#entries = new Cache(cacheRoot, 'facts', mode, slim);
  }

  /** Also sets each file's `hash` to that of the bytes which its facts came from. */
  async update(files: readonly HashedFile[], onProgress?: ProgressListener): Promise<Sources> {
    const taskFor = ({ path, size }: HashedFile): Task => ({ job: 'facts', root: this.#root, path, size });
    const current = new Map<string, Entry>();
    const unreadable = new Map<string, string>();
    const extract = (wanted: readonly HashedFile[]): Promise<void> =>
      this.#extract(wanted.map(taskFor), current, unreadable, onProgress);
    // These start first, since a worker takes as long to start as the cache does to load.
    const changed = extract(files.filter((file) => file.isNew));
    const uncached = files.filter((file) => {
      const entry = file.isNew ? undefined : (this.#failed.get(file.path) ?? this.#entries.get(file.path));
      if (entry && entry.hash === file.hash) current.set(file.path, entry);
      return !file.isNew && !current.has(file.path);
    });
    await changed;
    await extract(uncached);

    const sources: Sources = { files: [], skipped: [], diagnostics: [] };
    for (const file of files) {
      const { path, size } = file;
      const entry = current.get(path);
      file.hash = entry?.hash;
      if (!entry) {
        // A file that vanished after the scan is simply no longer there.
        if (unreadable.get(path) !== 'ENOENT') sources.skipped.push({ path, reason: 'unreadable' });
        continue;
      }
      const { hash, reading, failure } = entry;
      if ('facts' in reading) sources.files.push({ path, size, hash, ...reading.facts });
      else sources.skipped.push({ path, reason: reading.skipped });
      if (failure)
        sources.diagnostics.push({
          path,
          message: `not parsed (${failure}). Add it to .optimoignore if it is not needed.`,
        });
    }
    this.#entries.save((path) => current.has(path));
    return sources;
  }

  /** Adds an entry to `current` for each task, or its error code to `unreadable`. */
  async #extract(
    tasks: readonly Task[],
    current: Map<string, Entry>,
    unreadable: Map<string, string>,
    onProgress?: ProgressListener,
  ): Promise<void> {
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
      slim(entry);
      current.set(path, entry);
      entry.failure = failures.get(path);
      this.#failed.delete(path);
      if (entry.failure) this.#failed.set(path, entry);
      else if ('json' in result) this.#entries.set(path, entry, `{"hash":"${entry.hash}","reading":${result.json}}`);
    };
    await this.#pool.run(tasks, accept);
    await this.#pool.run(retries, accept);
  }
}
