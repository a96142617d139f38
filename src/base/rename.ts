import { renameSync } from 'node:fs';
import { errorCode } from './errors.js';

export interface Renamer {
  platform: NodeJS.Platform;
  rename(from: string, to: string): void;
  wait(milliseconds: number): void;
}

/** How Windows refuses while an editor, an indexer or a virus scanner has either file open. */
const IN_USE: ReadonlySet<string | undefined> = new Set(['EPERM', 'EACCES', 'EBUSY']);
const PAUSES_MS = [10, 20, 40, 80, 150, 300, 600, 800];

const THIS_SYSTEM: Renamer = {
  platform: process.platform,
  rename: renameSync,
  wait: (milliseconds) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
};

/** A rename that, on Windows, waits up to two seconds for other programs to let go. */
export function renamePatiently(from: string, to: string, { platform, rename, wait }: Renamer = THIS_SYSTEM): void {
  for (const pause of platform === 'win32' ? PAUSES_MS : []) {
    try {
      rename(from, to);
      return;
    } catch (error) {
      if (!IN_USE.has(errorCode(error))) throw error;
      wait(pause);
    }
  }
  rename(from, to);
}
