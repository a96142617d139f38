/** What the queries that read git have in common. */

import { tally } from '../base/collections.js';
import { plural } from '../base/text.js';
import type { GitLog } from '../model/commits.js';

/** A larger commit is an import, a reformatting or a release, and relates nothing. */
const MOST_FILES_A_COMMIT = 50;

export function noteOn({ commits, cutShort }: GitLog): string | undefined {
  if (cutShort === 'shallow')
    return 'This is a shallow clone, so older commits are missing. `git fetch --unshallow` brings them.';
  if (cutShort === 'limit') return `Only the latest ${plural(commits.length, 'commit')} were read.`;
  return commits.length === 0 ? 'No commit touches this yet.' : undefined;
}

/** The files of each commit, under the names that they have today. */
export function touchedPaths({ commits }: GitLog): string[][] {
  const renamedTo = new Map<string, string>();
  return commits.map(({ files }) => {
    const paths = files.map(({ path }) => renamedTo.get(path) ?? path);
    files.forEach(({ renamedFrom }, at) => {
      if (renamedFrom !== undefined) renamedTo.set(renamedFrom, paths[at] as string);
    });
    return paths;
  });
}

/** Gives a file's number of commits, up to the `latest` so many, and how many of them each other file is in, most first. */
export function changedTogether(
  log: GitLog,
  { latest = Infinity, mostFiles = MOST_FILES_A_COMMIT }: { latest?: number; mostFiles?: number } = {},
): (path: string) => { total: number; partners: [string, number][] } {
  const commits = touchedPaths(log).filter((paths) => paths.length <= mostFiles);
  return (path) => {
    const own = commits.filter((paths) => paths.includes(path)).slice(0, latest);
    return { total: own.length, partners: tally(own.flat()).filter(([other]) => other !== path) };
  };
}

export function shareOf(part: number, whole: number): number {
  return Math.round((100 * part) / whole) / 100;
}
