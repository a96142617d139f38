/** Which symbols of a file to look at first. */

import type { IndexedFile } from '../../model/repository.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { flattenSymbols } from '../../model/symbols.js';
import type { Evidence } from './evidence.js';
import type { RelevantSymbol } from './types.js';

const MAX_SYMBOLS = 12;
/** Of the score of the file's best symbol. */
const WEAKEST_SHARE = 0.3;
/** More than all the other evidence together. */
const SUBJECT_WEIGHT = 6;

function symbolScores({ readings, definitions, lines, subject }: Evidence, file: IndexedFile): Map<CodeSymbol, number> {
  const scores = new Map<CodeSymbol, number>();
  const add = (weight: number, strengths: readonly (readonly [CodeSymbol, number])[]): void => {
    const full = strengths.reduce((most, [, strength]) => Math.max(most, strength), 0);
    for (const [symbol, strength] of strengths)
      if (strength > 0) scores.set(symbol, (scores.get(symbol) ?? 0) + (weight * strength) / full);
  };
  const { symbols = [], owners = [] } = readings.find((reading) => reading.file === file) ?? {};
  const pointedAt = new Set(lines.get(file)?.flatMap((line) => owners[line - 1]?.symbol ?? []));
  for (const field of ['name', 'body', 'title'] as const)
    add(
      1,
      symbols.map((match) => [match.symbol, match[field]]),
    );
  add(
    0.5,
    definitions.filter((each) => each.file === file).map(({ symbol, strength }) => [symbol, strength]),
  );
  add(
    1,
    [...pointedAt].map((symbol) => [symbol, 1]),
  );
  add(
    SUBJECT_WEIGHT,
    (subject.get(file) ?? []).map((symbol) => [symbol, 1]),
  );
  return scores;
}

/** Best first. The best has the file's score. */
export function relevantSymbols(evidence: Evidence, file: IndexedFile, fileScore: number): RelevantSymbol[] {
  const scores = symbolScores(evidence, file);
  if (scores.size === 0) return [];
  const ranked = flattenSymbols(file.symbols)
    .map(({ symbol, qualifiedName }) => ({ symbol, qualifiedName, score: scores.get(symbol) ?? 0 }))
    .sort((left, right) => right.score - left.score);
  const best = ranked[0]?.score ?? 1;
  return ranked
    .slice(0, MAX_SYMBOLS)
    .filter(({ score }) => score >= WEAKEST_SHARE * best)
    .map((each) => ({ ...each, score: fileScore * (each.score / best) }));
}
