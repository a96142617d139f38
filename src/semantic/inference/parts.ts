/** The parts of a value: what a loop, an index, `await` and their like give. */
import type { Part } from '../../model/code.js';
import { bindingsOf, substitute, withBounds } from './generics.js';
import { ancestryOf, underlying } from './hierarchy.js';
import { declaredMembers, withForwarded } from './members.js';
import { argumentTypeOf, openParameters, resultOf } from './signatures.js';
import type { Entity, Unit } from './units.js';
import {
  anyOf,
  FOREIGN,
  type Found,
  isOutside,
  mayHoldOurs,
  UNKNOWN_VALUES,
  type Value,
  type Values,
} from './values.js';

/** A value that has no such part is its own: `await 1` is 1. */
const OWN_PARTS: readonly Part[] = ['awaited', 'unwrapped', 'pointee', 'forward', 'entered'];

/** The type arguments of a foreign collection, or of the one that a type is defined as or inherits from. */
function collectionArguments(value: Value): readonly Values[] {
  if (value.kind === 'foreign' || (value.kind === 'instance' && isOutside(value))) return value.arguments;
  if (value.kind !== 'instance') return [];
  const inherited = substitute(ancestryOf(value.type).opaque, bindingsOf(value));
  return (
    inherited.flatMap((base) => (base.kind === 'foreign' && base.arguments.length > 0 ? [base.arguments] : []))[0] ?? []
  );
}

/** A loop over a function gets what that passes to its callback: first the item, then the element. */
function yieldedBy(iterator: Found, part: Part): Values {
  const typeOf = (parameter: Entity | undefined, { bindings }: Found): Values =>
    parameter ? substitute(argumentTypeOf(parameter), bindings) : UNKNOWN_VALUES;
  return typeOf(openParameters(iterator)[0], iterator).flatMap((callback) =>
    callback.kind === 'function' ? typeOf(openParameters(callback)[part === 'item' ? 0 : 1], callback) : UNKNOWN_VALUES,
  );
}

/** With no method to go by: a loop gives the first type argument, such as a map's keys, and an index the last. */
function partByShape(value: Value, part: Part, place: number | undefined, user: Unit): Values {
  if (OWN_PARTS.includes(part)) return [value];
  if (value.kind === 'tuple') return place === undefined ? value.parts.flat() : (value.parts[place] ?? UNKNOWN_VALUES);
  if (value.kind === 'function') return yieldedBy(value, part);
  // A loop over an enum gives its cases, and brackets after a class hold its type arguments.
  if (value.kind === 'class') return part === 'item' ? [value.of] : [value];
  const given = collectionArguments(value).at(part === 'element' ? -1 : 0);
  return given ?? (user.scoping.foreignStaysForeign && !mayHoldOurs(value) ? [FOREIGN] : UNKNOWN_VALUES);
}

function applyProtocol(value: Value, [name, ...rest]: readonly string[], finish: (value: Value) => Values): Values {
  if (name === undefined) return finish(value);
  const methods = value.kind === 'instance' ? declaredMembers(value, { name }) : [];
  if (methods.length === 0) return applyProtocol(value, rest, finish);
  // Of overloads, the first is the plain case: an index before a slice.
  const results = resultOf(methods[0] as (typeof methods)[number]);
  return rest.length === 0 ? results : withBounds(results).flatMap((each) => applyProtocol(each, rest, finish));
}

/** Where traits give the parts, a wrapper has those of its content, and nothing is told by a value's shape. */
function partByTraits(value: Value, protocol: readonly string[]): Values {
  const takesPart = (each: Value): boolean =>
    each.kind === 'instance' && protocol.some((name) => declaredMembers(each, { name }).length > 0);
  const whole = withBounds([value]).flatMap(withForwarded).find(takesPart);
  if (whole) return applyProtocol(whole, protocol, () => UNKNOWN_VALUES);
  return mayHoldOurs(value) ? UNKNOWN_VALUES : [FOREIGN];
}

export function partOf(values: Values, part: Part, place: number | undefined, user: Unit): Values {
  if (part === 'key') return UNKNOWN_VALUES;
  const protocol = user.scoping.protocols?.[part] ?? [];
  if (user.scoping.traits && part !== 'pointee' && part !== 'forward')
    return anyOf(values.flatMap((value) => partByTraits(value, protocol)));
  const wholes = OWN_PARTS.includes(part) ? values : withBounds(values);
  const shapes = wholes.flatMap((value) => {
    const inner = value.kind === 'instance' && !OWN_PARTS.includes(part) ? underlying(value) : [];
    return inner.length > 0 ? inner : value;
  });
  return anyOf(
    shapes.flatMap((value) => applyProtocol(value, protocol, (last) => partByShape(last, part, place, user))),
  );
}
