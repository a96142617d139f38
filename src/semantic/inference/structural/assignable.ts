/** Whether a value can stand where a type is wanted, as far as that can be told without a compiler. */
import type { StructuralTypes } from '../../../languages/scoping.js';
import { withBounds } from '../generics.js';
import { seenAs } from '../hierarchy.js';
import { takeStep } from '../remember.js';
import { resultOf, signaturesOf } from '../signatures.js';
import { is, type Unit } from '../units.js';
import type { Foreign, Instance, Value, Values } from '../values.js';
import {
  asList,
  indexSignatureOf,
  isLiteralObject,
  isOpenEnded,
  memberNamed,
  namedMembersOf,
  typeOfMember,
} from './shapes.js';

export type Verdict = 'yes' | 'no' | 'maybe';

interface Comparison {
  user: Unit;
  depth: number;
}

/** Below this, types are taken to agree. */
const DEEPEST_COMPARISON = 2;

export function allHold(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes('no') ? 'no' : verdicts.includes('maybe') ? 'maybe' : 'yes';
}

function anyHolds(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes('yes') ? 'yes' : verdicts.includes('maybe') ? 'maybe' : 'no';
}

function isPrimitive(value: Value, { user }: Comparison): boolean {
  return value.kind === 'foreign' && Boolean(user.scoping.structuralTypes?.primitives.includes(value.name ?? ''));
}

function deeper({ user, depth }: Comparison): Comparison {
  return { user, depth: depth + 1 };
}

function compareParts(given: readonly Values[], wanted: readonly Values[], comparison: Comparison): Verdict {
  return allHold(wanted.map((part, at) => (given[at] ? compareAll(given[at], part, deeper(comparison)) : 'yes')));
}

/** One that is exact and has no texts is some literal that is not known. */
function compareLiterals(given: Foreign, wanted: Foreign): Verdict {
  if (!wanted.texts) return wanted.isExact ? 'maybe' : 'yes';
  if (!given.texts) return given.isExact ? 'maybe' : 'no';
  const shared = given.texts.filter((text) => wanted.texts?.includes(text));
  return shared.length === given.texts.length ? 'yes' : shared.length > 0 ? 'maybe' : 'no';
}

function compareToFunction(given: Value, wanted: Value, comparison: Comparison): Verdict {
  if (given.kind === 'class') return 'yes';
  const [offered] = signaturesOf(given);
  if (!offered) return given.kind === 'foreign' && !isPrimitive(given, comparison) ? 'maybe' : 'no';
  // What a lambda gives may depend on the very choice that is being made.
  if (wanted.kind !== 'function' || offered.entity.type === undefined) return 'yes';
  const result = resultOf(wanted);
  return result.length === 0 ? 'yes' : compareAll(resultOf(offered), result, deeper(comparison));
}

function compareToForeign(given: Value, wanted: Foreign, comparison: Comparison): Verdict {
  const { anyFunction, anyObject } = comparison.user.scoping.structuralTypes as StructuralTypes;
  if (wanted.name === anyFunction) return compareToFunction(given, wanted, comparison);
  if (wanted.name === anyObject) return isPrimitive(given, comparison) ? 'no' : 'yes';
  if (given.kind === 'foreign' && given.name === wanted.name) return compareLiterals(given, wanted);
  if (!isPrimitive(wanted, comparison)) return 'maybe';
  const isEnum = given.kind === 'instance' && given.type.kind === 'module';
  return isEnum || (given.kind === 'foreign' && !isPrimitive(given, comparison)) ? 'maybe' : 'no';
}

function compareMembers(given: Instance, wanted: Instance, comparison: Comparison): Verdict {
  if (!takeStep()) return 'maybe';
  const members = namedMembersOf(wanted);
  const verdicts = members.map((member): Verdict => {
    const own = memberNamed(given, member.name);
    if (own.length === 0) return is(member, 'optional') ? 'yes' : isOpenEnded(given) ? 'maybe' : 'no';
    if (member.kind !== 'variable' || comparison.depth + 1 >= DEEPEST_COMPARISON) return 'yes';
    const types = memberNamed(wanted, member.name).flatMap(typeOfMember);
    return compareAll(own.flatMap(typeOfMember), types, deeper(comparison));
  });
  // Two classes with the same members are still told apart by a test.
  return allHold([...verdicts, isOpenEnded(wanted) || !is(wanted.type, 'interface') ? 'maybe' : 'yes']);
}

function compareToInstance(given: Value, wanted: Instance, comparison: Comparison): Verdict {
  if (wanted.type.kind === 'module') return given.kind === 'instance' && given.type === wanted.type ? 'yes' : 'maybe';
  if (given.kind === 'instance') {
    const seen = isLiteralObject(given) ? undefined : seenAs(given, wanted.type);
    if (seen) return compareParts(seen.arguments, wanted.arguments, comparison);
    if (wanted.type.unit.isLibrary && !is(wanted.type, 'interface')) return 'no';
  }
  if (signaturesOf(wanted).length > 0) return compareToFunction(given, wanted, comparison);
  if (given.kind === 'instance') return compareMembers(given, wanted, comparison);
  if (given.kind === 'class' || (given.kind === 'foreign' && !isPrimitive(given, comparison))) return 'maybe';
  const isEmpty = namedMembersOf(wanted).length === 0 && !indexSignatureOf(wanted);
  return isEmpty ? 'maybe' : 'no';
}

function compare(given: Value, wanted: Value, comparison: Comparison): Verdict {
  if (wanted.kind === 'unknown' || wanted.kind === 'placeholder') return 'yes';
  if (given.kind === 'unknown' || given.kind === 'module') return 'maybe';
  switch (wanted.kind) {
    case 'function':
      return compareToFunction(given, wanted, comparison);
    case 'foreign':
      return compareToForeign(given, wanted, comparison);
    case 'instance':
      return compareToInstance(asList(given, comparison.user), wanted, comparison);
    case 'tuple':
      if (given.kind === 'tuple')
        return given.parts.length > wanted.parts.length ? 'no' : compareParts(given.parts, wanted.parts, comparison);
      return compare(given, asList(wanted, comparison.user), comparison) === 'no' ? 'no' : 'maybe';
    case 'class':
      return given.kind === 'class' ? compare(given.of, wanted.of, comparison) : 'no';
    default:
      return 'maybe';
  }
}

/** Several given values are a union, which must fit as a whole, or an intersection, of which a part must. */
function compareAll(given: Values, wanted: Values, comparison: Comparison): Verdict {
  if (comparison.depth > DEEPEST_COMPARISON) return 'yes';
  if (given.length === 0) return wanted.length === 0 ? 'yes' : 'maybe';
  const types = withBounds(wanted);
  const verdicts = withBounds(given).map((value) => anyHolds(types.map((type) => compare(value, type, comparison))));
  return new Set(verdicts).size === 1 ? (verdicts[0] as Verdict) : 'maybe';
}

export function isAssignable(given: Values, wanted: Values, user: Unit): Verdict {
  return compareAll(given, wanted, { user, depth: 0 });
}
