/** The task's words against every file's cached terms. */
import { sumOf } from '../../base/collections.js';
import { truncate } from '../../base/text.js';
import type { IndexedFile } from '../../model/repository.js';
import { packedMatcher } from '../../terms/packed.js';
import { hasParts, termsOf, wholeTermOf, wordsIn } from '../../terms/split.js';
import { bm25, type Field, type Hits, lookUpIn, rarityOf, type WordHits } from './bm25.js';
import type { Signal, Signals } from './clues.js';
import { stemOf } from './kinds.js';
import type { Task } from './task.js';
import type { SearchContext } from './types.js';

export interface Matches {
  hits: Map<IndexedFile, Hits>;
  /** By the term's position: how many source files have it, and what that makes it worth. */
  holders: number[];
  rarities: number[];
  typicalSize: number;
}

/** The task as this repository weighs it. */
export interface Search extends Matches {
  task: Task;
  positions: Map<string, number>;
  lookUp(word: string): WordHits;
  weights: number[];
  titleWeights: number[];
}

const FILE_SATURATION = 3;
const COMPOUND_SATURATION = 1;
const WORDS_COMPOUNDED = 150;
const OPENING_WORDS = 50;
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
    holders,
    rarities: holders.map((count) => rarityOf(count, sample.length)),
    typicalSize: sumOf(sample, ({ size }) => size) / sample.length || 1,
  };
}

/** A file is about what it is called, even where its text never says so, as a component's or a view's often does not. */
function withName(hits: Hits, file: IndexedFile, lookUp: Search['lookUp']): Hits {
  const named = new Set(wordsIn(stemOf(file)).flatMap((word) => lookUp(word).positions));
  if (named.size === 0) return hits;
  for (let at = 0; at < hits.length; at += 2) named.delete(hits[at] as number);
  return [...hits, ...[...named].flatMap((position) => [position, 1])];
}

export async function startSearch(context: SearchContext, task: Task): Promise<Search> {
  const terms = task.terms.map(({ term }) => term);
  const matches = await matchFiles(context, terms);
  const rarityAt = (position: number): number => matches.rarities[position] ?? 0;
  const positions = new Map(terms.map((term, position) => [term, position]));
  const lookUp = lookUpIn(positions);
  for (const [file, hits] of matches.hits) matches.hits.set(file, withName(hits, file, lookUp));
  return {
    ...matches,
    task,
    positions,
    lookUp,
    weights: task.terms.map(({ weight }, position) => weight * rarityAt(position)),
    titleWeights: task.terms.map(({ titleWeight }, position) => titleWeight * rarityAt(position)),
  };
}

export function rarityOfWord({ positions, rarities }: Search, word: string): number {
  return rarities[positions.get(termsOf(word).at(-1) ?? '') ?? -1] ?? 0;
}

export function contentSignal(
  { hits, typicalSize }: Matches,
  weights: readonly number[],
  saturation: number = FILE_SATURATION,
): Signal {
  const field: Field = { typicalLength: typicalSize, saturation };
  return { strength: (file) => bm25(hits.get(file) ?? [], file.size, weights, field) };
}

/** The sum of the weights of the terms that a file has, however often. */
function presenceSignal(matches: Matches, weights: readonly number[]): Signal {
  return contentSignal(matches, weights, 0);
}

function asShares(weights: readonly number[]): number[] {
  const whole = sumOf(weights, (weight) => weight) || 1;
  return weights.map((weight) => weight / whole);
}

/** Neighbouring words as one identifier: "dark mode" as `darkMode`. */
export function compoundsOf({ words }: Task): string[] {
  const start = words.slice(0, WORDS_COMPOUNDED);
  const runs = [2, 3].flatMap((length) => start.slice(length - 1).map((_, at) => start.slice(at, at + length)));
  return [...new Set(runs.flatMap((run) => wholeTermOf(run.join(' ')) || []))];
}

export async function wordSignals(context: SearchContext, search: Search): Promise<Signals> {
  const { task, weights, titleWeights, holders } = search;
  const compounds = await matchFiles(context, compoundsOf(task));
  const holdersAt = (at: number): number => Math.max(1, holders[at] ?? 0);
  const opening = new Set(task.words.slice(0, OPENING_WORDS).flatMap(termsOf));
  const openingWeights = task.terms.map(({ term }, at) => (opening.has(term) ? (weights[at] ?? 0) : 0));
  const scarcities = task.terms.map(({ weight }, at) => weight / holdersAt(at));
  const identifiers = new Set([...task.names.keys()].filter(hasParts).map(wholeTermOf));
  const identifierWeights = task.terms.map(({ term, weight }, at) =>
    identifiers.has(term) ? weight / Math.sqrt(holdersAt(at)) : 0,
  );
  return {
    words: contentSignal(search, weights),
    title: contentSignal(search, titleWeights),
    opening: contentSignal(search, openingWeights),
    coverage: presenceSignal(search, asShares(weights)),
    titleCoverage: presenceSignal(search, asShares(titleWeights)),
    rareWords: presenceSignal(search, scarcities),
    identifiers: presenceSignal(search, identifierWeights),
    compounds: contentSignal(compounds, compounds.rarities, COMPOUND_SATURATION),
  };
}

/** The words of the task that count most for a file. */
export function tellingWords({ hits, task, weights }: Search, file: IndexedFile): string[] {
  const words = (hits.get(file) ?? [])
    .filter((_, at) => at % 2 === 0)
    .sort((left, right) => (weights[right] ?? 0) - (weights[left] ?? 0))
    .map((position) => truncate(task.terms[position]?.word ?? '', LONGEST_WORD_SHOWN));
  return [...new Set(words)].slice(0, WORDS_IN_A_REASON);
}
