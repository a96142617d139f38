/** A close reading of one likely file, symbol by symbol. */
import { isCode } from '../../graph/roles.js';
import type { IndexedFile } from '../../model/repository.js';
import { flattenSymbols, type NestedSymbol } from '../../model/symbols.js';
import { wordsIn } from '../../terms/split.js';
import { type Field, LABEL, lookUpIn, Tally } from './bm25.js';
import type { Search } from './words.js';

export interface SymbolMatch extends NestedSymbol {
  name: number;
  body: number;
  /** The body against the task's title alone. */
  title: number;
}

export interface Reading {
  file: IndexedFile;
  text: string;
  lines: string[];
  words: string[];
  /** For each line, the positions of the task's terms in it, in order. */
  hits: (number[] | undefined)[];
  symbols: SymbolMatch[];
  /** For each line, the innermost symbol that holds it. */
  owners: (SymbolMatch | undefined)[];
}

/** Measured in terms. */
const BODY: Field = { typicalLength: 150, saturation: 1.2 };

/** More than this in one symbol, or outside all of them, is data, of which the start says enough. */
const MOST_CHARACTERS_READ = 200_000;
/** Documents and data are seldom what a task changes, and can be very long. */
const MOST_OTHER_CHARACTERS = 20_000;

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

export function readClosely(search: Search, file: IndexedFile, text: string): Reading {
  const { positions, weights, titleWeights } = search;
  const lookUp = lookUpIn(positions);
  const lines = (isCode(file.role) ? text : text.slice(0, MOST_OTHER_CHARACTERS)).split('\n');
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
  const hits: Reading['hits'] = new Array(lines.length).fill(undefined);
  const charactersRead = new Map<SymbolMatch | undefined, number>();
  lines.forEach((line, at) => {
    const owner = owners[at];
    const read = charactersRead.get(owner) ?? 0;
    if (read > MOST_CHARACTERS_READ) return;
    charactersRead.set(owner, read + line.length);
    const body = owner && bodies.get(owner);
    for (const word of wordsIn(line)) {
      words.push(word);
      const found = lookUp(word);
      body?.add(found);
      if (found.positions.length === 0) continue;
      hits[at] ??= [];
      hits[at].push(...found.positions);
    }
  });
  for (const [match, body] of bodies) {
    match.name = new Tally(positions, match.qualifiedName).score(weights, LABEL);
    match.body = body.score(weights, BODY);
    match.title = body.score(titleWeights, BODY);
  }
  return { file, text, lines, words, hits, symbols, owners };
}
