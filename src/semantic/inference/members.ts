/** Looking a name up on a value. */

import type { IndexedFile } from '../../model/repository.js';
import { companionBehind } from './companions.js';
import { addedMembers } from './extensions.js';
import { withBounds } from './generics.js';
import { ancestryOf, libraryEntities, underlying } from './hierarchy.js';
import { implementedMembers } from './implementations.js';
import { exportedValueOf, memberOfModule, outsideName } from './modules.js';
import { membersByAncestor, resultOf } from './signatures.js';
import { indexedMember, mayHaveAny } from './structural/indexed.js';
import { isLiteralObject, isOpenEnded } from './structural/shapes.js';
import { childrenNamed, type Entity, is, type Unit } from './units.js';
import {
  FOREIGN,
  type Foreign,
  type Found,
  type FunctionValue,
  type Instance,
  instanceOf,
  isOutside,
  isUnknown,
  joinMeanings,
  type Meaning,
  mayHoldOurs,
  meaningOfValues,
  UNKNOWN_MEANING,
  type Value,
  type Values,
} from './values.js';

/** What is sought, and from where. */
export interface Search {
  name: string;
  user: Unit;
  /** Whether a declaration is of the sort that the mention can mean. */
  fits?(entity: Entity): boolean;
  /** Of the members that each ancestor has, nearest first, those that a call means. By default the nearest. */
  choose?(groups: readonly (readonly Found[])[], mayBeForeign: boolean): readonly Found[];
}

/** How many wrappers, such as `Rc<RefCell<Box<T>>>`, are looked through. */
const MOST_WRAPPERS = 4;

function isMember(entity: Entity): boolean {
  // A constructor that has its type's name does not hide the type.
  const isNamedAsType = is(entity, 'constructor') && entity.name === entity.parent?.name;
  return (
    !isNamedAsType && (entity.kind !== 'type-parameter' || is(entity, 'associated')) && entity.kind !== 'parameter'
  );
}

/** A field that is only assigned in a subclass is the same field as the one in its base. */
function nearest(groups: readonly (readonly Found[])[]): Found[] {
  const declared = groups.findIndex((group) => !group.every(({ entity }) => is(entity, 'implicit')));
  return groups.slice(0, declared < 0 ? undefined : declared + 1).flat();
}

/** Declared by the object's type or inherited. */
export function declaredMembers(object: Instance, { name, fits, choose }: Omit<Search, 'user'>): readonly Found[] {
  // A function can serve as a type, and its locals are no members.
  const groups = membersByAncestor(object, (part) =>
    part.kind === 'function'
      ? []
      : childrenNamed(part, name).filter((each) => isMember(each) && (fits?.(each) ?? true)),
  );
  if (groups.length === 0) return [];
  // In a literal, the current object is also of the type that is expected there.
  if (object.isSelf && isLiteralObject(object) && !isOpenEnded(object) && object.type.unit.scoping.structuralTypes)
    return groups.slice(0, 2).flat();
  return choose ? choose(groups, ancestryOf(object.type).opaque.length > 0) : nearest(groups);
}

/** The objects whose members a wrapper also has. */
function forwardedTo(object: Instance): Values {
  const names = object.type.unit.scoping.protocols?.forward ?? [];
  return [...underlying(object), ...names.flatMap((name) => declaredMembers(object, { name }).flatMap(resultOf))];
}

/** A value, then what it forwards to in turn. */
export function withForwarded(value: Value): Values {
  const chain = [value];
  for (const each of chain)
    if (each.kind === 'instance' && chain.length <= MOST_WRAPPERS) chain.push(...withBounds(forwardedTo(each)));
  return chain;
}

function membersFromOutside(receiver: Value, search: Search): Found[] {
  return search.user.scoping.traits
    ? implementedMembers(receiver, search)
    : addedMembers(receiver, search.name, search.user).filter(({ entity }) => search.fits?.(entity) ?? true);
}

function foreignMember(receiver: Value, { user }: Search): Meaning {
  const staysForeign = user.scoping.foreignStaysForeign && !mayHoldOurs(receiver);
  return meaningOfValues([staysForeign ? FOREIGN : { ...FOREIGN, arguments: [[receiver]], isName: true }]);
}

function membersOfInstance(object: Instance, search: Search, wrappers: number): Meaning {
  const declared = declaredMembers(object, search);
  // A member that does not take the arguments leaves the call to an extension.
  const isSettled = declared.length > 0 && search.choose?.([declared], true).length !== 0;
  const added = isSettled ? [] : membersFromOutside(object, search);
  const found = added.length > 0 ? added : declared;
  if (found.length > 0) return { found, others: [], receivers: [object] };
  const indexed = indexedMember(object, search.name, (source) =>
    wrappers < MOST_WRAPPERS ? membersOf(source, search, wrappers + 1) : UNKNOWN_MEANING,
  );
  if (indexed) return indexed;
  const forwarded = wrappers < MOST_WRAPPERS ? forwardedTo(object) : [];
  if (forwarded.length > 0) return membersOf(forwarded, search, wrappers + 1);
  const { opaque } = ancestryOf(object.type);
  // A syntax error may have cut the type short.
  const isWhole = object.type.unit.file.parsed !== 'partial';
  const isInherited = isWhole && opaque.length > 0 && !opaque.some(isUnknown);
  if (isOutside(object)) return { ...foreignMember(object, search), receivers: [object] };
  // A member that the build generates looks inherited, and may give one of the repository's objects.
  const holder = search.user.scoping.overloads ? object : (opaque[0] as Value);
  return { ...(isInherited ? foreignMember(holder, search) : UNKNOWN_MEANING), receivers: [object] };
}

/** Whether a foreign type may be a wrapper that forwards the member to its content. */
function mayForward({ arguments: [content] }: Foreign, search: Search, wrappers: number): boolean {
  if (!content || !search.user.scoping.protocols?.forward || wrappers >= MOST_WRAPPERS) return false;
  const { found, others } = membersOf(content, search, wrappers + 1);
  return found.length > 0 || others.some(isUnknown);
}

function membersOfForeign(value: Foreign, search: Search, wrappers: number): Meaning {
  const found = value.name || search.user.scoping.overloads ? membersFromOutside(value, search) : [];
  if (found.length > 0) return { found, others: [], receivers: [value] };
  if (!value.isName && (mayForward(value, search, wrappers) || mayHaveAny(value, search.name, search.user)))
    return UNKNOWN_MEANING;
  if (!value.isName) return { ...foreignMember(value, search), receivers: [value] };
  // A member of a foreign object may hold anything, and one of a foreign module is foreign too.
  if (!value.name) return UNKNOWN_MEANING;
  // It may be a constant, which an extension serves.
  const { extensions, overloads } = search.user.scoping;
  return { ...outsideName(search.user, search.name), receivers: extensions && overloads ? [FOREIGN] : undefined };
}

function membersOfClass(value: Value & { kind: 'class' }, search: Search, wrappers: number): Meaning {
  const companion = companionBehind(value);
  const shared = companion && membersOf([companion], search, wrappers);
  if (shared?.found.length) return shared;
  const { found, others, receivers } = membersOf([value.of], search, wrappers);
  if (found.length === 0 && search.name === search.user.scoping.instantiator) return meaningOfValues([value]);
  return { found: found.map((each) => ({ ...each, receiver: value })), others, receivers };
}

/** A function may be given members of its own, and has those of the language's type for functions. */
function membersOfFunction(value: FunctionValue, search: Search): Meaning {
  const { entity } = value;
  if (search.user.scoping.protocols?.call?.includes(search.name)) return meaningOfValues([value]);
  const found = declaredMembers(instanceOf(entity), search);
  if (found.length > 0) return { found, others: [] };
  return entity.name === '' ? UNKNOWN_MEANING : meaningOfValues([{ ...FOREIGN, isName: true }]);
}

function membersOfModule(file: IndexedFile, search: Search): Meaning {
  const { program, scoping } = search.user;
  const exported = memberOfModule(program, file, search.name);
  const isListed = !scoping.closedModules || !exported.others.some(isUnknown);
  return isListed ? exported : membersOf(exportedValueOf(program, file), search);
}

function membersOfOne(value: Value, search: Search, wrappers: number): Meaning {
  switch (value.kind) {
    case 'module':
      return membersOfModule(value.file, search);
    case 'instance':
      return membersOfInstance(value, search, wrappers);
    case 'foreign':
      return membersOfForeign(value, search, wrappers);
    case 'class':
      return membersOfClass(value, search, wrappers);
    case 'function':
      return membersOfFunction(value, search);
    case 'tuple': {
      const [type] = libraryEntities(search.user, search.user.scoping.tupleType ?? '');
      return membersOfOne(
        type ? instanceOf(type, [value.parts.flat()]) : { ...FOREIGN, arguments: value.parts },
        search,
        wrappers,
      );
    }
    case 'placeholder': {
      const { found, others, receivers } = membersOf(withBounds([value]), search, wrappers);
      const added = found.length === 0 ? membersFromOutside(value, search) : [];
      if (added.length > 0) return { found: added, others: [] };
      const bound = found.map((each) => ({ ...each, bindings: each.bindings && { ...each.bindings, self: value } }));
      return { found: bound, others, receivers };
    }
    default:
      return UNKNOWN_MEANING;
  }
}

export function membersOf(values: Values, search: Search, wrappers: number = 0): Meaning {
  if (values.length === 0) return UNKNOWN_MEANING;
  const meanings = values.map((value) => membersOfOne(value, search, wrappers));
  // Of the parts of a union or an intersection, one that is known and lacks the member is not the one that is meant.
  const isFound = meanings.some(({ found }) => found.length > 0);
  const isRuledOut = ({ found, others }: Meaning, at: number): boolean =>
    isFound && found.length === 0 && !isUnknown(values[at] as Value) && !others.some(({ kind }) => kind === 'module');
  return joinMeanings(meanings.map((each, at) => (isRuledOut(each, at) ? { ...each, others: [] } : each)));
}
