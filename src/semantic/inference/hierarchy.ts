/** What a type is made of: its other parts, its extensions and its bases. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import { folderOf } from '../../base/paths.js';
import { isContainer } from '../../model/symbols.js';
import { isImported } from '../links.js';
import { namesakes } from '../name-index.js';
import { bindingsOf, genericInstance, substitute, withBounds } from './generics.js';
import { remember } from './remember.js';
import { childrenNamed, type Entity, entitiesOf, fileEntity, holdsMembers, is, isLocal, type Unit } from './units.js';
import {
  type Bindings,
  type Instance,
  instanceOf,
  UNKNOWN_VALUE,
  type Value,
  type Values,
  valuesOf,
} from './values.js';

/** Bounds the work on a generated or hostile chain of subclasses. */
const MOST_ANCESTORS = 100;

export function libraryEntities(unit: Unit, name: string): readonly Entity[] {
  const library = unit.program.libraryOf(unit);
  return library ? childrenNamed(fileEntity(library), name) : [];
}

function typesBeside({ unit, name }: Entity): Value[] {
  if (isImported(unit.file, name)) return [];
  const beside = namesakes(unit.program.index, name, unit.file).filter(
    ({ path, symbol }) =>
      isContainer(symbol) && symbol.kind !== 'extension' && folderOf(path) === folderOf(unit.file.path),
  );
  return entitiesOf(unit.program, beside).map((type) => instanceOf(type));
}

/** What an extension adds to. For any other type, the type itself. */
export const hostsOf: (type: Entity) => Values = remember([], (type: Entity) => {
  if (type.kind !== 'extension') return [genericInstance(type)];
  const named = valuesOf(type.unit, type.type);
  // An extension may stand in a file that has no import of its type.
  const beside = named.every(({ kind }) => kind === 'unknown' || kind === 'foreign') ? typesBeside(type) : [];
  return beside.length > 0 ? beside : named;
});

/** The declared types that a holder of members stands for. */
export function hostTypesOf(holder: Entity): Entity[] {
  if (holder.kind !== 'extension') return [holder];
  return hostsOf(holder).flatMap((host) => (host.kind === 'instance' ? host.type : []));
}

/** The types or the module that have it as a member. */
export function ownersOf({ parent }: Entity): Entity[] {
  return holdsMembers(parent) ? hostTypesOf(parent) : [];
}

const holdersByName = memoizeWeakly(({ entities }: Unit) =>
  groupBy(
    entities.filter((entity) => entity.kind === 'extension' || is(entity, 'partial')),
    ({ name }) => name,
  ),
);

function isReopening(type: Entity, other: Entity): boolean {
  if (type.fullName !== undefined) return type.fullName === other.fullName;
  const [ownFile, otherFile] = [type.unit.file, other.unit.file];
  return (
    is(type, 'partial') &&
    other.target?.qualifiedName === type.target?.qualifiedName &&
    otherFile.namespaces?.[0] === ownFile.namespaces?.[0]
  );
}

/** The type itself, then all else that declares members of it. What extends a library's type is in `extensions.ts`. */
export const partsOf: (type: Entity) => readonly Entity[] = remember([], (type: Entity) => {
  const { unit } = type;
  const name = type.name || type.heldAs;
  if (!name) return [type];
  const elsewhere =
    isLocal(type) || unit.isLibrary
      ? []
      : namesakes(unit.program.index, name, unit.file).filter(
          ({ symbol }) => symbol.kind === 'extension' || (is(type, 'partial') && isContainer(symbol)),
        );
  const units = new Set([unit, ...entitiesOf(unit.program, elsewhere).map((entity) => entity.unit)]);
  const others = [...units].flatMap((each) => holdersByName(each).get(name) ?? []);
  const isPart = (other: Entity): boolean =>
    other.kind === 'extension' ? hostTypesOf(other).includes(type) : isReopening(type, other);
  return [type, ...others.filter((other) => other !== type && isPart(other))];
});

/** Lays the type arguments that an extension writes for its host over those of an object. */
function bindWritten(written: readonly Values[], object: Instance, types: Map<Entity, Values>): void {
  written.forEach(([argument], at) => {
    const given = object.arguments[at];
    const isBound = given?.some(({ kind }) => kind !== 'unknown' && kind !== 'placeholder');
    // An argument that is itself a placeholder says less than the extension's own bounds.
    if (argument?.kind === 'placeholder' && given && (isBound || !object.isSelf)) types.set(argument.entity, given);
    const inner = given?.find((each) => each.kind === 'instance');
    if (argument?.kind === 'instance' && argument.type === inner?.type) bindWritten(argument.arguments, inner, types);
  });
}

/** An extension has type parameters of its own. This gives them the arguments of an object of its host. */
export function bindingsIn(part: Entity, object: Instance): Bindings {
  const bindings = bindingsOf(object);
  if (part.kind !== 'extension') return part === object.type ? bindings : bindingsOf({ ...object, type: part });
  const types = new Map(bindings.types);
  for (const host of hostsOf(part)) if (host.kind === 'instance') bindWritten(host.arguments, object, types);
  return { types };
}

/** The direct bases, in terms of the type's own parameters. */
export const basesOf: (type: Entity) => Values = remember([], (type: Entity) =>
  partsOf(type).flatMap((part) => {
    const bases = withBounds((part.bases ?? []).flatMap((base) => valuesOf(part.unit, base)));
    const others = bases.filter((base) => base.kind !== 'instance' || base.type !== type);
    return part === type ? others : substitute(others, bindingsIn(part, genericInstance(type)));
  }),
);

export interface Ancestry {
  /** The type and all that it inherits from, in the order in which a member is sought. */
  lineage: readonly Instance[];
  /** The bases that are foreign or unknown, and so may have any member. */
  opaque: Values;
}

/** Of base classes, one that is shared comes after all that inherit from it. */
function inheritedOrder(lineages: readonly (readonly Instance[])[]): Instance[] {
  const all = lineages.flat();
  const lastPlaces = new Map(all.map(({ type }, at) => [type, at]));
  const firstSeen = new Map(all.toReversed().map((ancestor) => [ancestor.type, ancestor]));
  return all.flatMap(({ type }, at) => (lastPlaces.get(type) === at ? (firstSeen.get(type) as Instance) : []));
}

/** Of embedded types, the shallowest comes first. */
function embeddedOrder(lineages: readonly (readonly Instance[])[]): Instance[] {
  const byType = new Map(lineages.flat().map((ancestor) => [ancestor.type, ancestor]));
  const reached = new Set(lineages.flatMap(([base]) => base?.type ?? []));
  for (const type of reached)
    for (const base of basesOf(type)) if (base.kind === 'instance' && byType.has(base.type)) reached.add(base.type);
  return [...reached].map((type) => byType.get(type) as Instance);
}

export const ancestryOf: (type: Entity) => Ancestry = remember(
  { lineage: [], opaque: [UNKNOWN_VALUE] },
  (type: Entity) => {
    const { embedsBases, rootType } = type.unit.scoping;
    const roots = rootType && type.kind !== 'module' ? libraryEntities(type.unit, rootType) : [];
    const bases = [...basesOf(type), ...roots.flatMap((root) => (root === type ? [] : instanceOf(root)))];
    const known = bases.filter((base) => base.kind === 'instance');
    const lineages = known.map((base) => substituteAll(ancestryOf(base.type).lineage, bindingsOf(base)));
    const inherited = (embedsBases ? embeddedOrder : inheritedOrder)(lineages).filter((each) => each.type !== type);
    const opaque = bases.flatMap((base) => (base.kind === 'instance' ? ancestryOf(base.type).opaque : base));
    return {
      lineage: [genericInstance(type), ...inherited].slice(0, MOST_ANCESTORS),
      opaque: [...new Set(opaque)].slice(0, MOST_ANCESTORS),
    };
  },
);

function substituteAll(lineage: readonly Instance[], bindings: Bindings): Instance[] {
  return lineage.map((ancestor) => substitute([ancestor], bindings)[0] as Instance);
}

export function inherits(type: Entity, ancestor: Entity): boolean {
  return ancestryOf(type).lineage.some((each) => each.type === ancestor || partsOf(each.type).includes(ancestor));
}

/** An object as one of its ancestors sees it, with that type's arguments. */
export function seenAs(object: Instance, ancestor: Entity): Instance | undefined {
  if (object.type === ancestor) return object;
  const generic = ancestryOf(object.type).lineage.find(({ type }) => type === ancestor);
  return generic && substituteAll([generic], bindingsOf(object))[0];
}

/** What a type that is defined as another one, as in Go, is made of. */
export function underlying(object: Instance): Values {
  const { unit, type, kind } = object.type;
  return kind === 'type' && type !== undefined ? substitute(valuesOf(unit, type), bindingsOf(object)) : [];
}
