import type { Index, IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import type { Detail } from './format.js';
import { type Header, wholeHeader } from './header.js';
import { listingOf } from './listing.js';
import type { Overview } from './overview/overview.js';

export type SymbolLevel = 'name' | 'signature';

export type FileFact = 'about' | 'upstream' | 'downstream';

/** What a map shows of a file. */
export interface FileSelection {
  levelOf(symbol: CodeSymbol): SymbolLevel | undefined;
  shows(file: IndexedFile, fact: FileFact): boolean;
  /** It is cut to a budget, and so is worded to be short and to change seldom. */
  isFitted?: boolean;
}

/** What a map shows. Every file that it does not name is counted in the nearest folder that it shows. */
export interface Selection extends FileSelection {
  header: Header;
  /** In order of their paths. */
  files: readonly IndexedFile[];
  /** Folders that get a line even if none of their files is named. */
  folders: readonly string[];
  /** Absent from the complete map. */
  omitted?: Omissions;
}

export interface Omissions {
  files: number;
  symbols: number;
  /** Symbols shown by name alone. */
  signatures: number;
}

export function countSymbols(
  symbols: readonly CodeSymbol[],
  counts: (symbol: CodeSymbol) => boolean = () => true,
): number {
  let count = 0;
  for (const symbol of symbols) count += +counts(symbol) + (symbol.folded ? 0 : countSymbols(symbol.members, counts));
  return count;
}

export function hasSignature(symbol: CodeSymbol): boolean {
  return symbol.signature !== symbol.name;
}

export const EVERYTHING: FileSelection = { levelOf: () => 'signature', shows: () => true };

/** Everything, at one level of detail. */
export function selectAll(index: Index, overview: Overview, detail: Detail): Selection {
  const { named, folders } = listingOf(index);
  const level = ({ signatures: 'signature', names: 'name', files: undefined } as const)[detail];
  const count = (counts?: (symbol: CodeSymbol) => boolean): number =>
    countSymbols(
      named.flatMap((file) => file.symbols),
      counts,
    );
  const counts = {
    files: 0,
    symbols: detail === 'files' ? count() : 0,
    signatures: detail === 'names' ? count(hasSignature) : 0,
  };
  const omitted = detail === 'signatures' ? undefined : counts;
  return {
    header: wholeHeader(index, overview, omitted),
    files: named,
    folders,
    levelOf: () => level,
    shows: (_, fact) => fact === 'about' || detail !== 'files',
    omitted,
  };
}
