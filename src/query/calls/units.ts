/** A file's symbols and imports, arranged for looking names up. Made on demand and kept as long as the index. */
import { appendTo, groupBy, memoize, memoizeWeakly } from '../../base/collections.js';
import { childOf, extensionOf, foldersAbove, nameOf, withoutExtension } from '../../base/paths.js';
import type { Ecosystem, Scoping } from '../../languages/language.js';
import { languageNamed } from '../../languages/registry.js';
import type { Index, IndexedFile, Link } from '../../model/repository.js';
import type { CodeSymbol } from '../../model/symbols.js';
import { flattenSymbols, isContainer } from '../../model/symbols.js';
import { symbolsByLine, type Target } from '../symbols.js';

export interface Entity extends Target {
  kind: 'symbol';
  unit: Unit;
  parent?: Entity;
  members: Map<string, Entity[]>;
}

export interface Unit {
  kind: 'file';
  index: Index;
  file: IndexedFile;
  scoping: Scoping;
  ecosystem?: Ecosystem;
  /** The top-level symbols. */
  members: Map<string, Entity[]>;
  /** The symbols of every depth. */
  named: Map<string, Entity[]>;
  /** By local name, with dots between its parts. */
  links: Map<string, Link[]>;
  /** The files whose names are all visible here. */
  opened: string[];
}

export function segmentsOf(name: string): string[] {
  return name.split(/::|[.\\]/).filter((segment) => segment !== '');
}

export function lastSegment(name: string): string {
  return segmentsOf(name).at(-1) ?? name;
}

function addEntities(unit: Unit): void {
  const entities = new Map<CodeSymbol | undefined, Entity>();
  for (const { symbol, parent: holder, qualifiedName } of flattenSymbols(unit.file.symbols)) {
    const parent = entities.get(holder);
    const { path } = unit.file;
    const entity: Entity = { kind: 'symbol', path, symbol, qualifiedName, unit, parent, members: new Map() };
    entities.set(symbol, entity);
    appendTo((parent ?? unit).members, symbol.name, entity);
    appendTo(unit.named, lastSegment(symbol.name), entity);
  }
}

/** `import a.b` also binds `a`, which is the index file of a folder above. */
function packagesAbove(file: IndexedFile, index: Index, indexName: string | undefined): Link[] {
  const dotted = new Set(indexName ? file.imports.map(({ specifier }) => specifier) : []);
  return file.links.flatMap(({ target, local = '', name }) => {
    const outer = name === undefined && dotted.has(local) ? local.split('.').slice(0, -1) : [];
    const folders = foldersAbove(target).slice(+(withoutExtension(nameOf(target)) === indexName));
    return outer
      .map((_, up) => ({
        target: childOf(folders[up] ?? '', indexName + extensionOf(target)),
        local: outer.slice(0, outer.length - up).join('.'),
      }))
      .filter((link) => index.files.has(link.target));
  });
}

const unitsOf = memoizeWeakly((index: Index) =>
  memoize((path: string): Unit => {
    const file = index.files.get(path) as IndexedFile;
    const { scoping = {}, ecosystem, indexNames } = languageNamed(file.language);
    const links = groupBy(
      [...file.links.filter((link) => link.local), ...packagesAbove(file, index, indexNames?.[0])],
      ({ local = '' }) => segmentsOf(local).join('.'),
    );
    const opened = file.links.filter((link) => link.name === '*').map((link) => link.target);
    const unit: Unit = {
      kind: 'file',
      index,
      file,
      scoping,
      ecosystem,
      links,
      opened,
      members: new Map(),
      named: new Map(),
    };
    addEntities(unit);
    return unit;
  }),
);

export function unitAt(index: Index, path: string): Unit {
  return unitsOf(index)(path);
}

export function entityOf(index: Index, { path, symbol }: Target): Entity | undefined {
  return unitAt(index, path)
    .named.get(lastSegment(symbol.name))
    ?.find((entity) => entity.symbol === symbol);
}

const ownersOf = memoizeWeakly((unit: Unit) => symbolsByLine(unit.file));

/** The innermost symbol around a line. */
export function entityAround(unit: Unit, line: number): Entity | undefined {
  const target = ownersOf(unit)(line);
  return target && entityOf(unit.index, target);
}

/** The entity and those around it, innermost first. */
export function outward(entity: Entity | undefined): Entity[] {
  const chain: Entity[] = [];
  for (let each = entity; each; each = each.parent) chain.push(each);
  return chain;
}

/** A function or table with members serves as a type. */
export function isType({ symbol }: Entity): boolean {
  return isContainer(symbol) || symbol.kind === 'type' || symbol.members.length > 0;
}

const declarersOf = memoizeWeakly((index: Index) => {
  const declarers = new Map<string, string[]>();
  for (const { path, symbols } of index.files.values()) {
    for (const { symbol } of flattenSymbols(symbols)) {
      const name = lastSegment(symbol.name);
      if (declarers.get(name)?.at(-1) !== path) appendTo(declarers, name, path);
    }
  }
  return declarers;
});

const namesakesIn = memoizeWeakly((index: Index) =>
  memoize((name: string) => {
    const entities = (declarersOf(index).get(name) ?? []).flatMap((path) => unitAt(index, path).named.get(name) ?? []);
    return groupBy(entities, ({ unit }) => unit.ecosystem);
  }),
);

/** Every symbol of that name in the languages that the file can reach. */
export function namesakes(unit: Unit, name: string): readonly Entity[] {
  return namesakesIn(unit.index)(lastSegment(name)).get(unit.ecosystem) ?? [];
}
