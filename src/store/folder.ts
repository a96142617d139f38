import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { OptimoError } from '../base/errors.js';
import { removeAbandonedDrafts, writeAtomically } from '../base/files.js';

export const STATE_FOLDER = '.optimo';
export const CACHE_FOLDER = `${STATE_FOLDER}/cache`;

/** The cache folder's path, unless a link or a file stands in its way: a repository must not redirect our writes. */
export function cacheFolderOf(root: string): string | undefined {
  const isUsable = (folder: string): boolean =>
    lstatSync(join(root, folder), { throwIfNoEntry: false })?.isDirectory() ?? true;
  return isUsable(STATE_FOLDER) && isUsable(CACHE_FOLDER) ? join(root, CACHE_FOLDER) : undefined;
}

/** Makes the cache folder, which ignores itself, and gives its path. Never makes the root, which may have been deleted. */
export function ensureCacheFolder(root: string): string {
  const folder = cacheFolderOf(root);
  if (!folder) throw new OptimoError(`${join(root, CACHE_FOLDER)} is not a plain folder. Remove it and try again.`);
  lstatSync(root);
  const ignoreFile = join(folder, '.gitignore');
  if (!lstatSync(ignoreFile, { throwIfNoEntry: false })?.size) writeAtomically(ignoreFile, '*\n');
  // The file that a killed process was writing may not be written again for a long time.
  removeAbandonedDrafts(folder);
  return folder;
}
