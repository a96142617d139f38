/** Interfaces that a type fulfils by having their members, as in Go. */
import { memoizeWeakly } from '../../base/collections.js';
import { folderOf } from '../../base/paths.js';
import { genericInstance } from '../inference/generics.js';
import { ancestryOf } from '../inference/hierarchy.js';
import { declaredMembers } from '../inference/members.js';
import { membersByAncestor, openParameters } from '../inference/signatures.js';
import { isLiteralObject, isOpenEnded } from '../inference/structural/shapes.js';
import { type Entity, is } from '../inference/units.js';
import { typeNameOf, type Value, type Values, valuesOf } from '../inference/values.js';

const DEEPEST_COMPARISON = 3;

/** The members that a type must have. */
export function requiredMembers(contract: Entity): Entity[] {
  const isRequired = (member: Entity): boolean =>
    (member.kind === 'function' || member.kind === 'variable') && member.name !== '' && !is(member, 'optional');
  return membersByAncestor(genericInstance(contract), (part) =>
    part.unit.isLibrary && !is(part, 'interface') ? [] : part.children.filter(isRequired),
  )
    .flat()
    .map(({ entity }) => entity);
}

function partsOfValue(value: Value): readonly Values[] {
  return value.kind === 'tuple' ? value.parts : 'arguments' in value ? value.arguments : [];
}

function mayBeSame([left]: Values, [right]: Values, depth: number = 0): boolean {
  const isOpen = (value?: Value): boolean => value?.kind === 'unknown' || value?.kind === 'placeholder';
  if (isOpen(left) || isOpen(right) || depth === DEEPEST_COMPARISON) return true;
  if (!left || !right) return left === right;
  if (
    left.kind === 'instance' &&
    right.kind === 'instance' &&
    left.type.name !== '' &&
    left.type.name === right.type.name
  ) {
    // One type may be declared once for each platform.
    if (folderOf(left.type.unit.file.path) !== folderOf(right.type.unit.file.path)) return false;
  } else if ((typeNameOf(left) ?? left.kind) !== (typeNameOf(right) ?? right.kind)) return false;
  const [leftParts, rightParts] = [partsOfValue(left), partsOfValue(right)];
  return (
    leftParts.length === rightParts.length &&
    leftParts.every((part, at) => mayBeSame(part, rightParts[at] ?? [], depth + 1))
  );
}

/** Its parameters' types, then its result's. */
function typesOf(entity: Entity): Values[] {
  return [...openParameters({ entity }), entity].map(({ unit, type }) =>
    type === undefined ? [] : valuesOf(unit, type),
  );
}

function matches(own: Entity, wanted: Entity): boolean {
  const { duckTyped, privateToFolder } = wanted.unit.scoping;
  if (duckTyped) return true;
  const isHidden = privateToFolder && wanted.target?.symbol.exported === false;
  if (own.kind !== wanted.kind || (isHidden && folderOf(own.unit.file.path) !== folderOf(wanted.unit.file.path)))
    return false;
  const [ownTypes, wantedTypes] = [typesOf(own), typesOf(wanted)];
  return ownTypes.length === wantedTypes.length && ownTypes.every((type, at) => mayBeSame(type, wantedTypes[at] ?? []));
}

const verdictsFor = memoizeWeakly((_contract: Entity) => new Map<Entity, boolean>());

export function fulfils(type: Entity, contract: Entity): boolean {
  if (type === contract || !is(contract, 'structural')) return false;
  const known = verdictsFor(contract).get(type);
  if (known !== undefined) return known;
  const object = genericInstance(type);
  // A foreign base may supply what a type does not declare itself.
  const hasHiddenMembers = isLiteralObject(object) ? isOpenEnded(object) : ancestryOf(type).opaque.length > 0;
  const has = (wanted: Entity): boolean => {
    const own = declaredMembers(object, { name: wanted.name });
    return own.length > 0 ? own.some(({ entity }) => matches(entity, wanted)) : hasHiddenMembers;
  };
  const verdict = requiredMembers(contract).every(has);
  verdictsFor(contract).set(type, verdict);
  return verdict;
}

/** Whether `fulfils` saw all that the interface asks for, and all that the type has. */
export function fulfilsForCertain(type: Entity, contract: Entity): boolean {
  const isDeclared = ({ name }: Entity): boolean => declaredMembers(genericInstance(type), { name }).length > 0;
  const isGeneric = genericInstance(contract).arguments.length > 0;
  return !isGeneric && ancestryOf(contract).opaque.length === 0 && requiredMembers(contract).every(isDeclared);
}
