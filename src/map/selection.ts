import type { Index, IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import type { Detail } from './format.js';
import { listingOf } from './listing.js';

export type SymbolLevel = 'name' | 'signature';

/** What a map shows. Every file that it does not name is counted in the nearest folder that it shows. */
export interface Selection {
  /** In order of their paths. */
  files: readonly IndexedFile[];
  /** Folders that get a line even if none of their files is named. */
  folders: readonly string[];
  levelOf(symbol: CodeSymbol): SymbolLevel | undefined;
  shows(file: IndexedFile, edges: 'upstream' | 'downstream'): boolean;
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

/** Everything, at one level of detail. */
export function selectAll(index: Index, detail: Detail): Selection {
  const { named, folders } = listingOf(index);
  const level = ({ signatures: 'signature', names: 'name', files: undefined } as const)[detail];
  const count = (counts?: (symbol: CodeSymbol) => boolean): number =>
    countSymbols(
      named.flatMap((file) => file.symbols),
      counts,
    );
  const omitted = {
    files: 0,
    symbols: detail === 'files' ? count() : 0,
    signatures: detail === 'names' ? count(hasSignature) : 0,
  };
  return {
    files: named,
    folders,
    levelOf: () => level,
    shows: () => detail !== 'files',
    omitted: detail === 'signatures' ? undefined : omitted,
  };
}
