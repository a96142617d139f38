/** The hash of each scanned file, without reading those that have not been touched. */
import { readBytes } from '../scan/read.js';
import type { ScannedFile } from '../scan/scan.js';
import type { Cache } from '../store/cache.js';
import { hashBytes } from './task.js';

/** The coarsest clock of any common file system. A file changed this recently could change again and keep its stamp. */
const CLOCK_TICK_MS = 2000;

/** A path's last known hash, and the stamp that vouches for it if the file was old enough to have one. */
export type Stamps = Cache<[hash: string, stamp?: string]>;

export interface HashedFile extends ScannedFile {
  /** Absent for a new file, which is left for a worker to read, and for one that cannot be read. */
  hash?: string;
  /** Its content is not what it was at the last look. */
  isNew: boolean;
}

function stampOf({ size, mtimeMs, ctimeMs, ino }: ScannedFile): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

/** `scanTime` is from before the scan began. */
export function recordHash(stamps: Stamps, file: ScannedFile, hash: string, scanTime: number): void {
  const stamp = file.ctimeMs < scanTime - CLOCK_TICK_MS ? stampOf(file) : undefined;
  const known = stamps.get(file.path);
  if (known?.[0] !== hash || known[1] !== stamp) stamps.set(file.path, stamp ? [hash, stamp] : [hash]);
}

function currentHash(root: string, file: ScannedFile, stamps: Stamps, scanTime: number): string | undefined {
  const known = stamps.get(file.path);
  if (!known || known[1] === stampOf(file)) return known?.[0];
  try {
    const hash = hashBytes(readBytes(root, file.path));
    recordHash(stamps, file, hash, scanTime);
    return hash;
  } catch {
    return undefined;
  }
}

export function hashFiles(root: string, files: readonly ScannedFile[], stamps: Stamps, scanTime: number): HashedFile[] {
  return files.map((file) => {
    const { path, size, mtimeMs, ctimeMs, ino } = file;
    const before = stamps.get(path)?.[0];
    const hash = currentHash(root, file, stamps, scanTime);
    return { path, size, mtimeMs, ctimeMs, ino, hash, isNew: hash === undefined || hash !== before };
  });
}
