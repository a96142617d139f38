/** Brings the facts of the scanned files up to date, parsing only what changed. */
import { errorCode, errorMessage } from '../base/errors.js';
import { languageOf } from '../languages/registry.js';
import { emptyFacts, type FileFacts } from '../model/facts.js';
import type { ProgressListener } from '../model/progress.js';
import type { Diagnostic, SkippedFile, SourceFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { readBytes } from '../scan/read.js';
import type { Cache, CacheOpener } from '../store/cache.js';
import type { HashedFile } from './hashes.js';
import type { Pool } from './pool.js';
import { isRetryDue, type Setback, setbackAfter } from './setback.js';
import { hashBytes, type Reading, type Task, type TaskResult } from './task.js';

interface Entry {
  hash: string;
  reading: Reading;
  /** The parser failed, so line patterns gave the reading. */
  setback?: Setback;
}

export interface Following {
  onProgress?: ProgressListener;
  signal?: AbortSignal;
  /** Told of each file as soon as it has been read, with the hash of its bytes. */
  onRead(path: string, hash: string): void;
}

export interface Sources {
  files: SourceFile[];
  skipped: SkippedFile[];
  /** The paths of those that the parser did not survive. */
  unparsed: string[];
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

/** For a file that not even line patterns survive. */
function unreadResult({ root, path }: Task): Exclude<TaskResult, { failure: string }> {
  const reading: Reading = { facts: emptyFacts(languageOf(path).name) };
  try {
    return { hash: hashBytes(readBytes(root, path)), json: JSON.stringify(reading) };
  } catch (error) {
    return { unreadable: errorCode(error) ?? errorMessage(error) };
  }
}

export class SourceStore {
  readonly #root: string;
  readonly #pool: Pool;
  readonly #entries: Cache<Entry>;
  #setbacks: Setback[] = [];

  constructor(root: string, pool: Pool, openCache: CacheOpener) {
    this.#root = root;
    this.#pool = pool;
    this.#entries = openCache('facts', slim);
  }

  /** Whether a file that the last update could not parse deserves another try. */
  get hasRetryDue(): boolean {
    return this.#setbacks.some(isRetryDue);
  }

  /** Whether the parser did not survive a file, and is not yet to try again. */
  isLeftUnparsed(path: string): boolean {
    const setback = this.#entries.get(path)?.setback;
    return setback !== undefined && !isRetryDue(setback);
  }

  /** Nothing unless the cache has them for these bytes, and read in the same way. */
  cachedFacts(path: string, hash: string, isUnparsed: boolean): FileFacts | undefined {
    const entry = this.#entries.get(path);
    const isSame = entry?.hash === hash && (entry.setback !== undefined) === isUnparsed;
    return isSame && 'facts' in entry.reading ? entry.reading.facts : undefined;
  }

  /** Also sets each file's `hash` to that of the bytes which its facts came from. */
  async update(files: readonly HashedFile[], following: Following): Promise<Sources> {
    const taskFor = ({ path, size }: HashedFile): Task => ({ job: 'facts', root: this.#root, path, size });
    const current = new Map<string, Entry>();
    const unreadable = new Map<string, string>();
    const extract = (wanted: readonly HashedFile[]): Promise<void> =>
      this.#extract(wanted.map(taskFor), current, unreadable, following);
    // These start first, since a worker takes as long to start as the cache does to load.
    const changed = extract(files.filter((file) => file.isNew));
    const uncached = files.filter((file) => {
      const entry = file.isNew ? undefined : this.#entries.get(file.path);
      if (entry && entry.hash === file.hash && !isRetryDue(entry.setback)) current.set(file.path, entry);
      return !file.isNew && !current.has(file.path);
    });
    await changed;
    await extract(uncached);

    const sources: Sources = { files: [], skipped: [], unparsed: [], diagnostics: [] };
    this.#setbacks = [];
    for (const file of files) {
      const { path, size } = file;
      const entry = current.get(path);
      file.hash = entry?.hash;
      if (!entry) {
        // A file that vanished after the scan is simply no longer there.
        if (unreadable.get(path) !== 'ENOENT') sources.skipped.push({ path, reason: 'unreadable' });
        continue;
      }
      const { hash, reading, setback } = entry;
      if ('facts' in reading) sources.files.push({ path, size: reading.size ?? size, hash, ...reading.facts });
      else sources.skipped.push({ path, reason: reading.skipped });
      if (!setback) continue;
      this.#setbacks.push(setback);
      sources.unparsed.push(path);
      const fix = 'It is tried again later, or at once with a larger OPTIMO_PARSE_TIMEOUT';
      const message = `not parsed (${setback.cause}). ${fix}. Add it to .optimoignore if it is not needed.`;
      sources.diagnostics.push({ path, message });
    }
    this.#entries.save((path) => current.has(path));
    return sources;
  }

  /** Adds an entry to `current` for each task, or its error code to `unreadable`. */
  async #extract(
    tasks: readonly Task[],
    current: Map<string, Entry>,
    unreadable: Map<string, string>,
    { onProgress, onRead, signal }: Following,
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
      const read = 'failure' in result ? unreadResult(task) : result;
      if ('unreadable' in read) {
        unreadable.set(path, read.unreadable);
        return;
      }
      const failure = failures.get(path);
      const entry: Entry = { hash: read.hash, reading: JSON.parse(read.json) };
      if (failure !== undefined) entry.setback = setbackAfter(this.#entries.get(path)?.setback, failure);
      slim(entry);
      current.set(path, entry);
      this.#entries.set(path, entry, entry.setback ? undefined : `{"hash":"${entry.hash}","reading":${read.json}}`);
      onRead(path, entry.hash);
    };
    await this.#pool.run(tasks, accept, signal);
    await this.#pool.run(retries, accept, signal);
  }
}
