import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { realLocation } from '../base/files.js';
import { readOptionalFile } from '../base/regular-file.js';

/** A working tree and where git keeps its data. All paths are absolute. */
export interface Checkout {
  top: string;
  /** Holds what belongs to this working tree alone, such as the index. */
  gitFolder: string;
  /** Holds what all working trees of a repository share, such as `config` and `info/exclude`. */
  commonFolder: string;
}

function firstLine(location: string): string | undefined {
  return readOptionalFile(location)?.toString('utf8', 0, 8192).split('\n')[0]?.trim();
}

/** The checkout whose top is this folder. In a worktree or a submodule, `.git` is a file that names the real folder. */
export function checkoutAt(top: string): Checkout | undefined {
  const entry = join(top, '.git');
  if (!existsSync(entry)) return undefined;
  const pointer = firstLine(entry);
  const gitFolder = realLocation(pointer?.startsWith('gitdir: ') ? resolve(top, pointer.slice(8)) : entry);
  if (!existsSync(join(gitFolder, 'HEAD'))) return undefined;
  const common = firstLine(join(gitFolder, 'commondir'));
  return { top, gitFolder, commonFolder: common ? realLocation(resolve(gitFolder, common)) : gitFolder };
}

/** The nearest checkout whose top is this folder or one above it. */
export function checkoutAround(folder: string): Checkout | undefined {
  return checkoutAt(folder) ?? (dirname(folder) === folder ? undefined : checkoutAround(dirname(folder)));
}
