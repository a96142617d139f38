/** The fields that a pattern or a number takes from a value. */
import type { Field } from '../../model/code.js';
import { substitute, withBounds } from './generics.js';
import { seenAs } from './hierarchy.js';
import { declaredMembers, withForwarded } from './members.js';
import { resultOf } from './signatures.js';
import { type Inferred, unify } from './unify.js';
import { childrenNamed, isVariable, type Unit } from './units.js';
import { anyOf, type Found, UNKNOWN_VALUES, type Value, type Values, valuesOf } from './values.js';
import { contentOf } from './variables.js';

function ownField(value: Value, name: string): Values | undefined {
  if (value.kind === 'tuple') return value.parts[Number(name)];
  if (value.kind !== 'instance') return undefined;
  const [field] = declaredMembers(value, { name, fits: isVariable });
  return field && substitute(contentOf(field.entity), field.bindings);
}

/** What the function that is a case of an enum was given, to make one of these values. */
function argumentOf(maker: Found, wholes: Values, name: string): Values {
  const [parameter] = childrenNamed(maker.entity, name);
  const types: Inferred = new Map();
  unify(resultOf({ entity: maker.entity }), wholes, types);
  return parameter ? substitute(valuesOf(parameter.unit, parameter.type), { types }) : UNKNOWN_VALUES;
}

function fieldMadeBy(maker: Value, wholes: Values, name: string): Values {
  const [made] = maker.kind === 'function' ? resultOf(maker) : maker.kind === 'class' ? [maker.of] : [];
  if (made?.kind !== 'instance') return UNKNOWN_VALUES;
  const alike = wholes.flatMap((whole) => (whole.kind === 'instance' && seenAs(whole, made.type)) || []);
  if (maker.kind === 'function')
    return alike.length > 0 ? alike.flatMap((whole) => argumentOf(maker, [whole], name)) : argumentOf(maker, [], name);
  return ownField(alike[0] ?? made, name) ?? UNKNOWN_VALUES;
}

export function fieldOf(unit: Unit, { of, field, madeBy }: Field): Values {
  const chains = withBounds(valuesOf(unit, of)).map(withForwarded);
  if (madeBy !== undefined)
    return anyOf(valuesOf(unit, madeBy).flatMap((maker) => fieldMadeBy(maker, chains.flat(), field)));
  return anyOf(chains.flatMap((chain) => chain.map((value) => ownField(value, field)).find(Boolean) ?? UNKNOWN_VALUES));
}
