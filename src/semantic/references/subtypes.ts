/** Subclasses, implementers and overrides. */
import { memoizeWeakly } from '../../base/collections.js';
import { isMention, type Mention } from '../../model/code.js';
import { spellingsOf } from '../exports.js';
import { genericInstance } from '../inference/generics.js';
import { hostTypesOf, inherits, partsOf } from '../inference/hierarchy.js';
import { declaredMembers } from '../inference/members.js';
import { parametersOf } from '../inference/signatures.js';
import { type Entity, entitiesOf, holdsMembers, is, isLocal, type Unit } from '../inference/units.js';
import { isUnknown, valuesOf } from '../inference/values.js';
import { filesMentioning, namesakes } from '../name-index.js';
import { fulfils, fulfilsForCertain, requiredMembers } from './structural.js';
import { entitiesByName } from './users.js';

/** Each one that was found, and whether it is a guess. */
export type Heirs = ReadonlyMap<Entity, boolean>;

export function namesOf({ name, heldAs, target, unit }: Entity): Set<string> {
  const names = target ? spellingsOf(unit.program.index, target).add(name) : new Set([name || (heldAs ?? '')]);
  const suffix = unit.scoping.annotationSuffix;
  return suffix && name !== suffix && name.endsWith(suffix) ? names.add(name.slice(0, -suffix.length)) : names;
}

/** The files in which one of these names could mean the entity. */
export function unitsNaming(entity: Entity, names: Iterable<string>): Unit[] {
  const { program, file } = entity.unit;
  if (isLocal(entity) && !entity.target) return [entity.unit];
  const files = [...names].flatMap((name) => (name ? filesMentioning(program.index, name, file) : []));
  // The index does not record a name that stands only in a string.
  const importers = file.downstream
    .flatMap((path) => program.index.files.get(path) ?? [])
    .filter((importer) => entity.unit.scoping.codeInStrings || program.quotedWordsIn(importer).has(entity.name));
  return program.unitsOf([...new Set([file, ...files, ...importers])]);
}

function baseMention({ code: { expressions } }: Unit, base: number): Mention | undefined {
  const written = expressions[base];
  const named = written?.form === 'instance' ? expressions[written.of] : written;
  return isMention(named) ? named : undefined;
}

const heirsIn = memoizeWeakly(({ entities }: Unit) =>
  entities.filter((entity) => holdsMembers(entity) && entity.bases),
);

const directHeirs = memoizeWeakly((type: Entity): Heirs => {
  const names = namesOf(type);
  const parts = partsOf(type);
  const heirs = new Map<Entity, boolean>();
  for (const heir of unitsNaming(type, names).flatMap(heirsIn)) {
    for (const base of heir.bases ?? []) {
      const mention = baseMention(heir.unit, base);
      const values = mention ? valuesOf(heir.unit, base) : [];
      const isCertain = values.some((value) => value.kind === 'instance' && parts.includes(value.type));
      const isPossible = mention?.name === type.name && values.some(isUnknown);
      // An extension of a foreign type stands for that type.
      const hosts = isCertain || isPossible ? hostTypesOf(heir).filter(({ unit }) => !unit.isLibrary) : undefined;
      for (const host of hosts?.length === 0 ? [heir] : (hosts ?? []))
        if (heirs.get(host) !== false) heirs.set(host, !isCertain);
    }
  }
  return heirs;
});

function withDescendants(roots: Heirs): Map<Entity, boolean> {
  const found = new Map(roots);
  for (const [type, isGuess] of found) {
    if (type.kind === 'extension') continue;
    for (const [heir, isHeirGuess] of directHeirs(type)) if (!found.has(heir)) found.set(heir, isGuess || isHeirGuess);
  }
  return found;
}

/** The types that have every member of an interface, whether they name it or not. */
function fulfillers(contract: Entity): Map<Entity, boolean> {
  const { program, file } = contract.unit;
  const candidates = requiredMembers(contract).map(({ name }) => namesakes(program.index, name, file));
  const [rarest = []] = candidates.sort((left, right) => left.length - right.length);
  const holders = entitiesOf(program, rarest).flatMap(({ parent }) =>
    holdsMembers(parent) ? hostTypesOf(parent) : [],
  );
  const types = [...withDescendants(new Map(holders.map((type) => [type, false]))).keys()];
  return new Map(
    types
      .filter((type) => fulfils(type, contract))
      .map((type) => [type, !inherits(type, contract) && !fulfilsForCertain(type, contract)]),
  );
}

/** Where types are only declared, a type that merely has an interface's members is not listed as implementing it. */
function isImplementedSilently(type: Entity): boolean {
  return is(type, 'structural') && !type.unit.scoping.duckTyped;
}

export const subtypesOf: (type: Entity) => Heirs = memoizeWeakly((type) => {
  const found = isImplementedSilently(type) ? fulfillers(type) : withDescendants(new Map([[type, false]]));
  found.delete(type);
  return found;
});

function isBelow(holder: Entity, owner: Entity): boolean {
  const hosts = hostTypesOf(holder).filter(({ unit }) => !unit.isLibrary);
  return (hosts.length > 0 ? hosts : [holder]).some((type) => type !== owner && inherits(type, owner));
}

function hasSameParameters(member: Entity, other: Entity): boolean {
  return (
    !member.unit.scoping.overloads ||
    member.unit.scoping.duckTyped ||
    parametersOf(member).length === parametersOf(other).length
  );
}

/** The members of its name in the subtypes of its type, those of anonymous classes and object literals included. */
export function overridesOf(member: Entity): Heirs {
  const { name, parent } = member;
  const found = new Map<Entity, boolean>();
  for (const owner of holdsMembers(parent) && !is(member, 'private') ? hostTypesOf(parent) : []) {
    for (const [type, isGuess] of subtypesOf(owner)) {
      // A type may fulfil an interface with a method that it inherits from elsewhere.
      const members = isImplementedSilently(owner) || isGuess ? declaredMembers(genericInstance(type), { name }) : [];
      for (const { entity } of members)
        if (entity !== member && found.get(entity) !== false) found.set(entity, isGuess);
    }
    const candidates = owner.unit.scoping.embedsBases ? [] : unitsNaming(member, [name]);
    for (const other of candidates.flatMap((unit) => entitiesByName(unit).get(name) ?? [])) {
      const isMember = holdsMembers(other.parent) && other.kind !== 'extension' && !is(other, 'implicit');
      // An object literal gives a field a value, and does not override it.
      const isOnlyValue = other.kind === 'variable' && member.kind === 'variable' && other.parent?.name === '';
      if (isMember && !isOnlyValue && hasSameParameters(member, other) && isBelow(other.parent as Entity, owner))
        found.set(other, false);
    }
  }
  return found;
}

/** A type's subtypes, or a member's overrides in them. */
export function implementersOf(entity: Entity): Heirs {
  return holdsMembers(entity)
    ? new Map(hostTypesOf(entity).flatMap((host) => [...subtypesOf(host)]))
    : overridesOf(entity);
}
