/** The task's words against every file's cached terms, and against its path. */
import { sumOf } from '../../base/collections.js';
import { withoutExtension } from '../../base/paths.js';
import { truncate } from '../../base/text.js';
import type { IndexedFile } from '../../model/repository.js';
import { packedMatcher } from '../../terms/packed.js';
import { termsOf } from '../../terms/split.js';
import { bm25, type Field, type Hits, LABEL, rarityOf, Tally } from './bm25.js';
import type { Clues } from './clues.js';
import type { Task } from './task.js';
import type { SearchContext } from './types.js';

export interface Matches {
  hits: Map<IndexedFile, Hits>;
  /** By the term's position. */
  rarities: number[];
  typicalSize: number;
}

/** The task as this repository weighs it. */
export interface Search extends Matches {
  task: Task;
  positions: Map<string, number>;
  weights: number[];
  titleWeights: number[];
}

const FILE_SATURATION = 3;
const WORDS_IN_A_REASON = 3;
const LONGEST_WORD_SHOWN = 30;

export async function matchFiles({ index, workspace }: SearchContext, terms: readonly string[]): Promise<Matches> {
  const files = [...index.files.values()];
  const packed = await workspace.analyze('terms', files);
  const match = packedMatcher(terms);
  const hits = new Map(files.map((file) => [file, match(packed.get(file.path) ?? '')]));
  // Tests and documents repeat the words of the source, which would make the telling ones look common.
  const sources = files.filter(({ role }) => role === 'source');
  const sample = sources.length > 0 ? sources : files;
  const holders = terms.map(() => 0);
  for (const file of sample) {
    const found = hits.get(file) ?? [];
    for (let at = 0; at < found.length; at += 2) (holders[found[at] as number] as number)++;
  }
  return {
    hits,
    rarities: holders.map((count) => rarityOf(count, sample.length)),
    typicalSize: sumOf(sample, ({ size }) => size) / sample.length || 1,
  };
}

export async function startSearch(context: SearchContext, task: Task): Promise<Search> {
  const terms = task.terms.map(({ term }) => term);
  const matches = await matchFiles(context, terms);
  const rarityAt = (position: number): number => matches.rarities[position] ?? 0;
  return {
    ...matches,
    task,
    positions: new Map(terms.map((term, position) => [term, position])),
    weights: task.terms.map(({ weight }, position) => weight * rarityAt(position)),
    titleWeights: task.terms.map(({ titleWeight }, position) => titleWeight * rarityAt(position)),
  };
}

export function rarityOfWord({ positions, rarities }: Search, word: string): number {
  return rarities[positions.get(termsOf(word).at(-1) ?? '') ?? -1] ?? 0;
}

function cluesBy(search: Search, strengthOf: (file: IndexedFile, hits: Hits) => number): Clues {
  const clues: Clues = new Map();
  for (const [file, hits] of search.hits) {
    const strength = strengthOf(file, hits);
    if (strength > 0) clues.set(file, { strength });
  }
  return clues;
}

export function contentClues(search: Search, weights: readonly number[]): Clues {
  const field: Field = { typicalLength: search.typicalSize, saturation: FILE_SATURATION };
  return cluesBy(search, (file, hits) => bm25(hits, file.size, weights, field));
}

export function pathClues(search: Search): Clues {
  return cluesBy(search, ({ path }) =>
    new Tally(search.positions, withoutExtension(path)).score(search.weights, LABEL),
  );
}

/** The words of the task that count most for a file. */
export function tellingWords({ hits, task, weights }: Search, file: IndexedFile): string[] {
  const words = (hits.get(file) ?? [])
    .filter((_, at) => at % 2 === 0)
    .sort((left, right) => (weights[right] ?? 0) - (weights[left] ?? 0))
    .map((position) => truncate(task.terms[position]?.word ?? '', LONGEST_WORD_SHOWN));
  return [...new Set(words)].slice(0, WORDS_IN_A_REASON);
}
