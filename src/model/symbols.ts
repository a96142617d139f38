/** What a file declares. Lines start at 1. */

export const CONTAINER_KINDS = ['class', 'interface', 'struct', 'trait', 'enum', 'module', 'extension'] as const;

export const SYMBOL_KINDS = [
  ...CONTAINER_KINDS,
  'function',
  'method',
  'field',
  'member',
  'constant',
  'variable',
  'type',
  'macro',
  'target',
] as const;

/**
 * `extension` adds members to a type declared elsewhere, and has that type's name. `member` is a case of an enum.
 * `target` is something to run by name, such as a Makefile target or a package script.
 */
export type SymbolKind = (typeof SYMBOL_KINDS)[number];

/** What a declaration says of itself, in words that all languages share. Each is set only where the source makes it so. */
export const MODIFIERS = [
  /** It belongs to its type, and not to an object of it. */
  'static',
  /** It takes the object as `self`, where functions by default do not. */
  'instance',
  'abstract',
  /** Other files may declare further parts of it. */
  'partial',
  /** A `module` that any number of files may open. */
  'namespace',
  /** An object that holds the static members of the type around it. */
  'companion',
  /** A type whose parameters are its fields. */
  'record',
  /** A record type that has a name only by an alias. */
  'alias',
  /** A function that a behaviour asks of the modules that adopt it. */
  'callback',
  /** A `module` that implements a protocol for a type, and that no code names. */
  'implementation',
] as const;

export type Modifier = (typeof MODIFIERS)[number];

/** What a symbol's declaration says beyond its name and kind. Code that needs one of these never reads the signature. */
export interface SymbolFacts {
  modifiers?: Modifier[];
  /** Of a generic type, in the languages that find types by namespace. */
  typeParameterCount?: number;
  /** The bare name of the type that an extension function, or a class of such functions, adds to. */
  receiver?: string;
  /** The name as the declaration writes it, where that has more to it: `Admin::User` in Ruby. */
  writtenName?: string;
}

export interface LineRange {
  line: number;
  endLine: number;
}

export interface CodeSymbol extends LineRange, SymbolFacts {
  /** The bare name. */
  name: string;
  kind: SymbolKind;
  /** One compact line, only for display. Never holds a body, a constant's value or a string default. */
  signature: string;
  /** Whether code outside the file (for a member: outside the type) is meant to use it. */
  exported: boolean;
  members: CodeSymbol[];
  /** The first sentence of its documentation. */
  doc?: string;
  /** A model's description, for a symbol that has no documentation. */
  summary?: string;
  /** What it extends or implements, as written, without type arguments. */
  bases?: string[];
  /** The declared type of a field or variable, or the declared result of a function, as written. */
  type?: string;
  /** The other places that declare it: overloads, prototypes, accessors, further blocks of a type. */
  alsoAt?: LineRange[];
  /** Its members are inline tests: queries and JSON have them, and the map shows only the symbol itself. */
  folded?: boolean;
}

const containerKinds: ReadonlySet<SymbolKind> = new Set(CONTAINER_KINDS);

export function isContainer(symbol: { kind: SymbolKind }): boolean {
  return containerKinds.has(symbol.kind);
}

export function isCallable(symbol: { kind: SymbolKind }): boolean {
  return symbol.kind === 'function' || symbol.kind === 'method';
}

export function hasModifier(symbol: SymbolFacts, modifier: Modifier): boolean {
  return symbol.modifiers?.includes(modifier) ?? false;
}

/** Those of a declaration's words that are modifiers. Nothing when none is, which keeps the cache small. */
export function modifiersAmong(words: readonly (string | false | undefined)[]): Modifier[] | undefined {
  const modifiers = MODIFIERS.filter((modifier) => words.includes(modifier));
  return modifiers.length > 0 ? modifiers : undefined;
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
