/** An object that goes with a type, and whose members are reached through that type's name. */
import { type Entity, entityAt } from './units.js';
import { type Instance, instanceOf, type Value } from './values.js';

export function companionOf({ unit, companion }: Entity): Instance | undefined {
  return companion === undefined ? undefined : { ...instanceOf(entityAt(unit, companion)), isExact: true };
}

/** The companion that a class stands for where it is used as a value. */
export function companionBehind(value: Value): Instance | undefined {
  return value.kind === 'class' && value.of.kind === 'instance' ? companionOf(value.of.type) : undefined;
}

export function companionOwnerOf(object: Entity): Entity | undefined {
  return object.kind === 'object' ? object.unit.entities.find((type) => companionOf(type)?.type === object) : undefined;
}
