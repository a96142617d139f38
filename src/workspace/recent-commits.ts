import { readBriefCommits, recentCommitIds } from '../git/recent.js';
import type { BriefCommit } from '../model/commits.js';
import type { Cache } from '../store/cache.js';

/** Newest first. A commit never changes, so git is asked only about those that the cache lacks. */
export function readRecentCommits(root: string, cache: Cache<BriefCommit>): BriefCommit[] {
  const ids = recentCommitIds(root);
  const unknown = ids.filter((id) => cache.get(id) === undefined);
  for (const [id, commit] of readBriefCommits(root, unknown)) cache.set(id, commit);
  const live = new Set(ids);
  cache.save((id) => live.has(id));
  return ids.flatMap((id) => cache.get(id) ?? []);
}
