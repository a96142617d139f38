import type { IndexedFile } from '../../model/repository.js';

/** One kind of evidence for one file, on that kind's own scale. */
export interface Clue {
  strength: number;
  /** For the user, such as `defines parse`. */
  reason?: string;
}

export type Clues = Map<IndexedFile, Clue>;

/** Adds to a file's clue. The first reason given is kept, so give the strongest first. */
export function addClue(clues: Clues, file: IndexedFile, strength: number, reason?: string): void {
  const clue = clues.get(file);
  if (clue) clue.strength += strength;
  else clues.set(file, { strength, reason });
}

/** Scores of a file's parts as one: the best, and half as much again of each next. */
export function bestFew(scores: readonly number[]): number {
  return scores.toSorted((left, right) => left - right).reduce((sum, score) => sum / 2 + score, 0);
}

/** One kind of evidence, for any file. */
export interface Signal {
  strength(file: IndexedFile): number;
  reason?(file: IndexedFile): string | undefined;
}

export type Signals = Record<string, Signal>;

export function signalOf(clues: Clues): Signal {
  return { strength: (file) => clues.get(file)?.strength ?? 0, reason: (file) => clues.get(file)?.reason };
}

export function flag(holds: (file: IndexedFile) => boolean): Signal {
  return { strength: (file) => (holds(file) ? 1 : 0) };
}

/** The files with the strongest evidence, best first. */
export function strongest(files: Iterable<IndexedFile>, { strength }: Signal, count: number): IndexedFile[] {
  return [...files]
    .map((file): [IndexedFile, number] => [file, strength(file)])
    .filter(([, amount]) => amount > 0)
    .sort((left, right) => right[1] - left[1])
    .slice(0, count)
    .map(([file]) => file);
}
