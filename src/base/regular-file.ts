import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';

const LARGEST_SUPPORTING_FILE = 200 * 1024 * 1024;

/** Without O_NONBLOCK, opening a pipe waits for a writer. Windows has neither flag, and `|` reads a missing one as 0. */
const OPEN_FLAGS = constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW;

/** Throws for a link, a pipe, a device or a folder, whatever the path was when it was listed. */
export function readRegularFile(location: string, sizeLimit: number = Number.POSITIVE_INFINITY): Buffer {
  const descriptor = openSync(location, OPEN_FLAGS);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error('not a regular file');
    if (stats.size > sizeLimit) throw new Error('too large to read');
    const bytes = Buffer.allocUnsafe(stats.size);
    let filled = 0;
    while (filled < bytes.length) {
      const count = readSync(descriptor, bytes, filled, bytes.length - filled, filled);
      if (count === 0) break;
      filled += count;
    }
    return bytes.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

/** For a file that need not exist: one that is missing, unreadable, huge or not regular gives nothing. */
export function readOptionalFile(location: string): Buffer | undefined {
  try {
    return readRegularFile(location, LARGEST_SUPPORTING_FILE);
  } catch {
    return undefined;
  }
}
