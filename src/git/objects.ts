/** Reads revisions, trees and blobs. Nothing here looks at the working tree. */
import { UsageError } from '../base/errors.js';
import { runGit, tryGit } from './run.js';

export interface TreeEntry {
  /** Relative to the root, which may be a folder below the top of the checkout. */
  path: string;
  /** The blob's id, or a submodule's commit. */
  blob: string;
  kind: 'file' | 'link' | 'submodule';
}

export interface Range {
  from: string;
  /** Absent when the text named one revision. */
  to?: string;
}

const BLOBS_AT_ONCE = 2000;
/** By the first digits of a mode. */
const KINDS: Record<string, TreeEntry['kind']> = { 100: 'file', 120: 'link', 160: 'submodule' };

export function resolveCommit(root: string, revision: string): string {
  runGit(root, ['rev-parse', '--git-dir']);
  const result = tryGit(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
  const commit = String(result.stdout).trim();
  if (result.ok && /^[0-9a-f]+$/.test(commit)) return commit;
  throw new UsageError(`git knows no revision '${revision}'. Check its name, or fetch it if this clone is shallow.`);
}

/** `a`, `a..b` or `a...b`, as `git diff` reads them: three dots start from where the two diverged. */
export function resolveRange(root: string, text: string): Range {
  const [, left, dots, right] = /^(.*?)(\.{2,3})(.*)$/.exec(text) ?? [];
  if (!dots) return { from: resolveCommit(root, text) };
  const from = resolveCommit(root, left || 'HEAD');
  const to = resolveCommit(root, right || 'HEAD');
  if (dots === '..') return { from, to };
  const base = tryGit(root, ['merge-base', from, to]);
  if (!base.ok)
    throw new UsageError(`The two ends of '${text}' have no common commit here. Fetch more history, or use two dots.`);
  return { from: String(base.stdout).trim(), to };
}

function entriesIn(listing: Buffer, line: RegExp): TreeEntry[] {
  return String(listing)
    .split('\0')
    .flatMap((record) => {
      const [, mode = '', blob, path] = line.exec(record) ?? [];
      const kind = KINDS[mode];
      return kind && blob && path ? [{ path, blob, kind }] : [];
    });
}

/** A commit's files, links and submodules under the root. */
export function listTree(root: string, commit: string): TreeEntry[] {
  return entriesIn(runGit(root, ['ls-tree', '-r', '-z', commit]), /^(\d{3})\d+ \w+ (\w+)\t(.*)$/s);
}

/** The files, links and submodules under the root as they are staged. */
export function listStaged(root: string): TreeEntry[] {
  return entriesIn(runGit(root, ['ls-files', '--stage', '-z']), /^(\d{3})\d+ (\w+) [02]\t(.*)$/s);
}

/** The contents of blobs, in order; nothing for one that this clone lacks. */
export function* readBlobs(root: string, blobs: readonly string[]): Generator<Buffer | undefined> {
  for (let first = 0; first < blobs.length; first += BLOBS_AT_ONCE) {
    const batch = blobs.slice(first, first + BLOBS_AT_ONCE);
    const output = runGit(root, ['cat-file', '--batch'], `${batch.join('\n')}\n`);
    let offset = 0;
    for (let count = 0; count < batch.length; count++) {
      const headerEnd = output.indexOf('\n', offset);
      const size = Number(/ (\d+)$/.exec(output.toString('latin1', offset, headerEnd))?.[1] ?? -1);
      yield size < 0 ? undefined : output.subarray(headerEnd + 1, headerEnd + 1 + size);
      offset = headerEnd + size + 2;
    }
  }
}
