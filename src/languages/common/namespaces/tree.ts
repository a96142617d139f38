/** Every package, type and member that a repository declares, as one tree of names. */
import { appendTo } from '../../../base/collections.js';
import type { SourceFile } from '../../../model/repository.js';
import type { CodeSymbol } from '../../../model/symbols.js';
import { flattenSymbols, hasModifier, isContainer } from '../../../model/symbols.js';

export interface Declaration {
  file: SourceFile;
  symbol: CodeSymbol;
  /** For an extension function or property: the bare name of the type that it extends. */
  receiver?: string;
  /** A class that the toolchain makes of the file's top-level functions. */
  standsForFile?: boolean;
}

/** A qualified name. A package has no declarations; a type has several when it is partial or exists in several modules. */
export interface Entity {
  declarations: Declaration[];
  /** A type's are filled in when first asked for: most members are never looked up. */
  children?: Map<string, Entity>;
  /** The extensions that come into scope with this package or type, by their own names. */
  extensions?: Map<string, Declaration[]>;
}

export interface NameTree {
  root: Entity;
  /** The names of all ordinary members, which a call may mean instead of an extension. */
  memberNames: Set<string>;
}

/** The extensions that a symbol brings into the scope in which it stands. */
export type ExtensionReader = (symbol: CodeSymbol) => Omit<Declaration, 'file'>[];

export function isType({ symbol }: Declaration): boolean {
  return isContainer(symbol) || symbol.kind === 'type';
}

/** A package or namespace block, which any number of files may open. */
export function isNamespaceBlock(symbol: CodeSymbol): boolean {
  return hasModifier(symbol, 'namespace');
}

export function segmentsOf(name: string): string[] {
  return name === '' ? [] : name.split('.');
}

function isNameable({ exported, kind }: CodeSymbol): boolean {
  return exported && kind !== 'extension';
}

function addChild(children: Map<string, Entity>, name: string): Entity {
  const child = children.get(name) ?? { declarations: [] };
  children.set(name, child);
  return child;
}

export function childrenOf(entity: Entity): Map<string, Entity> {
  if (entity.children) return entity.children;
  const children = new Map<string, Entity>();
  for (const { file, symbol: owner } of entity.declarations) {
    for (const symbol of owner.members) {
      const isConstructor = symbol.kind === 'method' && symbol.name === owner.name;
      if (isNameable(symbol) && !isConstructor) addChild(children, symbol.name).declarations.push({ file, symbol });
    }
  }
  entity.children = children;
  return children;
}

export function entityAt(from: Entity, name: string): Entity | undefined {
  let entity: Entity | undefined = from;
  for (const segment of segmentsOf(name)) entity &&= childrenOf(entity).get(segment);
  return entity;
}

function addPackage(from: Entity, name: string): Entity {
  return segmentsOf(name).reduce((entity, segment) => addChild(childrenOf(entity), segment), from);
}

export function buildNameTree(files: readonly SourceFile[], extensionsOf: ExtensionReader): NameTree {
  const root: Entity = { declarations: [] };
  const memberNames = new Set<string>();
  const extensionSymbols = new Set<CodeSymbol>();
  const declare = (scope: Entity, file: SourceFile, symbols: readonly CodeSymbol[]): void => {
    for (const symbol of symbols) {
      if (isNamespaceBlock(symbol)) declare(addPackage(scope, symbol.name), file, symbol.members);
      else if (isNameable(symbol)) addChild(childrenOf(scope), symbol.name).declarations.push({ file, symbol });
      for (const extension of extensionsOf(symbol)) {
        extensionSymbols.add(extension.symbol);
        scope.extensions ??= new Map();
        if (extension.symbol.exported) appendTo(scope.extensions, extension.symbol.name, { file, ...extension });
      }
    }
  };
  for (const file of files) {
    const home = addPackage(root, file.namespaces?.[0] ?? '');
    declare(home, file, file.symbols);
    for (const { symbol, parent } of flattenSymbols(file.symbols)) {
      if (parent && symbol.exported && !extensionSymbols.has(symbol)) memberNames.add(symbol.name);
    }
  }
  return { root, memberNames };
}
