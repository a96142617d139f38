import { counterpartsOf } from '../exports.js';
import { genericInstance } from '../inference/generics.js';
import { hostTypesOf, partsOf } from '../inference/hierarchy.js';
import { constructorsOf } from '../inference/signatures.js';
import { type Entity, entitiesOf, holdsMembers, is } from '../inference/units.js';
import { acrossTypings } from '../typings.js';
import { namesOf, subtypesOf } from './subtypes.js';

/** All the declarations of one symbol. */
export interface Subject {
  entities: readonly Entity[];
  /** The types whose making runs it: for a type, itself; for a constructor, those that have it. */
  madeTypes: readonly Entity[];
  /** Its own name, and those that imports and exports give it. */
  names: ReadonlySet<string>;
}

/** Its overloads, its prototype or body, and the other parts of a type. */
export function declarationsOf(entity: Entity): Entity[] {
  const { unit, target } = entity;
  const own = target
    ? entitiesOf(unit.program, [
        target,
        ...counterpartsOf(unit.program.index, target),
        ...acrossTypings(unit.program.index, target),
      ])
    : [entity];
  const parts = own
    .filter(holdsMembers)
    .flatMap(hostTypesOf)
    .filter((type) => !type.unit.isLibrary)
    .flatMap(partsOf);
  return [...new Set([...own, ...parts])];
}

export function subjectOf(entity: Entity): Subject {
  const entities = declarationsOf(entity);
  const constructors = entities.filter((each) => is(each, 'constructor'));
  const owners = constructors.flatMap(({ parent }) => (parent ? hostTypesOf(parent) : []));
  const hasIt = (type: Entity): boolean =>
    constructorsOf(genericInstance(type)).some((found) => constructors.includes(found.entity));
  const made = [...owners, ...owners.flatMap((owner) => [...subtypesOf(owner).keys()])].filter(hasIt);
  return {
    entities,
    names: namesOf(entity),
    madeTypes: [...new Set([...entities.filter(({ kind }) => kind === 'type'), ...made])],
  };
}

/** It runs when its object is called like a function. */
export function isCallMethod({ name, unit, parent }: Entity): boolean {
  return holdsMembers(parent) && (unit.scoping.protocols?.call?.includes(name) ?? false);
}
