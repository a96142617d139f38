/** The first pass: which files are worth reading. It only has to keep the right ones, so its weights are rough. */
import type { IndexedFile } from '../../model/repository.js';
import { type Signal, type Signals, strongest } from './clues.js';
import type { Subject } from './subject.js';

const WEIGHTS: Readonly<Record<string, number>> = {
  words: 1.7,
  title: 1.5,
  compounds: 0.5,
  rareWords: 0.5,
  path: 1,
  titlePathRarity: 1,
  definitions: 1,
  pointers: 1.2,
  locale: 0.5,
  messageShares: 1,
  similarLately: 0.7,
  changedLately: 0.7,
  changesOften: 0.7,
  testNamesake: 0.4,
  imported: 0.5,
  importing: 0.5,
  namesake: 0.5,
  changedWith: 0.8,
};

const MOST_CANDIDATES = 64;
const MOST_OTHER_THAN_SOURCE = 12;
const MOST_NAMED = 200;

function roleShare({ role }: IndexedFile): number {
  if (role === 'source') return 1;
  return role === 'fixture' ? 0.25 : 0.5;
}

/** The sum of those of the signals that have a weight here, each measured against its strongest file. */
export function roughTotal(files: readonly IndexedFile[], signals: Signals, earlier?: Signal): Signal {
  const totals = files.map((file) => earlier?.strength(file) ?? 0);
  for (const [name, { strength }] of Object.entries(signals)) {
    const weight = WEIGHTS[name];
    if (!weight) continue;
    const strengths = files.map((file) => strength(file) * roleShare(file));
    const best = strengths.reduce((left, right) => Math.max(left, right), 0) || 1;
    strengths.forEach((each, at) => {
      totals[at] = (totals[at] ?? 0) + (weight * each) / best;
    });
  }
  const byFile = new Map(files.map((file, at) => [file, totals[at] ?? 0]));
  return { strength: (file) => byFile.get(file) ?? 0 };
}

/** Split by whether they are read: a task that names a large folder has more files than can be. */
export function shortlist(
  files: readonly IndexedFile[],
  total: Signal,
  subject: Subject,
): { toRead: IndexedFile[]; unread: IndexedFile[] } {
  const named = [...subject.keys()].sort((left, right) => total.strength(right) - total.strength(left));
  let others = 0;
  const likeliest = strongest(files, total, Infinity).filter(
    (file) => !subject.has(file) && (file.role === 'source' || ++others <= MOST_OTHER_THAN_SOURCE),
  );
  return {
    toRead: [...named, ...likeliest].slice(0, MOST_CANDIDATES),
    unread: named.slice(MOST_CANDIDATES, MOST_NAMED),
  };
}
