/** The latest commits in brief. A search works without them, so a failure here gives none. */
import { findProgram } from '../base/programs.js';
import type { BriefCommit } from '../model/commits.js';
import { checkoutAround } from './checkout.js';
import { SAFE_LOG } from './log.js';
import { tryGit } from './run.js';

const MOST_COMMITS = 2000;
const MOST_PATHS = 30;
const LONGEST_SUBJECT = 200;

/** Newest first. A commit without a parent, as where a shallow clone ends, seems to add every file and is left out. */
export function recentCommitIds(root: string): string[] {
  if (!checkoutAround(root) || !findProgram('git')) return [];
  const list = ['rev-list', '--no-merges', '--min-parents=1', `--max-count=${MOST_COMMITS}`, 'HEAD', '--'];
  return String(tryGit(root, list).stdout).match(/^[0-9a-f]+$/gm) ?? [];
}

/** By id. Only trees are read, so this is quick and works in a clone without old contents. */
export function readBriefCommits(root: string, ids: readonly string[]): Map<string, BriefCommit> {
  const commits = new Map<string, BriefCommit>();
  if (ids.length === 0) return commits;
  const format = ['--no-walk=unsorted', '--stdin', '--no-renames', '--name-only', '--format=%x00%x00%H %s'];
  const { ok, stdout } = tryGit(root, [...SAFE_LOG, ...format], `${ids.join('\n')}\n`);
  for (const record of ok ? String(stdout).split('\0\0') : []) {
    const [head, ...paths] = record.split(/\0\n?/).filter(Boolean);
    if (head === undefined) continue;
    const space = head.indexOf(' ');
    const subject = head.slice(space + 1, space + 1 + LONGEST_SUBJECT);
    commits.set(head.slice(0, space), { subject, paths: paths.length > MOST_PATHS ? [] : paths });
  }
  return commits;
}
