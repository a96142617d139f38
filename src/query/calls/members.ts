/** Looking a name up on a value. */

import { memberOfForeign } from './foreign.js';
import { basesOf, foreignBasesOf, hostsOf, isExtension, lineageOf, membersNamed } from './hierarchy.js';
import { exportOf } from './names.js';
import { type Entity, isType, lastSegment, namesakes, type Unit } from './units.js';
import { type Bound, type Foreign, foreignIn, type Instance, instanceOf, underlying, type Value } from './values.js';

const DEEPEST_ALIAS = 4;

/** What the repository's extensions add to a type that it does not declare. */
function addedTo(typeName: string, name: string, unit: Unit): Entity[] {
  const isForeignExtension = (entity: Entity): boolean => isExtension(entity) && hostsOf(entity)[0] === entity;
  return namesakes(unit, name).filter(
    ({ parent }) => parent && lastSegment(parent.symbol.name) === typeName && isForeignExtension(parent),
  );
}

function membersOfForeign(value: Foreign, name: string, unit: Unit): Value[] {
  const added = value.name ? addedTo(value.name, name, unit) : [];
  return added.length > 0 ? added : [memberOfForeign(value, name)];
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
  const added = foreign.flatMap((base) => addedTo(base, name, unit));
  if (added.length > 0) return added;
  return foreign.length > 0 && !openTypes ? [foreignIn(type.unit)] : [];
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
      return name === 'prototype' ? [value] : membersOfInstance(instanceOf(value), name, unit, depth);
    default:
      return [];
  }
}
