/** What differs between two versions of the code. */
import { sortedDistinct } from '../base/collections.js';
import type { Index } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { flattenSymbols } from '../model/symbols.js';

export interface SymbolChange {
  change: 'added' | 'removed' | 'changed';
  /** Such as `Class.method`. */
  name: string;
  before?: string;
  after?: string;
}

export interface FileChange {
  path: string;
  change: SymbolChange['change'];
  symbols: SymbolChange[];
}

function kindOfChange(before: unknown, after: unknown): SymbolChange['change'] {
  return before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
}

/** Compares signatures by name. */
export function diffSignatures(
  before: ReadonlyMap<string, string>,
  after: ReadonlyMap<string, string>,
): SymbolChange[] {
  return [...new Set([...after.keys(), ...before.keys()])]
    .filter((name) => before.get(name) !== after.get(name))
    .map((name) => ({
      change: kindOfChange(before.get(name), after.get(name)),
      name,
      before: before.get(name),
      after: after.get(name),
    }));
}

/** Adds a signature under its name. A type and a value may share a name, and then share an entry. */
export function addSignature(signatures: Map<string, string>, name: string, signature: string): void {
  const known = signatures.get(name);
  signatures.set(name, known === undefined || known === signature ? signature : `${known}; ${signature}`);
}

export function signaturesByName(symbols: readonly CodeSymbol[]): Map<string, string> {
  const signatures = new Map<string, string>();
  for (const { qualifiedName, symbol } of flattenSymbols(symbols))
    addSignature(signatures, qualifiedName, symbol.signature);
  return signatures;
}

/** Each file's signatures by name. */
export type Outline = ReadonlyMap<string, ReadonlyMap<string, string>>;

export function diffOutlines(before: Outline, after: Outline): FileChange[] {
  return sortedDistinct([...before.keys(), ...after.keys()])
    .map((path) => ({
      path,
      change: kindOfChange(before.get(path), after.get(path)),
      symbols: diffSignatures(before.get(path) ?? new Map(), after.get(path) ?? new Map()),
    }))
    .filter((file) => file.change !== 'changed' || file.symbols.length > 0);
}

export function outlineOf(index: Index): Outline {
  return new Map([...index.files.values()].map((file) => [file.path, signaturesByName(file.symbols)]));
}
