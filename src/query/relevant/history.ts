/** The latest commits, in terms of today's files. */
import { appendTo, groupBy, sumOf } from '../../base/collections.js';
import { nameOf } from '../../base/paths.js';
import type { BriefCommit } from '../../model/commits.js';
import type { Index, IndexedFile } from '../../model/repository.js';

export interface PastCommit {
  /** How many commits came after it. */
  age: number;
  subject: string;
  files: IndexedFile[];
  /** A commit says less about each file, the more it has. */
  share: number;
}

/** Newest first. */
export interface History {
  commits: PastCommit[];
  byFile: Map<IndexedFile, PastCommit[]>;
}

/** A commit of this age counts half in what changes together. */
const HALVING_AGE = 500;
/** Keeps a file's one commit from passing for a habit. */
const DOUBT = 0.5;

export function historyOf(index: Index, recent: readonly BriefCommit[]): History {
  const byName = groupBy(index.files.values(), ({ path }) => nameOf(path));
  // A path that has gone has most likely moved, if just one file has its name.
  const movedTo = (path: string): IndexedFile[] => {
    const namesakes = byName.get(nameOf(path)) ?? [];
    return namesakes.length === 1 ? namesakes : [];
  };
  const history: History = { commits: [], byFile: new Map() };
  for (const { subject, paths } of recent) {
    const files = [...new Set(paths.flatMap((path) => index.files.get(path) ?? movedTo(path)))];
    if (files.length === 0) continue;
    const commit = { age: history.commits.length, subject, files, share: 1 / Math.sqrt(paths.length) };
    history.commits.push(commit);
    for (const file of files) appendTo(history.byFile, file, commit);
  }
  return history;
}

/** For each other file, roughly the share of this one's commits that changed it too. */
export function changedWith({ byFile }: History, file: IndexedFile): Map<IndexedFile, number> {
  const commits = byFile.get(file) ?? [];
  const weightOf = ({ share, age }: PastCommit): number => share / (1 + age / HALVING_AGE);
  const whole = DOUBT + sumOf(commits, weightOf);
  const shares = new Map<IndexedFile, number>();
  for (const commit of commits)
    for (const other of commit.files) shares.set(other, (shares.get(other) ?? 0) + weightOf(commit) / whole);
  return shares;
}
