/** Pairs the functions that an oracle knows with the addresses by which optimo is asked about them. */
import { groupBy } from '../../../src/base/collections.js';
import { type CodeSymbol, flattenSymbols, type NestedSymbol } from '../../../src/model/symbols.js';
import type { CalleeReference, Definition, FileAnswer } from '../answer.js';
import { bare, ownersAgree } from '../compare.js';

export interface Callee {
  /** `path:Qualified.name`. Overloads share one. */
  address: string;
  path: string;
  name: string;
  kind: string;
  /** Whether optimo has a symbol for it. If not, every call of it is missed. */
  isMapped: boolean;
}

export interface Callees {
  all: Callee[];
  /** Nothing for a callee that is not judged. */
  find(reference: CalleeReference): Callee | undefined;
}

/** The symbols of each file that optimo maps. */
export type MappedFiles = ReadonlyMap<string, { symbols: readonly CodeSymbol[] }>;

const CALLEE_KINDS = new Set(['function', 'method', 'property']);

function symbolFor(definition: Definition, namesakes: readonly NestedSymbol[]): NestedSymbol | undefined {
  const holdsLine = ({ symbol }: NestedSymbol): boolean =>
    [symbol, ...(symbol.alsoAt ?? [])].some(
      ({ line, endLine }) => line <= definition.line && definition.line <= endLine,
    );
  const agreeing = namesakes.filter((nested) => ownersAgree(definition, nested));
  // Where the oracle cannot tell the owner, a symbol elsewhere in the file is another thing.
  const isOwnerKnown = typeof definition.owner === 'string';
  return agreeing.find(holdsLine) ?? namesakes.findLast(holdsLine) ?? (isOwnerKnown ? agreeing[0] : undefined);
}

function keyOf({ calleePath, calleeLine, callee }: CalleeReference): string {
  return `${calleePath}:${calleeLine}:${callee}`;
}

/** Leaves out the files that optimo skips, which are counted with the definitions, and what a map need not hold. */
export function calleesOf(answers: readonly FileAnswer[], files: MappedFiles): Callees {
  const byAddress = new Map<string, Callee>();
  const byReference = new Map<string, Callee>();
  for (const { path, definitions = [], calls } of answers) {
    const file = files.get(path);
    if (!file || !calls) continue;
    const symbolsByName = groupBy(flattenSymbols(file.symbols), ({ symbol }) => bare(symbol.name));
    for (const definition of definitions.filter(({ kind }) => CALLEE_KINDS.has(kind))) {
      const { name, owner, kind, line, optional } = definition;
      const symbol = symbolFor(definition, symbolsByName.get(bare(name)) ?? []);
      if (!symbol && optional) continue;
      const address = `${path}:${symbol?.qualifiedName ?? (owner ? `${owner}.${name}` : name)}`;
      const callee = byAddress.get(address) ?? { address, path, name, kind, isMapped: symbol !== undefined };
      byAddress.set(address, callee);
      byReference.set(keyOf({ calleePath: path, calleeLine: line, callee: name }), callee);
    }
  }
  return { all: [...byAddress.values()], find: (reference) => byReference.get(keyOf(reference)) };
}
