/** How the kinds of evidence add up. `docs/relevance.md` gives what each is worth in the benchmark. */
import type { FileRole, IndexedFile } from '../../model/repository.js';
import type { Clues } from './clues.js';

export const SIGNAL_WEIGHTS = {
  words: 1.7,
  title: 1.9,
  path: 2,
  symbolNames: 1.9,
  symbolBodies: 0.9,
  definitions: 1.2,
  pointers: 1.2,
  phrases: 1.1,
  calls: 1,
  imports: 0.9,
} as const;

export type Signal = keyof typeof SIGNAL_WEIGHTS;
export type Signals = Partial<Record<Signal, Clues>>;

export interface Verdict {
  file: IndexedFile;
  total: number;
  /** What each clue added. */
  parts: { amount: number; reason?: string }[];
}

/** These have a scale of their own. Any other signal is measured against its strongest file. */
const ABSOLUTE: ReadonlySet<Signal> = new Set(['pointers', 'phrases']);

const ROLE_SHARES: Readonly<Record<FileRole, number>> = {
  source: 1,
  test: 0.5,
  example: 0.5,
  vendored: 0.5,
  config: 0.5,
  document: 0.4,
  asset: 0.4,
  fixture: 0.25,
};

/** Best first. Equals keep their order. */
export function weigh(files: readonly IndexedFile[], signals: Signals): Verdict[] {
  const verdicts: Verdict[] = files.map((file) => ({ file, total: 0, parts: [] }));
  for (const [signal, clues] of Object.entries(signals) as [Signal, Clues][]) {
    const full = files.reduce(
      (most, file) => Math.max(most, (clues.get(file)?.strength ?? 0) * ROLE_SHARES[file.role]),
      0,
    );
    for (const verdict of verdicts) {
      const clue = clues.get(verdict.file);
      if (!clue?.strength) continue;
      const share = ABSOLUTE.has(signal) ? clue.strength : Math.min(1, clue.strength / full);
      const amount = SIGNAL_WEIGHTS[signal] * ROLE_SHARES[verdict.file.role] * share;
      verdict.total += amount;
      verdict.parts.push({ amount, reason: clue.reason });
    }
  }
  return verdicts.sort((left, right) => right.total - left.total);
}
