/** What a name means at the top of a file: through its symbols, its imports and what other files pass on. */
import { memoize, memoizeWeakly } from '../../base/collections.js';
import type { Index, Link } from '../../model/repository.js';
import { type Entity, isType, namesakes, outward, segmentsOf, type Unit, unitAt } from './units.js';

/** A name that is imported from a file whose symbols lack it, as they lack a private variable. */
export interface Unlisted {
  kind: 'unlisted';
  unit: Unit;
  name: string;
}

export type Named = Entity | Unit | Unlisted;

/** A meaning, and how many segments of a dotted name it stands for. */
export interface Prefix {
  found: Named[];
  length: number;
}

function declared(entities: readonly Entity[] = []): Entity[] {
  return entities.filter(({ symbol }) => symbol.kind !== 'extension');
}

/** A link does not say where in its file a name stands, and namespaces and inline modules nest it. */
function nested(unit: Unit, name: string): Entity[] {
  return declared(unit.named.get(segmentsOf(name).at(-1) ?? name)).filter(
    (entity) => isType(entity) || entity.parent?.symbol.kind === 'module' || unit.scoping.importsMembers,
  );
}

function search(start: Unit, wanted: string, isInside: boolean): Named[] {
  const found: Named[] = [];
  const missing: Unlisted[] = [];
  const steps = new Map([[`${start.file.path}:${wanted}`, { unit: start, name: wanted, isOpened: false }]]);
  const follow = (path: string, name: string, isOpened: boolean): void => {
    if (!steps.has(`${path}:${name}`))
      steps.set(`${path}:${name}`, { unit: unitAt(start.index, path), name, isOpened });
  };
  for (const { unit, name: asked, isOpened } of steps.values()) {
    if (isOpened && found.length > 0) continue;
    const isLocal = isInside && unit === start;
    const aliases = (isLocal ? undefined : unit.file.exportAliases) ?? {};
    const name = Object.hasOwn(aliases, asked) ? (aliases[asked] as string) : asked;
    const links: Link[] = unit.links.get(name) ?? [];
    const passesOn = !isLocal && links.some((link) => link.reexport);
    const own = declared(unit.members.get(name) ?? (isOpened && unit.scoping.importsMembers ? nested(unit, name) : []));
    const visible = own.filter(
      ({ symbol }) => symbol.exported || !(passesOn || (isOpened && unit.scoping.hidesPrivate)),
    );
    if (visible.length > 0) found.push(...visible);
    else if (links.length > 0) {
      for (const link of links) {
        if (link.name) follow(link.target, link.name, false);
        else found.push(unitAt(start.index, link.target));
      }
    } else {
      for (const path of unit.opened) follow(path, name, true);
      if (!isOpened && !isLocal) missing.push({ kind: 'unlisted', unit, name });
    }
  }
  if (found.length > 0) return [...new Set(found)];
  const inner = missing.flatMap(({ unit, name }) => nested(unit, name));
  return inner.length > 0 ? inner : missing;
}

const insideOf = memoizeWeakly((unit: Unit) => memoize((name: string) => search(unit, name, true)));
const outsideOf = memoizeWeakly((unit: Unit) => memoize((name: string) => search(unit, name, false)));

/** What other files get when they ask this one for a name. */
export function exportOf(unit: Unit, name: string): Named[] {
  return outsideOf(unit)(name);
}

const namespacesOf = memoizeWeakly(
  (index: Index) => new Set([...index.files.values()].flatMap((file) => (file.namespaces ?? []).flatMap(segmentsOf))),
);

/** The longest start of a dotted name that the file binds. */
export function lookUpInFile(unit: Unit, segments: readonly string[]): Prefix | undefined {
  for (let length = segments.length; length > 1; length--) {
    const name = segments.slice(0, length).join('.');
    if (unit.links.has(name) || unit.members.has(name)) return { found: insideOf(unit)(name), length };
  }
  // A namespace that wraps whole files is no symbol, so its names stand at their top.
  for (const [at, name] of segments.entries()) {
    const found = insideOf(unit)(name);
    if (found.length > 0) return { found, length: at + 1 };
    if (!unit.scoping.prototypes || !namespacesOf(unit.index).has(name)) break;
  }
  return undefined;
}

/** The words that imports bind. Where no link has one of them, it comes from outside the repository. */
const importedWords = memoizeWeakly(({ file }: Unit) => {
  const unresolved = new Set(file.unresolved);
  const words = file.imports.flatMap(({ specifier, alias, names }) => {
    if (unresolved.has(specifier)) return [];
    if (alias || names) return [alias, ...(names ?? []).map((each) => each.alias ?? each.name)];
    const parts = specifier.replace(/[/.]v\d+$/, '').split(/\W+/);
    return [parts[0], parts.at(-1)];
  });
  return new Set(words);
});

export function isImported(unit: Unit, name: string): boolean {
  return importedWords(unit).has(name);
}

function typesAmong(found: readonly Named[], rest: readonly string[]): Entity[] {
  const membersOf = (holder: Named, name: string): Named[] => {
    if (holder.kind === 'unlisted') return [];
    return holder.kind === 'file' ? exportOf(holder, name) : (holder.members.get(name) ?? []);
  };
  return rest
    .reduce((holders, name) => holders.flatMap((holder) => membersOf(holder, name)), found)
    .filter((each): each is Entity => each.kind === 'symbol' && isType(each));
}

/** The types that a name means when it is written inside `owner`. */
export function typesNamed(unit: Unit, owner: Entity | undefined, name: string): Entity[] {
  const segments = segmentsOf(name);
  for (const { members } of outward(owner)) {
    const types = typesAmong(declared(members.get(segments[0] ?? '')), segments.slice(1));
    if (types.length > 0) return types;
  }
  const prefix = lookUpInFile(unit, segments);
  return prefix ? typesAmong(prefix.found, segments.slice(prefix.length)) : [];
}

/** A prototype's definitions, or a definition's prototypes. */
export const twinsOf: (entity: Entity) => Entity[] = memoizeWeakly((entity) => {
  const { unit, symbol, qualifiedName, path } = entity;
  if (!unit.scoping.prototypes || isType(entity) || !(symbol.exported || entity.parent)) return [];
  const others = namesakes(unit, symbol.name).filter(
    (other) => other.path !== path && other.qualifiedName === qualifiedName && (other.symbol.exported || other.parent),
  );
  const included = others.filter((other) => other.unit.opened.includes(path) || unit.opened.includes(other.path));
  if (included.length > 0) return included;
  const isHeader = (each: Entity): boolean => each.unit.file.downstream.length > 0;
  return others.length === 1 ? others.filter((other) => isHeader(other) !== isHeader(entity)) : [];
});
