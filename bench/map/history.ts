/** A clone's history, which the measures read and a build never does. */
import { basename, join } from 'node:path';
import { OptimoError } from '../../src/base/errors.js';
import { runProgram, tryProgram } from '../support/run.js';
import { scratchFolder } from '../support/scratch.js';

/** A commit that touches more files is a sweep, such as a new formatter's. */
const MOST_FILES = 20;
const AUTHOR = ['-c', 'user.name=optimo', '-c', 'user.email=optimo@example.invalid'];

export interface Commit {
  id: string;
  paths: string[];
}

export function git(root: string, ...args: string[]): string {
  return runProgram('git', [...AUTHOR, ...args], { cwd: root }).trim();
}

/** A partial clone lacks some large files, which git reports as a failure once it has written the rest. */
export function checkOut(root: string, id: string): void {
  tryProgram('git', ['checkout', '--quiet', '--force', '--detach', id], { cwd: root });
  if (git(root, 'rev-parse', 'HEAD') !== id) throw new OptimoError(`Cannot check out ${id} in ${root}.`);
}

/** One that may be checked out and built in. */
export function scratchClone(clone: string): string {
  const root = join(scratchFolder(), basename(clone));
  runProgram('git', ['clone', '--quiet', '--shared', '--no-checkout', clone, root]);
  checkOut(root, git(root, 'rev-parse', 'HEAD'));
  return root;
}

/** Newest first: neither merges, nor sweeps, nor the work of bots. */
export function ordinaryCommits(root: string, count: number): Commit[] {
  const log = git(root, 'log', '--no-merges', '--no-renames', '--name-only', '--format=%x00%H %an', `-${10 * count}`);
  const commits = log.split('\0').flatMap((entry) => {
    const [heading = '', ...paths] = entry.split('\n').filter(Boolean);
    const isOrdinary =
      paths.length > 0 && paths.length <= MOST_FILES && !/\bbot\b|weblate|github.actions/i.test(heading);
    return isOrdinary ? [{ id: heading.split(' ')[0] as string, paths }] : [];
  });
  return commits.slice(0, count);
}
