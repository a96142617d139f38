/** Which classes are entities, and which of their properties are stored. */
import { childrenNamed, type Entity, is, type Site, type Unit } from '../../../semantic/inference/units.js';
import { lastNameOf, sitesAt, typeArgumentsOf } from '../../reading/calls.js';
import { declarationsAt } from '../../reading/origins.js';
import { declaredTypeOf, lineageOf, membersOf, typesIn } from '../../reading/types.js';
import { attributesNamed } from '../aspnet/attributes.js';
import { type Chain, chainsByEntity, endingIn, propertiesNamedIn, typeArgumentOf } from './configuration.js';

const COLLECTION = /^(?:I?(?:ReadOnly)?(?:List|Collection|Set)|IEnumerable|HashSet|ArrayOf)$/;

export interface Mapping {
  /** Each entity, with the name of its `DbSet` if it has one. */
  entities: Map<Entity, string | undefined>;
  chains: ReadonlyMap<Entity, Chain[]>;
  /** Remembered, since each entity is compared with all others. */
  navigations: Map<Entity, Navigation[]>;
}

export interface Navigation {
  property: Entity;
  target: Entity;
  many: boolean;
}

export function chainsOf(type: Entity, { chains }: Mapping, ...lastCalls: string[]): Chain[] {
  return endingIn(
    lineageOf(type).flatMap((each) => chains.get(each) ?? []),
    ...lastCalls,
  );
}

export function namedBy(type: Entity, mapping: Mapping, ...calls: string[]): string[] {
  return chainsOf(type, mapping, ...calls).flatMap((chain) => propertiesNamedIn(chain.at(-1)));
}

/** The class of the repository that a property holds one or many of. An enum is a plain value. */
export function heldBy(property: Entity): Navigation | undefined {
  const declared = declaredTypeOf(property);
  const many = COLLECTION.test(lastNameOf(declared));
  const [target] = declarationsAt(many ? typeArgumentsOf(declared as Site)[0] : declared);
  return target?.target?.symbol.kind === 'class' ? { property, target, many } : undefined;
}

/** One with code of its own is stored if it has a setter, or is a collection over a field. */
function isStored(member: Entity): boolean {
  const hasSetter = member.children.some((accessor) => childrenNamed(accessor, 'value').length > 0);
  return member.kind === 'variable' || (is(member, 'getter') && (hasSetter || heldBy(member)?.many === true));
}

export function propertiesOf(type: Entity, mapping: Mapping): Entity[] {
  const ignored = namedBy(type, mapping, 'Ignore');
  return membersOf(type)
    .filter((member) => is(member, 'public') && !is(member, 'static') && isStored(member))
    .filter((member) => !ignored.includes(member.name) && attributesNamed(member, 'NotMapped').length === 0);
}

export function isOwned({ property, target, many }: Navigation, type: Entity, mapping: Mapping): boolean {
  const isMarked = attributesNamed(target, 'Owned', 'ComplexType').length > 0;
  return !many && (isMarked || namedBy(type, mapping, 'OwnsOne', 'ComplexProperty').includes(property.name));
}

/** What is owned, or is converted to a plain value, is stored in the entity's own row. */
export function navigationsOf(type: Entity, mapping: Mapping): Navigation[] {
  const known = mapping.navigations.get(type);
  if (known) return known;
  const converted = namedBy(type, mapping, 'Property');
  const navigations = propertiesOf(type, mapping)
    .flatMap((property) => (converted.includes(property.name) ? [] : (heldBy(property) ?? [])))
    .filter((navigation) => !isOwned(navigation, type, mapping));
  mapping.navigations.set(type, navigations);
  return navigations;
}

export function identityBasesIn(units: readonly Unit[]): Site[] {
  const bases = units.flatMap(typesIn).flatMap(({ unit, bases }) => sitesAt(unit, bases));
  return bases.filter((base) => lastNameOf(base) === 'IdentityDbContext');
}

export function mappingIn(units: readonly Unit[]): Mapping {
  const chains = chainsByEntity(units);
  const users = identityBasesIn(units).flatMap(typeArgumentsOf).flatMap(declarationsAt);
  const mapping: Mapping = {
    chains,
    navigations: new Map(),
    entities: new Map([...chains.keys(), ...users].map((type) => [type, undefined])),
  };
  for (const property of units.flatMap(typesIn).flatMap(({ children }) => children)) {
    const set = declaredTypeOf(property);
    const type = lastNameOf(set) === 'DbSet' ? typeArgumentOf(set) : undefined;
    if (type) mapping.entities.set(type, property.name);
  }
  // What an entity leads to is one too. The loop also visits those that it adds.
  for (const type of mapping.entities.keys())
    for (const { target } of navigationsOf(type, mapping))
      if (!mapping.entities.has(target)) mapping.entities.set(target, undefined);
  return mapping;
}
