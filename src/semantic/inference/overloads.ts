/** Chooses among the functions of one name by a call's arguments. */
import { sumOf } from '../../base/collections.js';
import type { Call } from '../../model/code.js';
import { withBounds } from './generics.js';
import { ancestryOf, inherits, libraryEntities } from './hierarchy.js';
import { acceptsCount, argumentTypeOf, openParameters, pairArguments, signaturesOf } from './signatures.js';
import { firstFitting } from './structural/first-overload.js';
import { is, type Site, type Unit } from './units.js';
import { type Found, instanceOf, isKnown, isOutside, typeNameOf, type Value, type Values, valuesOf } from './values.js';

/** How well an argument suits a parameter. The scores of a call's arguments are added up. */
const FIT = {
  impossible: -Infinity,
  unlikely: -1,
  spread: -0.5,
  conceivable: -0.25,
  possible: 0,
  subtype: 1,
  same: 2,
};

function fitOfFunction(given: Found | undefined, declared: Value): number {
  const [wanted] = signaturesOf(declared, true);
  if (declared.kind === 'foreign' && given) return FIT.conceivable;
  if (!wanted) return declared.kind === 'instance' && !isOutside(declared) ? FIT.impossible : FIT.unlikely;
  const hasSameCount = given && openParameters(given).length === openParameters(wanted).length;
  return hasSameCount ? FIT.same : FIT.possible;
}

function fitOf(given: Value, declared: Value): number {
  if (given.kind === 'unknown' || declared.kind === 'unknown') return FIT.possible;
  if (declared.kind === 'instance' && declared.type.name === declared.type.unit.scoping.rootType) return FIT.possible;
  if (given.kind === 'function') return fitOfFunction(given, declared);
  if (given.kind === 'instance' && declared.kind === 'instance') {
    if (given.type === declared.type) return FIT.same;
    if (inherits(given.type, declared.type))
      return ancestryOf(declared.type).lineage.length > 1 ? FIT.subtype : FIT.possible;
  }
  const name = typeNameOf(declared);
  if (isOutside(declared) && name !== undefined && name === typeNameOf(given)) return FIT.same;
  if (given.kind === 'foreign' && given.name === undefined) return isOutside(declared) ? FIT.possible : FIT.unlikely;
  const hasForeignBase = given.kind === 'instance' && !isOutside(given) && ancestryOf(given.type).opaque.length > 0;
  if (hasForeignBase && declared.kind === 'foreign') return FIT.conceivable;
  // What a foreign type inherits from is not known, but it is never a class of the repository.
  const isOurClass = declared.kind === 'instance' && !isOutside(declared) && !is(declared.type, 'structural');
  return isOurClass && isOutside(given) ? FIT.impossible : FIT.unlikely;
}

/** A value of a type parameter with no bound fits only where any object does. */
function typesOfArgument(unit: Unit, values: Values): Values {
  const bounds = withBounds(values);
  const isUnbounded = values.every(({ kind }) => kind === 'placeholder') && values.length > 0 && !isKnown(bounds);
  const [root] = isUnbounded ? libraryEntities(unit, unit.scoping.rootType ?? '') : [];
  return root ? [instanceOf(root)] : bounds;
}

function scoreOf(candidate: Found, { unit, expression: call }: Site<Call>): number {
  return sumOf(pairArguments(candidate, call), ([parameter, argument]) => {
    const declared = withBounds(argumentTypeOf(parameter));
    const given = typesOfArgument(unit, valuesOf(unit, argument));
    const fits = given.flatMap((value) => declared.map((each) => fitOf(value, each)));
    const best = fits.length > 0 ? Math.max(...fits) : FIT.possible;
    // Of two that fit alike, the one without a variadic parameter is chosen.
    return is(parameter, 'variadic') ? Math.min(best, FIT.spread) : best;
  });
}

function isFunction({ entity }: Found): boolean {
  return entity.kind === 'function' && !is(entity, 'getter');
}

/**
 * `all` has those of each ancestor, nearest first; of equally good ones, the nearest win. With `mayBeForeign`, a call
 * that none accepts is of an inherited overload that the repository does not declare, and nothing is chosen.
 */
export function chooseOverloads(
  all: readonly (readonly Found[])[],
  call: Site<Call>,
  mayBeForeign: boolean = false,
): readonly Found[] {
  const groups = all.map((group) =>
    group.length > 1 ? group.filter(({ entity }) => !is(entity, 'overloaded')) : group,
  );
  const [nearest = []] = groups;
  if (!nearest.every(isFunction)) return nearest;
  const accepting = groups
    .map((group) => group.filter((each) => isFunction(each) && acceptsCount(openParameters(each), call.expression)))
    .filter((group) => group.length > 0);
  if (accepting.length === 0) return mayBeForeign ? [] : nearest;
  if (accepting.length === 1 && accepting[0]?.length === 1) return accepting[0];
  if (call.unit.scoping.structuralTypes) return firstFitting(accepting.flat(), call);
  // An interface of the repository may repeat what one of the library has.
  const isDescribed = (group: readonly Found[]): boolean => group.every(({ entity }) => entity.unit.isLibrary);
  const oursFirst = [...accepting.filter((group) => !isDescribed(group)), ...accepting.filter(isDescribed)];
  // The library's signatures are rough, so they only win where an argument speaks against those of the repository.
  const ceilingFor = ({ entity }: Found): number =>
    entity.unit.isLibrary && !accepting.every(isDescribed) ? FIT.spread : Infinity;
  const scored = oursFirst.map((group) =>
    group.map((candidate) => ({ candidate, score: Math.min(scoreOf(candidate, call), ceilingFor(candidate)) })),
  );
  const best = Math.max(...scored.flat().map(({ score }) => score));
  const winners = scored.map((group) => group.filter(({ score }) => score === best)).find((group) => group.length > 0);
  return (winners ?? []).map(({ candidate }) => candidate);
}
