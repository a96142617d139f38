/** Reads the commits that touch a path. Nothing here looks at the working tree. */

import { join } from 'node:path';
import { OptimoError } from '../base/errors.js';
import { foldersAbove } from '../base/paths.js';
import type { Commit, CommittedFile, GitLog } from '../model/commits.js';
import { checkoutAt } from './checkout.js';
import { runGit, tryGit } from './run.js';

const MOST_COMMITS = 5000;

/** A repository's settings must not run a program, name a file outside the root, or change what is printed. */
export const SAFE_LOG = [
  ...['-c', 'mailmap.file=', '-c', 'log.follow=false', 'log', '-O/dev/null', '--no-ext-diff', '--no-textconv'],
  ...['--no-merges', '--no-notes', '--root', '--relative', '--no-abbrev', '-z', '--encoding=UTF-8'],
];
const LOG = [...SAFE_LOG, '--raw', `--max-count=${MOST_COMMITS}`, '--format=%H%x00%P%x00%aN%x00%as%x00%s'];

function blobOf(id: string | undefined): string | undefined {
  return id && /[^0]/.test(id) ? id : undefined;
}

/** Fields end in NUL: five for a commit, then for each of its files a status and one path, or two for a rename. */
function parseLog(output: string): (Commit & { isRoot: boolean })[] {
  const fields = output.split('\0');
  const commits: (Commit & { isRoot: boolean })[] = [];
  let at = 0;
  const next = (): string => fields[at++] ?? '';
  while (at < fields.length - 1) {
    const head = next().trimStart();
    if (!head.startsWith(':')) {
      commits.push({ id: head, isRoot: next() === '', author: next(), date: next(), subject: next(), files: [] });
      continue;
    }
    const [, , before, after, status = ''] = head.split(' ');
    const source = /^[RC]/.test(status) ? next() : undefined;
    const file: CommittedFile = { path: next(), renamedFrom: source, before: blobOf(before), after: blobOf(after) };
    commits.at(-1)?.files.push(file);
  }
  return commits;
}

/** `path` is a folder, or with `isFile` a file, which is followed through its renames. */
export function readLog(root: string, path: string, isFile: boolean): GitLog {
  const nested = [path, ...foldersAbove(path)].find((folder) => folder !== '' && checkoutAt(join(root, folder)));
  if (nested !== undefined)
    throw new OptimoError(
      `${nested} is a repository of its own, with its own history. Ask again with --path ${join(root, nested)}.`,
    );
  const isShallow = String(runGit(root, ['rev-parse', '--is-shallow-repository'])).trim() === 'true';
  if (!tryGit(root, ['rev-parse', '--verify', '--quiet', 'HEAD']).ok) return { commits: [] };
  const scope = [...(isFile ? ['--follow'] : []), 'HEAD', '--', path || '.'];
  let result = tryGit(root, [...LOG, '-M', ...scope]);
  // Telling a rename with edits takes the old contents, which a partial clone lacks.
  if (!result.ok) result = tryGit(root, [...LOG, '-M100%', ...scope]);
  if (!result.ok)
    throw new OptimoError(`git log failed: ${result.stderr.trim().split('\n')[0]}. Check the clone with \`git fsck\`.`);
  const commits = parseLog(String(result.stdout));
  const cutShort = commits.length === MOST_COMMITS ? 'limit' : isShallow ? 'shallow' : undefined;
  // Where a shallow clone ends, a commit seems to add every file.
  return { commits: commits.filter(({ isRoot }) => !(isShallow && isRoot)), cutShort };
}
