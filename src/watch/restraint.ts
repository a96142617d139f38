/**
 * When not to write. git refuses to switch branches over a changed map, so a watcher that mended every stale commit's
 * map would block each checkout, and undo each `git restore` that was meant to unblock it.
 */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { relativeToRoot } from '../base/files.js';
import { checkoutAround } from '../git/checkout.js';
import { tryGit } from '../git/run.js';
import type { Index } from '../model/repository.js';
import { decodeText } from '../scan/decode.js';
import { changesSince } from '../workspace/changes.js';
import { isMapCurrent } from '../workspace/map-file.js';

/** git stops in the middle of these, and goes on only from a clean tree. */
const SERIES_IN_PROGRESS = ['rebase-merge', 'rebase-apply', 'sequencer', 'BISECT_LOG'];

/** `isSameTree` says that no input has changed since the last build. */
export function shouldLeaveMap(root: string, location: string, index: Index, isSameTree: boolean): boolean {
  const checkout = checkoutAround(root);
  const path = relativeToRoot(root, location);
  if (!checkout || path === undefined) return false;
  try {
    const staged = tryGit(root, ['cat-file', 'blob', `:./${path}`]);
    if (!staged.ok || !isMapCurrent(location, [decodeText(staged.stdout)])) return false;
    if (isSameTree || SERIES_IN_PROGRESS.some((name) => existsSync(join(checkout.gitFolder, name)))) return true;
    return changesSince(root, index, undefined).length === 0;
  } catch {
    // Without a working git there is no checkout to block.
    return false;
  }
}
