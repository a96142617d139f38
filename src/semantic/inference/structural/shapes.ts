/** A type as its members show it, for languages that compare types by those. */
import { substitute, withBounds } from '../generics.js';
import { ancestryOf, libraryEntities, partsOf } from '../hierarchy.js';
import { argumentTypeOf, membersByAncestor, openParameters, resultOf } from '../signatures.js';
import { childrenNamed, type Entity, is, type Unit } from '../units.js';
import { type Found, type Instance, instanceOf, UNKNOWN_VALUES, type Value, type Values, valuesOf } from '../values.js';

/** An object that is written out. It inherits from the type that is expected of it, which says nothing of what it has. */
export function isLiteralObject(value: Value): boolean {
  return value.kind === 'instance' && value.type.kind === 'object' && value.type.name === '';
}

export function isNamedMember({ kind, name }: Entity): boolean {
  return (kind === 'variable' || kind === 'function') && /^[\p{L}\d_$]/u.test(name);
}

/** Without those that have no name, such as a call signature. Of a literal, only its own. */
export function namedMembersOf(object: Instance): Entity[] {
  const types = isLiteralObject(object) ? [object.type] : ancestryOf(object.type).lineage.map(({ type }) => type);
  const isOfObject = (member: Entity): boolean =>
    isNamedMember(member) && !is(member, 'static') && !is(member, 'constructor');
  return types.flatMap(partsOf).flatMap(({ children }) => children.filter(isOfObject));
}

/** Whether it may have members besides those that can be listed. */
export function isOpenEnded(object: Instance): boolean {
  if (isLiteralObject(object)) return (object.type.bases?.length ?? 0) > 1;
  return object.type.unit.isLibrary || ancestryOf(object.type).opaque.length > 0;
}

/** The nearest declarations of a member. */
export function memberNamed(object: Instance, name: string): readonly Found[] {
  if (isLiteralObject(object))
    return childrenNamed(object.type, name).map((entity) => ({ entity, bindings: object.outer }));
  const isMember = ({ kind }: Entity): boolean => kind === 'variable' || kind === 'function';
  return membersByAncestor(object, (part) => childrenNamed(part, name).filter(isMember))[0] ?? [];
}

/** As declared, whatever is assigned to it. */
export function typeOfMember(found: Found): Values {
  const { entity, bindings } = found;
  if (entity.kind !== 'function') return substitute(valuesOf(entity.unit, entity.type ?? entity.value), bindings);
  if (is(entity, 'setter')) return [];
  return is(entity, 'getter') ? resultOf(found) : [{ kind: 'function', ...found }];
}

/** The signature that gives whatever is looked up with brackets. Its type parameter stands for the key. */
export function indexSignatureOf(object: Instance): Found | undefined {
  const [name] = object.type.unit.scoping.protocols?.element ?? [];
  return name === undefined ? undefined : memberNamed(object, name)[0];
}

/** A tuple as the list that has its members. Anything else stays as it is. */
export function asList(value: Value, user: Unit): Value {
  if (value.kind !== 'tuple') return value;
  const [type] = libraryEntities(user, user.scoping.tupleType ?? '');
  return type ? instanceOf(type, [value.parts.flat()]) : value;
}

/** The type of the argument at `position`. A variadic parameter may be a tuple, with a type for each place. */
export function typeOfArgument(callee: Found, parameter: Entity, position: number): Values {
  if (!is(parameter, 'variadic') || !parameter.unit.scoping.structuralTypes)
    return substitute(argumentTypeOf(parameter), callee.bindings);
  const place = position - openParameters(callee).indexOf(parameter);
  return withBounds(substitute(valuesOf(parameter.unit, parameter.type), callee.bindings)).flatMap((list) =>
    list.kind === 'tuple' ? (list.parts[place] ?? []) : ('arguments' in list && list.arguments[0]) || UNKNOWN_VALUES,
  );
}
