/** Puts a new map into the commit that git has just made by itself. */
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readOptionalFile } from '../../base/regular-file.js';
import type { Checkout } from '../../git/checkout.js';
import { runGit, tryGit } from '../../git/run.js';
import type { HookName } from './names.js';
import { ownGit } from './own-git.js';

export interface HookCall {
  hook: HookName;
  /** The first that git gave the hook. */
  argument?: string;
  /** No `pre-commit` hook has mapped the user's own commits. */
  everyCommit?: boolean;
}

function askGit({ top }: Checkout, ...args: string[]): string {
  return String(tryGit(top, args).stdout).trim();
}

function isRebasing({ gitFolder }: Checkout): boolean {
  return ['rebase-merge', 'rebase-apply'].some((name) => existsSync(join(gitFolder, name)));
}

/** Between the commits of a series git keeps the index in memory, and would take a change to it for the user's. */
function hasMoreToPick({ gitFolder }: Checkout): boolean {
  const steps = readOptionalFile(join(gitFolder, 'sequencer/todo'))?.toString().trim() ?? '';
  return steps.includes('\n');
}

function wasJustMade(checkout: Checkout, { hook, argument, everyCommit }: HookCall): boolean {
  if (hook === 'post-rewrite') return argument === 'rebase';
  if (isRebasing(checkout)) return false;
  const lastAction = askGit(checkout, 'reflog', '-1', '--format=%gs');
  // A fast-forward makes no commit, though it may arrive at somebody's merge.
  if (hook === 'post-merge')
    return existsSync(join(checkout.gitFolder, 'MERGE_HEAD')) || /^(?:merge|pull)[^:]*: Merge made by/.test(lastAction);
  return (everyCommit || /^(?:cherry-pick|revert):/.test(lastAction)) && !hasMoreToPick(checkout);
}

/** A commit that another branch, a tag or a remote has is never rewritten. */
function isShared(checkout: Checkout): boolean {
  const branch = askGit(checkout, 'symbolic-ref', '--quiet', 'HEAD');
  const holders = askGit(checkout, 'for-each-ref', '--contains=HEAD', '--format=%(refname)').split('\n');
  return holders.some((ref) => ref !== '' && ref !== branch && ref !== 'refs/stash');
}

export function mayAmend(checkout: Checkout, call: HookCall): boolean {
  return wasJustMade(checkout, call) && !isShared(checkout);
}

/** The tree of `HEAD` with this one file as it is on disk, whatever else is staged. */
function treeWith({ top, gitFolder }: Checkout, path: string): string {
  const env = { GIT_INDEX_FILE: join(gitFolder, `optimo-index-${process.pid}`) };
  try {
    ownGit(top, ['read-tree', 'HEAD'], { env });
    ownGit(top, ['update-index', '--', path], { env });
    return ownGit(top, ['write-tree'], { env });
  } finally {
    rmSync(env.GIT_INDEX_FILE, { force: true });
  }
}

/** The same parents, author and message. Latin-1 carries any encoding through unharmed. */
function commitWithTree({ top }: Checkout, commit: string, tree: string): string {
  const raw = runGit(top, ['cat-file', 'commit', commit]).toString('latin1');
  const headers = raw.slice(0, raw.indexOf('\n\n'));
  if (!/^gpgsig/m.test(headers)) {
    const input = Buffer.from(raw.replace(/^tree \w+/, `tree ${tree}`), 'latin1');
    return ownGit(top, ['hash-object', '-t', 'commit', '-w', '--stdin'], { input });
  }
  const author = ownGit(top, ['log', '-1', '--no-show-signature', '--format=%an%n%ae%n%aI', commit]).split('\n');
  const [GIT_AUTHOR_NAME, GIT_AUTHOR_EMAIL, GIT_AUTHOR_DATE] = author;
  const parents = [...headers.matchAll(/^parent (\w+)/gm)].flatMap(([, parent = '']) => ['-p', parent]);
  return ownGit(top, ['commit-tree', '-S', ...parents, tree], {
    input: Buffer.from(raw.slice(headers.length + 2), 'latin1'),
    env: { GIT_AUTHOR_NAME, GIT_AUTHOR_EMAIL, GIT_AUTHOR_DATE },
  });
}

/** `git commit --amend` would refuse, since git has not yet finished the merge or the pick. Gives the new commit. */
export function amendWithFile(checkout: Checkout, commit: string, path: string): string {
  const amended = commitWithTree(checkout, commit, treeWith(checkout, path));
  ownGit(checkout.top, ['update-ref', '-m', 'optimo: update the map', 'HEAD', amended, commit]);
  ownGit(checkout.top, ['update-index', '--', path]);
  return amended;
}
