/** The files that usually change with those of a change, and did not. */
import type { GitLog } from '../../model/commits.js';
import { changedTogether } from '../log.js';
import type { Finding } from './concern.js';
import type { Diff } from './edits.js';

/** What changed together long ago may have been split since, and a sweeping commit shows no habit. */
const COMMITS_READ = { latest: 10, mostFiles: 15 };
const LEAST_SHARE = 0.8;
/** Fewer commits than this may be chance. */
const LEAST_COMMITS = 4;
const MOST_COMPANIONS = 5;

export function missingCompanions({ edits, after }: Diff, log: GitLog): Finding[] {
  const changed = new Set(edits.map(({ path }) => path));
  const partnersOf = changedTogether(log, COMMITS_READ);
  const habits = edits.flatMap(({ path: cause, before, after: later }) => {
    // A test mostly changes because its subject does, and not the other way round.
    if (!before || !later || later.facts.role === 'test') return [];
    const { total, partners } = partnersOf(cause);
    return partners
      .filter(([, commits]) => commits >= LEAST_COMMITS && commits >= LEAST_SHARE * total)
      .filter(([path]) => !changed.has(path) && after.index.files.has(path))
      .map(([path, commits]) => ({ path, cause, commits, total }));
  });
  // One more commit in the divisor puts 9 of 10 before 4 of 4.
  habits.sort((left, right) => right.commits / (right.total + 1) - left.commits / (left.total + 1));
  return habits
    .filter(({ path }, at) => habits.findIndex((each) => each.path === path) === at)
    .slice(0, MOST_COMPANIONS)
    .map(({ path, cause, commits, total }) => {
      return {
        kind: 'related',
        path,
        detail: `in ${commits} of the last ${total} commits to ${cause}`,
        cause,
        guess: false,
      };
    });
}
