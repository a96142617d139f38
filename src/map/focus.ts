import type { Index } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { rankIndex } from '../semantic/rank.js';

/** Where to spend the budget. Weights run from 0 to 1. */
export interface Focus {
  files: ReadonlyMap<string, number>;
  symbols?: ReadonlyMap<CodeSymbol, number>;
}

/** How much of a file's weight its neighbours share between them, at most. */
const NEIGHBOUR_SHARE = { upstream: 0.4, downstream: 0.4, tests: 0.5 };
/** For a neighbour's symbol that a focused file uses. */
const USED_SYMBOL_SHARE = 0.02;
/** Up to this many neighbours of a kind each get the whole share. */
const FEW = 4;

export interface FocusedFile {
  path: string;
  /** From 0 to 1. */
  score: number;
  symbols?: readonly { symbol: CodeSymbol; score: number }[];
}

/** A focus on these files and, more weakly, on their upstream, downstream and tests. */
export function focusAround(index: Index, centre: readonly FocusedFile[]): Focus {
  const { files: ranks } = rankIndex(index);
  const files = new Map<string, number>();
  const symbols = new Map<CodeSymbol, number>();
  const raise = (path: string, weight: number): void => void files.set(path, Math.max(weight, files.get(path) ?? 0));
  for (const { path, score, symbols: matched = [] } of centre) {
    const file = index.files.get(path);
    if (!file) continue;
    raise(path, score);
    for (const { symbol, score: share } of matched) symbols.set(symbol, share);
    const mentioned = new Set(file.mentions.split(' '));
    for (const symbol of file.upstream.flatMap((other) => index.files.get(other)?.symbols ?? [])) {
      if (mentioned.has(symbol.name))
        symbols.set(symbol, Math.max(symbols.get(symbol) ?? 0, USED_SYMBOL_SHARE * score));
    }
    const isTest = (other: string): boolean => index.files.get(other)?.role === 'test';
    const neighbours = {
      upstream: file.upstream,
      downstream: file.downstream.filter((other) => !isTest(other)),
      tests: file.downstream.filter(isTest),
    };
    for (const kind of ['upstream', 'downstream', 'tests'] as const) {
      const byRank = neighbours[kind].toSorted((left, right) => (ranks.get(right) ?? 0) - (ranks.get(left) ?? 0));
      byRank.forEach(
        (other, place) => void raise(other, score * NEIGHBOUR_SHARE[kind] * Math.min(1, Math.sqrt(FEW / (place + 1)))),
      );
    }
  }
  return { files, symbols };
}

/** Search scores fall off slowly, and a budget spent evenly on fifty files is no focus. */
export function focusOnMatches(index: Index, matches: readonly FocusedFile[]): Focus {
  return focusAround(
    index,
    matches.slice(0, 30).map((match, place) => ({ ...match, score: match.score ** 2 / Math.sqrt(1 + place / 3) })),
  );
}
