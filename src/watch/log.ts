import { appendFileSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../base/files.js';
import { readOptionalFile } from '../base/regular-file.js';
import { CACHE_FOLDER, cacheFolderOf } from '../store/folder.js';

const LOG_FILE = 'watch.log';
export const LOG_PATH = `${CACHE_FOLDER}/${LOG_FILE}`;
const LARGEST_LOG = 256 * 1024;

export function readLog(root: string): string[] {
  const folder = cacheFolderOf(root);
  const text = String((folder && readOptionalFile(join(folder, LOG_FILE))) ?? '');
  return text.split('\n').filter((line) => line !== '');
}

/** Adds a line, and drops the older half of a log that has grown too large. A log that cannot be written stops nothing. */
export function appendToLog(root: string, line: string): void {
  try {
    const folder = cacheFolderOf(root);
    if (!folder || !lstatSync(folder, { throwIfNoEntry: false })) return;
    const path = join(folder, LOG_FILE);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats && (!stats.isFile() || stats.size > LARGEST_LOG)) {
      const recent = stats.isFile()
        ? readLog(root)
            .join('\n')
            .slice(-LARGEST_LOG / 2)
        : '';
      writeAtomically(path, recent && `${recent.slice(recent.indexOf('\n') + 1)}\n`);
    }
    appendFileSync(path, `${new Date().toISOString()} ${line}\n`);
  } catch {
    return;
  }
}
