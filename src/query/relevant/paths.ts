/** The task's words against each file's path and name. */
import { memoize, sumOf } from '../../base/collections.js';
import { folderOf, nameOf, withoutExtension } from '../../base/paths.js';
import type { IndexedFile } from '../../model/repository.js';
import { partsOf, wholeTermOf } from '../../terms/split.js';
import { LABEL, rarityOf, Tally } from './bm25.js';
import type { Signal, Signals } from './clues.js';
import { stemOf } from './kinds.js';
import { compoundsOf, type Search } from './words.js';

const SHORTEST_AFFIX = 4;
const TERMS_WITH_KIN = 30;
/** A term of this weight, as one in the title has, passes all its worth on to its kin. */
const FULL_WEIGHT = 3;
const COMPOUND_WORTH = 2;

/** As `config` is to `configur`, and `board` to `dashboard`. */
function areAkin(left: string, right: string): boolean {
  const [short, long] = left.length < right.length ? [left, right] : [right, left];
  return short.length >= SHORTEST_AFFIX && (long.startsWith(short) || long.endsWith(short));
}

/** What a term is worth that the task lacks, but comes close to. */
function kinship({ task, positions }: Search, compounds: ReadonlySet<string>, term: string): number {
  if (positions.has(term)) return 0;
  if (compounds.has(term)) return COMPOUND_WORTH;
  const kin = task.terms.find((each, at) => at < TERMS_WITH_KIN && areAkin(each.term, term));
  return Math.min(1, (kin?.weight ?? 0) / FULL_WEIGHT);
}

export function pathSignals(files: readonly IndexedFile[], search: Search): Signals {
  const { task, positions, weights, titleWeights } = search;
  const parts = memoize(partsOf);
  const pathParts = memoize(
    ({ path }: IndexedFile) => new Set([...parts(folderOf(path)), ...parts(withoutExtension(nameOf(path)))]),
  );
  const holders = new Map<string, number>();
  for (const file of files) for (const term of pathParts(file)) holders.set(term, (holders.get(term) ?? 0) + 1);
  const rarity = (term: string): number => rarityOf(holders.get(term) ?? 0, files.length);
  const inTitle = (term: string): number => task.terms[positions.get(term) ?? -1]?.titleWeight ?? 0;
  const inTask = (term: string): number => Math.min(1, task.terms[positions.get(term) ?? -1]?.weight ?? 0);
  const overPath = (worthOf: (term: string) => number): Signal => {
    const amountOf = memoize((term: string) => worthOf(term) * rarity(term));
    return { strength: (file) => sumOf(pathParts(file), amountOf), reason: () => 'its path matches' };
  };
  const tallyOf = memoize(({ path }: IndexedFile) => new Tally(positions, withoutExtension(path)));
  const scope = new Set(partsOf(task.scope));
  const compounds = new Set(compoundsOf(task));
  const written = new Set(task.words);
  const shareInTask = (name: string): number =>
    sumOf(parts(name), (term) => inTask(term) * rarity(term)) / (sumOf(parts(name), rarity) || 1);
  const isSpelledOut = (name: string): boolean =>
    parts(name).length > 1 && (positions.has(wholeTermOf(name)) || compounds.has(wholeTermOf(name)));
  return {
    path: { strength: (file) => tallyOf(file).score(weights, LABEL), reason: () => 'its path matches' },
    titlePath: { strength: (file) => tallyOf(file).score(titleWeights, LABEL) },
    titlePathRarity: overPath(inTitle),
    akinPath: overPath((term) => kinship(search, compounds, term)),
    scope: overPath((term) => (scope.has(term) ? inTitle(term) : 0)),
    nameShare: { strength: (file) => shareInTask(stemOf(file)) },
    wholeName: { strength: (file) => (isSpelledOut(stemOf(file)) ? 1 : 0) },
    exactName: { strength: (file) => (written.has(stemOf(file)) ? rarity(wholeTermOf(stemOf(file))) : 0) },
  };
}
