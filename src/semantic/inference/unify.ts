/** Works out what type parameters stand for, by laying a declared type over the values that are given for it. */
import { DEEPEST_TYPE, substitute, withBounds } from './generics.js';
import { ancestryOf, seenAs } from './hierarchy.js';
import { takeStep } from './remember.js';
import { openParameters, resultOf, signaturesOf } from './signatures.js';
import { matchArguments, matchMembers, matchSignatures } from './structural/matching.js';
import { asList } from './structural/shapes.js';
import type { Entity } from './units.js';
import { type Instance, isKnown, type Value, type Values, valuesOf, widened } from './values.js';

export type Inferred = Map<Entity, Values>;

function argumentsFor(declared: Value, given: Value): readonly Values[] {
  if (given.kind === 'tuple') return declared.kind === 'tuple' ? given.parts : [given.parts.flat()];
  if (declared.kind === 'instance' && given.kind === 'instance') {
    // Languages that work together may each have a library that describes the type.
    const isNamesake = ({ type }: Instance): boolean => type.unit.isLibrary && type.name === declared.type.name;
    const twin = declared.type.unit.isLibrary ? ancestryOf(given.type).lineage.find(isNamesake) : undefined;
    return seenAs(given, twin?.type ?? declared.type)?.arguments ?? [];
  }
  // How two types relate is not known when one is foreign. Most collections have their element first.
  return 'arguments' in given ? given.arguments : [];
}

function unifyFunctions(declared: Value, given: Value, inferred: Inferred, depth: number): void {
  const [wanted] = signaturesOf(declared, true);
  const [offered] = given.kind === 'class' ? [] : signaturesOf(given);
  if (wanted?.entity.type === undefined) return;
  const made = given.kind === 'class' ? [given.of] : [];
  unify(resultOf(wanted), offered ? resultOf(offered) : made, inferred, depth);
  if (offered && wanted.entity.unit.scoping.structuralTypes)
    for (const [part, values] of matchSignatures(wanted, offered)) unify(part, values, inferred, depth);
  const offeredParameters = offered ? openParameters(offered) : [];
  openParameters(wanted).forEach(({ unit, type }, at) => {
    const parameter = offeredParameters[at];
    if (parameter?.type === undefined) return;
    const values = substitute(valuesOf(parameter.unit, parameter.type), offered?.bindings);
    unify(substitute(valuesOf(unit, type), wanted.bindings), values, inferred, depth);
  });
}

/** A type that does not inherit from the declared one may still have its members, or be callable as it is. */
function unifyByShape(declared: Instance, given: Value, inferred: Inferred, depth: number): void {
  if ((declared.arguments.length === 0 && declared.type.name !== '') || !takeStep()) return;
  const inherited = given.kind === 'instance' ? matchArguments(declared, given) : undefined;
  if (!inherited) unifyFunctions(declared, given, inferred, depth);
  const matches = inherited ?? (given.kind === 'instance' ? matchMembers(declared, given) : []);
  for (const [part, values] of matches) unify(part, values, inferred, depth);
}

function unifyOne(declared: Value, given: Value, inferred: Inferred, depth: number): void {
  if (declared.kind === 'class') {
    if (given.kind === 'class') unify([declared.of], [given.of], inferred, depth);
  } else if (declared.kind === 'function' || given.kind === 'function') {
    unifyFunctions(declared, given, inferred, depth);
  } else if (declared.kind === 'instance' && declared.type.unit.scoping.structuralTypes) {
    for (const bound of withBounds([given])) unifyByShape(declared, asList(bound, declared.type.unit), inferred, depth);
  } else {
    const parts = declared.kind === 'tuple' ? declared.parts : 'arguments' in declared ? declared.arguments : [];
    const givenParts = parts.length > 0 ? argumentsFor(declared, given) : [];
    parts.forEach((part, at) => void unify(part, givenParts[at] ?? [], inferred, depth));
  }
}

/** The first value that is found for a type parameter stands. */
export function unify(declared: Values, given: Values, inferred: Inferred, depth: number = 0): void {
  if (depth >= DEEPEST_TYPE || !isKnown(given)) return;
  const placeholders = declared.filter((value) => value.kind === 'placeholder');
  // In `T | Box<T>`, a box gives its content and anything else gives itself.
  for (const each of declared) {
    if (each.kind !== 'placeholder') for (const value of given) unifyOne(each, value, inferred, depth + 1);
  }
  for (const { entity } of placeholders) {
    if (inferred.has(entity)) continue;
    inferred.set(entity, given.map(widened));
    // `F: Fn() -> T` and `L extends List<T>` tell what `T` is.
    const bounds = [entity.type, ...(entity.bases ?? [])].filter((bound) => bound !== undefined);
    for (const bound of bounds) unify(valuesOf(entity.unit, bound), given, inferred, depth + 1);
  }
}
