/** A symbol together with its place in the repository. */
import { memoizeWeakly } from '../base/collections.js';
import type { IndexedFile } from '../model/repository.js';
import { type CodeSymbol, flattenSymbols, type LineRange, type NestedSymbol } from '../model/symbols.js';

export interface Target {
  path: string;
  symbol: CodeSymbol;
  qualifiedName: string;
}

export type NestedTarget = Target & NestedSymbol;

export type Extent = Pick<CodeSymbol, 'line' | 'endLine' | 'alsoAt'>;

/** Parents first. A file gives the same objects every time. */
export const targetsIn: (file: IndexedFile) => readonly NestedTarget[] = memoizeWeakly(({ path, symbols }) =>
  flattenSymbols(symbols).map((nested) => ({ path, ...nested })),
);

/**
 * A symbol's id, or with no name a file's. It holds no line, so it outlives every edit but a rename or a move, and a
 * query takes it back as an argument. A type and a value of one name share it.
 */
export function idOf({ path, qualifiedName }: { path: string; qualifiedName?: string }): string {
  return qualifiedName === undefined ? path : `${path}:${qualifiedName}`;
}

export function rangesOf(symbol: Extent): LineRange[] {
  return [symbol, ...(symbol.alsoAt ?? [])];
}

const targetsByLine = memoizeWeakly((file: IndexedFile) => {
  const innermost: (NestedTarget | undefined)[] = [];
  for (const target of targetsIn(file)) {
    for (const { line, endLine } of rangesOf(target.symbol))
      for (let at = line; at <= endLine; at++) innermost[at] = target;
  }
  return innermost;
});

/** The innermost symbol around a line. */
export function targetAround(file: IndexedFile, line: number): NestedTarget | undefined {
  return targetsByLine(file)[line];
}

export function segmentsOf(name: string): string[] {
  return name.split(/::|[.\\]/).filter((segment) => segment !== '');
}

/** Some symbols are named with their module, such as `Shop.Cart`. */
export function bareName(name: string): string {
  return /[.:\\]/.test(name) ? (segmentsOf(name).at(-1) ?? name) : name;
}
