/** A function's parameters, and which arguments of a call go to them. */

import { memoizeWeakly } from '../../base/collections.js';
import { type Call, type ExpressionId, TRAILING_LABEL } from '../../model/code.js';
import { substitute, withBounds } from './generics.js';
import { ancestryOf, bindingsIn, partsOf, seenAs, underlying } from './hierarchy.js';
import { hasFixedLabels, matchLabels } from './labels.js';
import { childrenNamed, childrenOfKind, type Entity, is } from './units.js';
import { type Found, type Instance, type Value, type Values, valuesOf } from './values.js';

export const parametersOf: (entity: Entity) => readonly Entity[] = memoizeWeakly((entity) =>
  childrenOfKind(entity, 'parameter'),
);

export function receiverParameterOf(entity: Entity): Entity | undefined {
  return parametersOf(entity).find((parameter) => is(parameter, 'receiver'));
}

/** Those that the arguments fill. A method that is named on its class takes its object as the first argument. */
export function openParameters({ entity, receiver }: Found): readonly Entity[] {
  const isOnClass = receiver?.kind === 'class' && !is(entity, 'static') && !is(entity, 'constructor');
  const isPlainExtension = !receiver && is(entity, 'extension');
  return parametersOf(entity).filter(
    (parameter) => !is(parameter, 'receiver') || (parameter.name !== '' && (isOnClass || isPlainExtension)),
  );
}

export function acceptsCount(parameters: readonly Entity[], call: Call): boolean {
  if (hasFixedLabels(parameters) && !call.spreads) return matchLabels(parameters, call) !== undefined;
  const count = call.arguments.length;
  const required = parameters.filter((each) => !is(each, 'optional') && !is(each, 'variadic')).length;
  const isUnbounded = parameters.some((each) => is(each, 'variadic'));
  return call.spreads === true || (count >= required && (isUnbounded || count <= parameters.length));
}

export function parameterFor(parameters: readonly Entity[], call: Call, position: number): Entity | undefined {
  if (hasFixedLabels(parameters)) return matchLabels(parameters, call)?.[position];
  const label = call.labels?.[position];
  if (label === TRAILING_LABEL) return parameters.at(-1);
  const labelled = label ? parameters.find(({ name }) => name === label) : undefined;
  if (labelled) return labelled;
  const positional = parameters.filter((each) => !is(each, 'labelled'));
  const rest = positional.findIndex((each) => is(each, 'variadic'));
  return positional[rest >= 0 ? Math.min(position, rest) : position];
}

/** The type of one argument for the parameter: for a variadic one, that of its elements. */
export function argumentTypeOf(parameter: Entity): Values {
  const declared = valuesOf(parameter.unit, parameter.type);
  if (!is(parameter, 'variadic')) return declared;
  return declared.flatMap((value) => ('arguments' in value && value.arguments.at(-1)) || value);
}

/** Each argument that has a parameter. */
export function pairArguments(callee: Found, call: Call): [parameter: Entity, argument: ExpressionId][] {
  const parameters = openParameters(callee);
  return call.arguments.flatMap((argument, position) => {
    const parameter = parameterFor(parameters, call, position);
    return parameter ? [[parameter, argument]] : [];
  });
}

/** The members that `choose` picks from each ancestor that has any, nearest first. */
export function membersByAncestor(object: Instance, choose: (part: Entity) => readonly Entity[]): Found[][] {
  const self = object.isSuper ? { ...object, isSuper: false, isExact: false } : object;
  const groups: Found[][] = [];
  for (const { type } of ancestryOf(object.type).lineage.slice(object.isSuper ? 1 : 0)) {
    const group = partsOf(type).flatMap((part) => {
      const members = choose(part);
      if (members.length === 0) return [];
      const bindings = { ...bindingsIn(part, seenAs(object, type) as Instance), self };
      return members.map((entity): Found => ({ entity, bindings, receiver: object }));
    });
    if (group.length > 0) groups.push(group);
  }
  return groups;
}

export function constructorsOf(object: Instance): Found[] {
  return membersByAncestor(object, (part) => part.children.filter((child) => is(child, 'constructor')))[0] ?? [];
}

/** The one method that a lambda stands for when it is given as an object of an interface. */
function soleAbstractMethod(object: Instance): Found[] {
  const abstract = membersByAncestor(object, (part) =>
    part.children.filter((child) => child.kind === 'function' && is(child, 'abstract')),
  );
  return abstract[0]?.length === 1 ? abstract[0] : [];
}

/** What runs when a value is called, or what a lambda has to be to stand for it. */
export function signaturesOf(value: Value, withInterfaces: boolean = false): Found[] {
  return withBounds([value]).flatMap((each): Found[] => {
    if (each.kind === 'function') return [each];
    if (each.kind !== 'instance') return [];
    const names = each.type.unit.scoping.protocols?.call ?? [];
    const [called] = membersByAncestor(each, (part) => names.flatMap((name) => childrenNamed(part, name)));
    const defined = called ?? underlying(each).filter((inner) => inner.kind === 'function');
    return defined.length > 0 || !withInterfaces ? defined : soleAbstractMethod(each);
  });
}

/** As declared, or else as its `return` statements show. */
export function resultOf({ entity, bindings }: Found): Values {
  const { unit, type, returns } = entity;
  const results = type === undefined && returns ? returns : [type];
  return substitute(
    results.flatMap((id) => valuesOf(unit, id)),
    bindings,
  );
}
