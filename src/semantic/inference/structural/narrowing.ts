/** What is left of a union after a test, where types are told apart by their members. */
import type { Assignment, Expression } from '../../../model/code.js';
import { withBounds } from '../generics.js';
import { is, type Unit } from '../units.js';
import { anyOf, isKnown, isUnknown, type Value, type Values, valuesOf } from '../values.js';
import { isAssignable } from './assignable.js';
import { isOpenEnded, memberNamed, typeOfMember } from './shapes.js';

type MemberTest = Expression & { form: 'having' };

function mayHaveMember(value: Value, { name }: MemberTest, holds: boolean): boolean {
  if (value.kind !== 'instance') return true;
  const members = memberNamed(value, name);
  if (members.length === 0) return !holds || isOpenEnded(value);
  return holds || members.some(({ entity }) => is(entity, 'optional'));
}

/** A value that lacks the member stays, since it may be another part of an intersection. */
function mayHaveValue(value: Value, { name, value: compared }: MemberTest, holds: boolean, unit: Unit): boolean {
  const members = value.kind === 'instance' ? memberNamed(value, name) : [];
  const [own, other] = [members.flatMap(typeOfMember), valuesOf(unit, compared)];
  const isLiteral = (each: Value): boolean => each.kind === 'foreign' && each.texts !== undefined;
  if (own.length === 0 || other.length === 0 || ![...own, ...other].every(isLiteral)) return true;
  if (holds) return isAssignable(own, other, unit) !== 'no';
  return members.some(({ entity }) => is(entity, 'optional')) || isAssignable(own, other, unit) !== 'yes';
}

function afterMemberTest(before: Values, test: MemberTest, holds: boolean, unit: Unit): Values {
  const mayPass = test.value === undefined ? mayHaveMember : mayHaveValue;
  return before.filter((value) => withBounds([value]).some((bound) => mayPass(bound, test, holds, unit)));
}

export function narrowed({ effect, target, value }: Assignment, unit: Unit): Values {
  const before = valuesOf(unit, target);
  const test = unit.code.expressions[value];
  if (test?.form === 'having') return afterMemberTest(before, test, effect === 'narrows', unit);
  const tested = valuesOf(unit, value).filter((type) => !isUnknown(type));
  if (!isKnown(withBounds(tested))) return before;
  const passes = (each: Value): boolean => isAssignable([each], tested, unit) === 'yes';
  if (effect === 'excludes') return before.filter((each) => !passes(each));
  const kept = before.filter(passes);
  if (kept.length > 0) return kept;
  // If neither type is a case of the other, the value is of both.
  const isWider = (each: Value): boolean => isUnknown(each) || isAssignable(tested, [each], unit) !== 'no';
  return before.some(isWider) ? tested : anyOf([...before, ...tested]);
}
