import { memoizeWeakly } from '../../base/collections.js';
import { termsOf, wordsIn } from '../../terms/split.js';

/** Alternates a term's position among the task's terms, and how often a text has it. */
export type Hits = readonly number[];

/** A kind of text, such as a path or a function's body. */
export interface Field {
  typicalLength: number;
  /** BM25's k1: the higher, the longer further repeats keep counting. */
  saturation: number;
}

/** Paths and names, measured in terms. */
export const LABEL: Field = { typicalLength: 4.5, saturation: 1 };

const LENGTH_EFFECT = 0.75;

/** BM25's inverse document frequency. */
export function rarityOf(holders: number, total: number): number {
  return Math.log(1 + (total - holders + 0.5) / (holders + 0.5));
}

export function bm25(hits: Hits, length: number, weights: readonly number[], field: Field): number {
  const damping = field.saturation * (1 - LENGTH_EFFECT + (LENGTH_EFFECT * length) / field.typicalLength);
  let score = 0;
  for (let at = 0; at < hits.length; at += 2) {
    const count = hits[at + 1] as number;
    score += ((weights[hits[at] as number] as number) * count) / (count + damping);
  }
  return score;
}

/** A word of a text, as the task sees it. */
export interface WordHits {
  /** Of those of its terms that the task has. */
  positions: number[];
  termCount: number;
}

/** Asked for every word that is read, so each answer is remembered. */
export const lookUpIn = memoizeWeakly((positions: ReadonlyMap<string, number>) => {
  const known = new Map<string, WordHits>();
  return (word: string): WordHits => {
    let found = known.get(word);
    if (!found) {
      const terms = termsOf(word);
      found = { positions: [], termCount: terms.length };
      for (const term of terms) if (positions.has(term)) found.positions.push(positions.get(term) as number);
      known.set(word, found);
    }
    return found;
  };
});

/** Collects the hits of one text, word by word. */
export class Tally {
  readonly #counts = new Map<number, number>();
  #length = 0;

  constructor(positions: ReadonlyMap<string, number>, text: string = '') {
    const lookUp = lookUpIn(positions);
    for (const word of wordsIn(text)) this.add(lookUp(word));
  }

  add({ positions, termCount }: WordHits): void {
    for (const position of positions) this.#counts.set(position, (this.#counts.get(position) ?? 0) + 1);
    this.#length += termCount;
  }

  score(weights: readonly number[], field: Field): number {
    const hits: number[] = [];
    for (const [position, count] of this.#counts) hits.push(position, count);
    return bm25(hits, this.#length, weights, field);
  }
}
