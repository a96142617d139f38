/** The hash of each scanned file, without reading those that have not been touched. */
import { readBytes } from '../scan/read.js';
import type { ScannedFile } from '../scan/scan.js';
import type { Cache, CacheMode, CacheOpener } from '../store/cache.js';
import { memorize, recall } from '../store/memo.js';
import { hashBytes } from './task.js';

/** The coarsest clock of any common file system. A file changed this recently could change again and keep its stamp. */
const CLOCK_TICK_MS = 2000;

export interface HashedFile extends ScannedFile {
  /** Absent for a new file, which is left for a worker to read, and for one that cannot be read. */
  hash?: string;
  /** Its content is not what it was at the last look. */
  isNew: boolean;
}

function stampOf({ size, mtimeMs, ctimeMs, ino }: ScannedFile): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

/** As bytes, since writing out a time takes longer than asking the file system for it. */
function stampOfAll(files: readonly ScannedFile[]): string {
  const numbers = new Float64Array(4 * files.length);
  let at = 0;
  for (const { size, mtimeMs, ctimeMs, ino } of files) {
    numbers[at++] = size;
    numbers[at++] = mtimeMs;
    numbers[at++] = ctimeMs;
    numbers[at++] = ino;
  }
  return hashBytes(new Uint8Array(numbers.buffer)) + hashBytes(files.map(({ path }) => path).join('\0'));
}

function isSettled({ ctimeMs }: ScannedFile, scanTime: number): boolean {
  return ctimeMs < scanTime - CLOCK_TICK_MS;
}

function withHash(file: ScannedFile, hash: string | undefined, isNew: boolean): HashedFile {
  const { path, size, mtimeMs, ctimeMs, ino } = file;
  return { path, size, mtimeMs, ctimeMs, ino, hash, isNew };
}

/** A `scanTime` is from before the scan began. */
export class HashStore {
  readonly #root: string;
  readonly #mode: CacheMode;
  /** A path's last known hash, and the stamp that vouches for it if the file was old enough to have one. */
  readonly #stamps: Cache<[hash: string, stamp?: string]>;

  /** `mode` is that of the hashes of the whole tree, which spare an untouched tree the look at each file's stamp. */
  constructor(root: string, mode: CacheMode, openCache: CacheOpener) {
    this.#root = root;
    this.#mode = mode;
    this.#stamps = openCache('stamps');
  }

  hashAll(files: readonly ScannedFile[], scanTime: number): HashedFile[] {
    const mayBeUntouched = this.#mode !== 'off' && files.every((file) => isSettled(file, scanTime));
    const stamp = mayBeUntouched ? stampOfAll(files) : undefined;
    const known = stamp && recall<string[]>(this.#root, 'hashes', stamp);
    if (known) return files.map((file, at) => withHash(file, known[at], false));
    const hashed = files.map((file) => this.#hashed(file, scanTime));
    const hashes = hashed.map(({ hash }) => hash);
    if (stamp && this.#mode === 'write' && !hashes.includes(undefined)) memorize(this.#root, 'hashes', stamp, hashes);
    this.save(files);
    return hashed;
  }

  record(file: ScannedFile, hash: string, scanTime: number): void {
    const stamp = isSettled(file, scanTime) ? stampOf(file) : undefined;
    const known = this.#stamps.get(file.path);
    if (known?.[0] !== hash || known[1] !== stamp) this.#stamps.set(file.path, stamp ? [hash, stamp] : [hash]);
  }

  /** Forgets all but these files. */
  save(files: readonly ScannedFile[]): void {
    const paths = new Set(files.map((file) => file.path));
    this.#stamps.save((path) => paths.has(path));
  }

  #hashed(file: ScannedFile, scanTime: number): HashedFile {
    const [before, stamp] = this.#stamps.get(file.path) ?? [];
    if (before === undefined || stamp === stampOf(file)) return withHash(file, before, before === undefined);
    try {
      const hash = hashBytes(readBytes(this.#root, file.path));
      this.record(file, hash, scanTime);
      return withHash(file, hash, hash !== before);
    } catch {
      return withHash(file, undefined, true);
    }
  }
}
