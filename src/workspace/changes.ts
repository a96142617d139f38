import { changesIn } from '../git/changed.js';
import type { Change } from '../model/commits.js';
import type { Index } from '../model/repository.js';
import { readBytes } from '../scan/read.js';

/** Since a revision, by default `HEAD`, or within a range. */
export function changesSince(root: string, index: Index, revisions: string | undefined): Change[] {
  const read = (path: string): Buffer | undefined => {
    try {
      return readBytes(root, path);
    } catch {
      return undefined;
    }
  };
  return changesIn(root, revisions, [...index.files.keys()], read);
}
