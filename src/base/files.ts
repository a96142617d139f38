import {
  closeSync,
  fchmodSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { errorCode, errorMessage, OptimoError } from './errors.js';
import { renamePatiently } from './rename.js';

/** Ends the name of a file that is still being written. */
export const TEMPORARY_SUFFIX = '.optimo-tmp';

/** Where a path leads once links are followed, whether or not its last parts exist yet. */
export function realLocation(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realLocation(parent), basename(path));
  }
}

/** The root-relative form of an absolute path, or nothing when it lies outside the root. */
export function relativeToRoot(root: string, path: string): string | undefined {
  const inside = relative(root, path);
  if (inside === '..' || inside.startsWith(`..${sep}`) || isAbsolute(inside)) return undefined;
  return inside.split(sep).join('/');
}

/** The real location of a path that the repository chose. A link or `..` must not carry it out of the root or into `.git`. */
export function locateInRoot(root: string, path: string): string {
  const location = realLocation(resolve(root, path));
  const inside = relativeToRoot(realLocation(root), location);
  if (inside === undefined || /(^|\/)\.git(\/|$)/i.test(inside)) {
    throw new OptimoError(`${path} leads outside the files of ${root}. Remove the link or choose another path.`);
  }
  return location;
}

const WRITE_FIXES: Record<string, string> = {
  EACCES: 'permission denied. Make its folder writable or choose another path',
  EPERM: 'permission denied. Make its folder writable or choose another path',
  EROFS: 'the file system is read-only. Choose another path',
  ENOSPC: 'the disk is full. Free some space and try again',
  EDQUOT: 'the disk quota is used up. Free some space and try again',
  EFBIG: 'it would exceed the file size limit. Raise the limit and try again',
  EISDIR: 'it is a folder. Name a file',
  ENOTDIR: 'a part of that path is a file. Choose another path',
  EEXIST: 'a part of that path is a file. Choose another path',
};

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return pid === process.pid || !process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

/** Removes the drafts that killed processes left behind: those of one file, or all in the folder. */
export function removeAbandonedDrafts(folder: string, fileName?: string): void {
  for (const name of readdirSync(folder).filter((each) => each.endsWith(TEMPORARY_SUFFIX))) {
    const [, draftOf, pid] = /^\.(.+)\.([1-9]\d*)$/s.exec(name.slice(0, -TEMPORARY_SUFFIX.length)) ?? [];
    const isWanted = pid !== undefined && (fileName === undefined || draftOf === fileName);
    if (isWanted && hasEnded(Number(pid))) rmSync(join(folder, name), { force: true });
  }
}

/**
 * Replaces a file in one step, so a reader or a crash sees the old content or the new. Keeps the file's mode.
 * `path` is replaced even if it is a link: pass a real location to write through one.
 */
export function writeAtomically(path: string, content: string | Uint8Array | Iterable<string | Uint8Array>): void {
  const temporary = join(dirname(path), `.${basename(path)}.${process.pid}${TEMPORARY_SUFFIX}`);
  const chunks = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
  let created = false;
  try {
    mkdirSync(dirname(path), { recursive: true });
    removeAbandonedDrafts(dirname(path), basename(path));
    const descriptor = openSync(temporary, 'wx');
    created = true;
    try {
      const mode = statSync(path, { throwIfNoEntry: false })?.mode;
      if (mode !== undefined) fchmodSync(descriptor, mode);
      for (const chunk of chunks) writeFileSync(descriptor, chunk);
    } finally {
      closeSync(descriptor);
    }
    renamePatiently(temporary, path);
  } catch (error) {
    if (created) rmSync(temporary, { force: true });
    const cause = WRITE_FIXES[errorCode(error) ?? ''] ?? errorMessage(error);
    throw new OptimoError(`Cannot write ${path}: ${cause}.`, { cause: error });
  }
}
