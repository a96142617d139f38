import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';

const LARGEST_SUPPORTING_FILE = 200 * 1024 * 1024;

/** Without O_NONBLOCK, opening a pipe waits for a writer. Windows has neither flag, and `|` reads a missing one as 0. */
export const OPEN_FLAGS = constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW;

/** `lengthFor` says how much to read of a file of that size. */
function readFrom(location: string, lengthFor: (size: number) => number): Buffer {
  const descriptor = openSync(location, OPEN_FLAGS);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error('not a regular file');
    const bytes = Buffer.allocUnsafe(lengthFor(stats.size));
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

/** Throws for a link, a pipe, a device or a folder, whatever the path was when it was listed. */
export function readRegularFile(location: string, sizeLimit: number = Number.POSITIVE_INFINITY): Buffer {
  return readFrom(location, (size) => {
    if (size > sizeLimit) throw new Error('too large to read');
    return size;
  });
}

/** The first bytes of a file, or nothing when it is missing, unreadable or not regular. */
export function readStartOfFile(location: string, length: number): Buffer | undefined {
  try {
    return readFrom(location, (size) => Math.min(size, length));
  } catch {
    return undefined;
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
