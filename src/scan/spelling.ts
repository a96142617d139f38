import { nameOf } from '../base/paths.js';
import type { GitRecords } from './git-records.js';

/**
 * The name under which an entry is mapped: the one that git records, or else its composed form. macOS may hand back
 * `é` as two code points, and where case is ignored a file can change its capitals without git's noticing.
 * `prefix` is its folder's path in the checkout. `isTaken` keeps two entries from getting one name.
 */
export function spellingOf(
  records: GitRecords,
  prefix: string,
  name: string,
  isTaken: (name: string) => boolean = () => false,
): string {
  if (records.isTracked(prefix + name)) return name;
  const tracked = records.trackedAs(prefix + name);
  const spelling = tracked === undefined ? name.normalize() : nameOf(tracked);
  return isTaken(spelling) ? name : spelling;
}
