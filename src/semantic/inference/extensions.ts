/** Members that are added to a type from outside: extension functions, and extensions of foreign types or of all types. */
import { memoize, memoizeWeakly } from '../../base/collections.js';
import { filesMentioning, namesakes } from '../name-index.js';
import { withBounds } from './generics.js';
import { ancestryOf, hostsOf, inherits, libraryEntities } from './hierarchy.js';
import { remember } from './remember.js';
import { receiverParameterOf } from './signatures.js';
import { type Inferred, unify } from './unify.js';
import { type Entity, entitiesOf, is, type Unit } from './units.js';
import { type Found, type Instance, isOutside, typeNameOf, type Value, type Values, valuesOf } from './values.js';

/** What an interface is implemented for by extensions that no declared type has among its parts. */
export const looseImplementers: (contract: Entity) => Values = remember<Entity, Values>([], (contract) => {
  const { program, file } = contract.unit;
  const extensions = program
    .unitsOf(filesMentioning(program.index, contract.name, file))
    .flatMap(({ entities }) => entities.filter(({ kind, bases }) => kind === 'extension' && bases));
  const implementsIt = ({ unit, bases = [] }: Entity): boolean =>
    bases.some((base) => valuesOf(unit, base).some((value) => value.kind === 'instance' && value.type === contract));
  return extensions.filter(implementsIt).flatMap(hostsOf).filter(isLoose);
});

function isLoose(host: Value): boolean {
  return isOutside(host) || host.kind === 'placeholder';
}

/** The types that a member is added to, beyond those that have it among their own parts. */
export function looseHostsOf(member: Entity): Values {
  const { unit, parent } = member;
  if (is(member, 'extension')) return valuesOf(unit, receiverParameterOf(member)?.type);
  // A type's parts are found by its name, so an extension of an alias is not among them.
  if (parent?.kind === 'extension')
    return hostsOf(parent).filter((host) => isLoose(host) || typeNameOf(host) !== parent.name);
  return parent && is(parent, 'interface') ? looseImplementers(parent) : [];
}

function isOfType(value: Value, host: Value): boolean {
  if (host.kind === 'instance' && host.type.name === host.type.unit.scoping.rootType) return true;
  if (host.kind === 'tuple' || host.kind === 'function') return value.kind === host.kind;
  const name = typeNameOf(host);
  if (value.kind !== 'instance') return isOutside(host) && name !== undefined && name === typeNameOf(value);
  // Languages that work together may each have a library that describes the type.
  const isNamesake = ({ type }: Instance): boolean => type.unit.isLibrary && type.name === name;
  if (isOutside(host) && ancestryOf(value.type).lineage.some(isNamesake)) return true;
  if (host.kind === 'instance') return inherits(value.type, host.type);
  return name !== undefined && ancestryOf(value.type).opaque.some((base) => typeNameOf(base) === name);
}

/** `facets` are all that one object is known to be: its type, or the bounds of its type parameter. */
function fitsHost(facets: Values, host: Value): boolean {
  if (host.kind !== 'placeholder') return facets.some((facet) => isOfType(facet, host));
  // What a foreign bound asks for cannot be checked.
  const checkable = withBounds([host]).filter((bound) => bound.kind === 'instance' && !isOutside(bound));
  return checkable.every((bound) => facets.some((facet) => isOfType(facet, bound)));
}

export const candidatesIn: (user: Unit) => (name: string) => Entity[] = memoizeWeakly(({ program, file }: Unit) =>
  memoize((name: string) => entitiesOf(program, namesakes(program.index, name, file))),
);

/** Those of this name that an object gets from outside its type. `user` is the file that asks. */
export function addedMembers(receiver: Value, name: string, user: Unit): Found[] {
  if (!user.scoping.extensions) return [];
  const facets = withBounds([receiver]);
  const described = libraryEntities(user, name).filter((entity) => is(entity, 'extension'));
  const isHidden = (entity: Entity): boolean =>
    is(entity, 'extension') && is(entity, 'private') && entity.unit !== user;
  const found = [...candidatesIn(user)(name), ...described].flatMap((entity) => {
    const hosts = isHidden(entity) ? [] : looseHostsOf(entity).filter((host) => fitsHost(facets, host));
    const types: Inferred = new Map();
    unify(hosts, [receiver], types);
    return hosts.length > 0 ? { entity, receiver, bindings: { types, self: receiver } } : [];
  });
  // An implementation comes before the interface's own declaration, and what the file can see before the rest.
  const implemented = found.filter(({ entity }) => !entity.parent || !is(entity.parent, 'interface'));
  const nearest = implemented.length > 0 ? implemented : found;
  const visible = nearest.filter(
    ({ entity: { unit } }) => unit === user || unit.isLibrary || user.file.upstream.includes(unit.file.path),
  );
  return visible.length > 0 ? visible : nearest;
}
