import { closeSync, fstatSync, lstatSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { packageFile } from '../base/installation.js';
import { OPEN_FLAGS } from '../base/regular-file.js';
import { cacheFolderOf } from './folder.js';

/** Reading this much at once costs less than a few hundred small reads. */
const LARGEST_READ_WHOLE = 2 << 20;

/**
 * Every checksum in the store starts from this checkout and from the code that computed the data: the workers', or all
 * of it. A damaged file, an older one and one that came with a clone therefore all fail in the same way.
 */
export function seedOf(root: string, code: 'fingerprint' | 'build-id'): number {
  return crc32(`${readFileSync(packageFile(`dist/${code}`))} ${statSync(root).ino} ${root}`);
}

/** A file of the cache folder as it was when opened, though another process may add to it or replace it. */
export class OpenFile {
  readonly size: number;
  readonly #whole: Buffer | undefined;
  #descriptor: number | undefined;

  /** Nothing for a file that is missing, unreadable, a link or otherwise not regular. */
  static inCache(root: string, name: string): OpenFile | undefined {
    try {
      const folder = cacheFolderOf(root);
      if (!folder || !lstatSync(join(folder, name), { throwIfNoEntry: false })?.isFile()) return undefined;
      return new OpenFile(openSync(join(folder, name), OPEN_FLAGS));
    } catch {
      return undefined;
    }
  }

  private constructor(descriptor: number) {
    this.#descriptor = descriptor;
    this.size = fstatSync(descriptor).size;
    if (this.size > LARGEST_READ_WHOLE) return;
    this.#whole = this.read(0, this.size);
    this.close();
  }

  /** Gives less than was asked for where no more can be read, which the caller's checksum then shows. */
  read(start: number, end: number): Buffer {
    if (this.#whole) return this.#whole.subarray(start, end);
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(end, this.size) - start));
    let filled = 0;
    try {
      for (let count = 1; this.#descriptor !== undefined && count > 0 && filled < bytes.length; filled += count)
        count = readSync(this.#descriptor, bytes, filled, bytes.length - filled, start + filled);
    } catch {
      // What was read so far is all that there is.
    }
    return filled === bytes.length ? bytes : bytes.subarray(0, filled);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}
