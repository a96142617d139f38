/** The members of a type, wherever they are declared: in its other parts, its extensions and its bases. */
import { memoize, memoizeWeakly } from '../../base/collections.js';
import { folderOf } from '../../base/paths.js';
import { isImported, typesNamed } from './names.js';
import { type Entity, isType, lastSegment, namesakes, type Unit } from './units.js';

/** Bounds the work on a generated or hostile chain of subclasses. */
const MOST_ANCESTORS = 200;

export function isExtension({ symbol }: Entity): boolean {
  return symbol.kind === 'extension';
}

export function declaredTypes(unit: Unit, name: string): Entity[] {
  return namesakes(unit, name).filter((entity) => isType(entity) && !isExtension(entity));
}

/** The types that an extension adds to. Any other type, and an extension of a foreign one, is its own host. */
export const hostsOf: (type: Entity) => Entity[] = memoizeWeakly((type) => {
  if (!isExtension(type)) return [type];
  const { unit, parent, symbol, path } = type;
  const named = typesNamed(unit, parent, symbol.name);
  if (named.length > 0) return named;
  const beside = declaredTypes(unit, symbol.name).filter((other) => folderOf(other.path) === folderOf(path));
  return beside.length > 0 && !isImported(unit, symbol.name) ? beside : [type];
});

function isReopening(type: Entity, other: Entity): boolean {
  const { scoping, file } = type.unit;
  return (
    (scoping.reopens?.test(type.symbol.signature) ?? false) &&
    other.qualifiedName === type.qualifiedName &&
    other.unit.file.namespaces?.[0] === file.namespaces?.[0]
  );
}

/** The type itself, then all else that declares members of it. */
export const partsOf: (type: Entity) => Entity[] = memoizeWeakly((type) => {
  const isPart = (other: Entity): boolean =>
    isExtension(other) ? hostsOf(other).includes(type) : isType(other) && isReopening(type, other);
  return [type, ...namesakes(type.unit, type.symbol.name).filter((other) => other !== type && isPart(other))];
});

interface Bases {
  known: Entity[];
  /** The names of those outside the repository. */
  foreign: string[];
}

export const basesOf: (type: Entity) => Bases = memoizeWeakly((type) => {
  const bases: Bases = { known: [], foreign: [] };
  for (const { unit, parent, symbol } of partsOf(type)) {
    for (const name of symbol.bases ?? []) {
      const found = typesNamed(unit, parent, name).filter((base) => base !== type);
      if (found.length === 0) bases.foreign.push(lastSegment(name));
      bases.known.push(...found);
    }
  }
  return bases;
});

/** The type and all that it inherits from, in the order in which a member is sought. */
export const lineageOf: (type: Entity) => ReadonlySet<Entity> = memoizeWeakly((type) => {
  const lineage = new Set<Entity>();
  const waiting = [type];
  for (let next = waiting.shift(); next && lineage.size < MOST_ANCESTORS; next = waiting.shift()) {
    if (lineage.has(next)) continue;
    lineage.add(next);
    // Of embedded types the shallowest wins; of base classes, the first with all its own bases.
    if (type.unit.scoping.structural) waiting.push(...basesOf(next).known);
    else waiting.unshift(...basesOf(next).known);
  }
  return lineage;
});

export function ownMembers(type: Entity, name: string): Entity[] {
  return partsOf(type).flatMap((part) => part.members.get(name) ?? []);
}

const membersByName = memoizeWeakly((type: Entity) =>
  memoize((name: string): Entity[] => {
    const holders = [...lineageOf(type)].filter((each) => ownMembers(each, name).length > 0);
    const isOverridden = (holder: Entity): boolean =>
      holders.some((other) => other !== holder && lineageOf(other).has(holder));
    const nearest = holders.find((holder) => !isOverridden(holder)) ?? holders[0];
    return nearest ? ownMembers(nearest, name) : [];
  }),
);

/** Declared or inherited. */
export function membersNamed(type: Entity, name: string): Entity[] {
  return membersByName(type)(name);
}

export function foreignBasesOf(type: Entity): string[] {
  return [...lineageOf(type)].flatMap((each) => basesOf(each).foreign);
}

export function constructorsOf(type: Entity): Entity[] {
  return membersNamed(type, type.unit.scoping.constructorName ?? type.symbol.name);
}
