/** A close reading of one likely file, symbol by symbol. */
import type { IndexedFile } from '../../model/repository.js';
import { flattenSymbols, type NestedSymbol } from '../../model/symbols.js';
import { wordsIn } from '../../terms/split.js';
import { type Field, LABEL, Tally } from './bm25.js';
import type { Search } from './words.js';

export interface SymbolMatch extends NestedSymbol {
  name: number;
  body: number;
  /** The body against the task's title alone. */
  title: number;
}

export interface Reading {
  file: IndexedFile;
  lines: string[];
  words: string[];
  symbols: SymbolMatch[];
  /** For each line, the innermost symbol that holds it. */
  owners: (SymbolMatch | undefined)[];
}

/** Measured in terms. */
const BODY: Field = { typicalLength: 150, saturation: 1.2 };

/** More than this in one symbol, or outside all of them, is data, of which the start says enough. */
const MOST_CHARACTERS_READ = 200_000;

/** Fields and enum cases are read as part of their type. */
function standsAlone({ symbol }: NestedSymbol): boolean {
  return symbol.kind !== 'field' && symbol.kind !== 'member';
}

function ownersOf(symbols: readonly SymbolMatch[], lines: readonly string[]): (SymbolMatch | undefined)[] {
  const owners = new Array<SymbolMatch | undefined>(lines.length).fill(undefined);
  for (const match of symbols) {
    for (const { line, endLine } of [match.symbol, ...(match.symbol.alsoAt ?? [])])
      owners.fill(match, line - 1, endLine);
  }
  return owners;
}

export function readClosely({ positions, weights, titleWeights }: Search, file: IndexedFile, text: string): Reading {
  const lines = text.split('\n');
  const symbols = flattenSymbols(file.symbols)
    .filter(standsAlone)
    .map((nested) => ({ ...nested, name: 0, body: 0, title: 0 }));
  const owners = ownersOf(symbols, lines);
  // Most languages put a symbol's documentation above it, where the symbol's own range does not reach.
  for (const match of symbols) {
    if (!match.symbol.doc) continue;
    for (let at = match.symbol.line - 2; owners[at]?.symbol === match.parent && lines[at]?.trim(); at--) {
      if (/^\s*\w/.test(lines[at] ?? '')) break;
      owners[at] = match;
    }
  }
  const bodies = new Map(symbols.map((match) => [match, new Tally(positions)]));
  const words: string[] = [];
  const charactersRead = new Map<SymbolMatch | undefined, number>();
  lines.forEach((line, at) => {
    const owner = owners[at];
    const read = charactersRead.get(owner) ?? 0;
    if (read > MOST_CHARACTERS_READ) return;
    charactersRead.set(owner, read + line.length);
    const body = owner && bodies.get(owner);
    for (const word of wordsIn(line)) {
      words.push(word);
      body?.add(word);
    }
  });
  for (const [match, body] of bodies) {
    match.name = new Tally(positions, match.qualifiedName).score(weights, LABEL);
    match.body = body.score(weights, BODY);
    match.title = body.score(titleWeights, BODY);
  }
  return { file, lines, words, symbols, owners };
}
