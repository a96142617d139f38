import { CONTAINER_KINDS, type CodeSymbol, type SymbolKind } from './model.js';

const containerKinds: ReadonlySet<SymbolKind> = new Set(CONTAINER_KINDS);

export function isContainer(symbol: { kind: SymbolKind }): boolean {
  return containerKinds.has(symbol.kind);
}

export function isCallable(symbol: { kind: SymbolKind }): boolean {
  return symbol.kind === 'function' || symbol.kind === 'method';
}

export interface NestedSymbol {
  symbol: CodeSymbol;
  parent?: CodeSymbol;
  /** Such as `Class.method`. */
  qualifiedName: string;
}

/** Every symbol and member, parents first. */
export function flattenSymbols(symbols: readonly CodeSymbol[]): NestedSymbol[] {
  const flat: NestedSymbol[] = [];
  const visit = (level: readonly CodeSymbol[], prefix: string, parent?: CodeSymbol): void => {
    for (const symbol of level) {
      const qualifiedName = prefix + symbol.name;
      flat.push({ symbol, parent, qualifiedName });
      if (symbol.members.length > 0) visit(symbol.members, `${qualifiedName}.`, symbol);
    }
  };
  visit(symbols, '');
  return flat;
}
