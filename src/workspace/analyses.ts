/** Keeps the parts of the files, computing only those that changed. */
import { memoize } from '../base/collections.js';
import type { ProgressListener } from '../model/progress.js';
import type { SourceFile } from '../model/repository.js';
import type { Cache, CacheOpener } from '../store/cache.js';
import type { PartName } from './parts.js';
import type { Pool } from './pool.js';
import { isRetryDue, type Setback, setbackAfter } from './setback.js';
import type { Task } from './task.js';

type Entry = [hash: string, value: unknown, setback?: Setback];

export class AnalysisStore {
  /** Some file's analysis has been missing from a result. */
  hasGaps = false;
  readonly #root: string;
  readonly #pool: Pool;
  readonly #cacheOf: (part: PartName) => Cache<Entry>;

  constructor(root: string, pool: Pool, openCache: CacheOpener) {
    this.#root = root;
    this.#pool = pool;
    this.#cacheOf = memoize((part) => openCache<Entry>(part));
  }

  /** By path, without the files whose analysis failed. The cache forgets the paths that `isLive` rejects. */
  async values(
    part: PartName,
    files: Iterable<SourceFile>,
    isLive: (path: string) => boolean,
    onProgress?: ProgressListener,
  ): Promise<Map<string, unknown>> {
    const cache = this.#cacheOf(part);
    const values = new Map<string, unknown>();
    const hashes = new Map<Task, string>();
    for (const { path, size, hash } of files) {
      const [knownHash, value, setback] = cache.get(path) ?? [];
      const isKnown = knownHash === hash && !isRetryDue(setback);
      // Every path goes in now, so the order of the result does not depend on which worker is quicker.
      if (isKnown && setback) this.hasGaps = true;
      else values.set(path, value);
      if (isKnown) continue;
      hashes.set({ job: part, root: this.#root, path, size }, hash);
    }
    let done = 0;
    await this.#pool.run([...hashes.keys()], (task, result) => {
      const { path } = task;
      if ('json' in result) {
        values.set(path, JSON.parse(result.json));
        cache.set(path, [result.hash, values.get(path)]);
      } else {
        values.delete(path);
        this.hasGaps = true;
      }
      if ('failure' in result)
        cache.set(path, [hashes.get(task) as string, null, setbackAfter(cache.get(path)?.[2], result.failure)]);
      onProgress?.({ phase: 'Reading', done: ++done, total: hashes.size });
    });
    cache.save(isLive);
    return values;
  }
}
