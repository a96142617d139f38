/** Looking a name up on a value. */

import { groupBy, memoize, memoizeWeakly } from '../../base/collections.js';
import { memberOfForeign } from './foreign.js';
import { basesOf, foreignBasesOf, hostsOf, isExtension, lineageOf, membersNamed } from './hierarchy.js';
import { exportOf } from './names.js';
import { type Entity, isType, lastSegment, namesakes, type Unit } from './units.js';
import { type Bound, type Foreign, foreignIn, type Instance, instanceOf, underlying, type Value } from './values.js';

const DEEPEST_ALIAS = 3;

/** For a member that no declared type has among its parts, the name of the type that it is added to. */
function extendedName({ parent, symbol, unit }: Entity): string | undefined {
  const isOfForeignType = parent && isExtension(parent) && hostsOf(parent)[0] === parent;
  const name = isOfForeignType ? parent.symbol.name : unit.scoping.extensionMethod?.exec(symbol.signature)?.[1];
  return name && lastSegment(name);
}

/** The members of one name, by the type to which they may belong though it does not declare them. */
const strangersAmong = memoizeWeakly((members: readonly Entity[]) => {
  const added = members.filter(extendedName);
  const isSubtype = (type: Entity, base: Entity | string): boolean =>
    typeof base === 'string' ? foreignBasesOf(type).includes(base) : lineageOf(type).has(base);
  return {
    added: groupBy(added, extendedName),
    // A foreign type's own bases are unknown, so any extension may apply; and the object may be of a subtype.
    possible: memoize((base: Entity | string) => [
      ...added,
      ...members.filter(({ parent }) => parent && hostsOf(parent).some((type) => isSubtype(type, base))),
    ]),
  };
});

function membersOfForeign(value: Foreign, name: string, unit: Unit): Value[] {
  if (value.form === 'sealed') return [value];
  const { added, possible } = strangersAmong(namesakes(unit, name));
  return added.get(value.name) ?? [{ ...memberOfForeign(value, name), perhaps: possible(value.name ?? '') }];
}

export function declaredMembers(receiver: Instance, name: string): Bound[] {
  return membersNamed(receiver.type, name).map((member) => ({ kind: 'bound', member, receiver }));
}

function membersOfInstance(receiver: Instance, name: string, unit: Unit, depth: number): Value[] {
  const { type } = receiver;
  const members = declaredMembers(receiver, name);
  if (members.length > 0) return members;
  const { structural, openTypes } = type.unit.scoping;
  // An embedded type is also a field of its own name.
  const bases = structural ? [...lineageOf(type)].flatMap((each) => basesOf(each).known) : [];
  const embedded = bases.find((base) => base.symbol.name === name);
  if (embedded) return [instanceOf(embedded)];
  const aliased = depth < DEEPEST_ALIAS ? underlying(receiver) : [];
  if (aliased.length > 0) return aliased.flatMap((each) => membersOf(each, name, unit, depth + 1));
  const foreign = isExtension(type) ? [lastSegment(type.symbol.name)] : foreignBasesOf(type);
  const strangers = strangersAmong(namesakes(unit, name));
  const declared = unit.scoping.extensionMethod ? [...lineageOf(type)].map(({ symbol }) => symbol.name) : [];
  const added = [...declared, ...foreign].flatMap((base) => strangers.added.get(base) ?? []);
  if (added.length > 0) return added;
  if (foreign.length === 0 || openTypes) return [];
  return [{ ...foreignIn(type.unit), perhaps: strangers.possible(type) }];
}

/** `unit` is the file that asks. */
export function membersOf(value: Value, name: string, unit: Unit, depth: number = 0): Value[] {
  switch (value.kind) {
    case 'file':
      return exportOf(value, name);
    case 'foreign':
      return membersOfForeign(value, name, unit);
    case 'instance':
      return membersOfInstance(value, name, unit, depth);
    case 'symbol':
      if (!isType(value)) return [];
      if (name === unit.scoping.instantiator && membersNamed(value, name).length === 0) return [value];
      if (name === 'prototype') return [value];
      return membersOfInstance(instanceOf(value), name, unit, depth).map((member) =>
        member.kind === 'bound' ? { ...member, isExact: true } : member,
      );
    default:
      return [];
  }
}
