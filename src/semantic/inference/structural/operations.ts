/** Types that are computed from others. Each waits as a placeholder until its operands are known. */
import type { ExpressionId, TypeOperation } from '../../../model/code.js';
import { joinBindings, substitute, withBounds } from '../generics.js';
import { membersOf } from '../members.js';
import { partOf } from '../parts.js';
import { takeStep } from '../remember.js';
import { type Inferred, unify } from '../unify.js';
import type { Entity, Unit } from '../units.js';
import {
  anyOf,
  type Bindings,
  FOREIGN,
  type Foreign,
  isComputed,
  type Placeholder,
  UNKNOWN_VALUES,
  type Value,
  type Values,
  valuesOf,
} from '../values.js';
import { isAssignable } from './assignable.js';
import { indexSignatureOf, isOpenEnded, namedMembersOf, typeOfMember } from './shapes.js';

/** A type may be defined by itself without end. */
const DEEPEST_STEP = 30;
/** Looking up more keys than this gives too many types to be of use. */
const MOST_KEYS = 40;

interface Work {
  unit: Unit;
  bindings?: Bindings;
  /** Type parameters are not waited for: their bounds stand in. */
  isFinal: boolean;
}

let depth = 0;

function operand(id: ExpressionId | undefined, { unit, bindings, isFinal }: Work): Values {
  return computeAll(substitute(valuesOf(unit, id), bindings), isFinal);
}

function isWaiting(values: Values): boolean {
  return values.some(({ kind }) => kind === 'placeholder');
}

function keysOf(value: Value, { scoping }: Unit): Foreign {
  const someText: Foreign = { ...FOREIGN, name: scoping.structuralTypes?.primitives[0], isExact: true };
  if (value.kind !== 'instance' || isOpenEnded(value) || indexSignatureOf(value)) return someText;
  return { ...someText, texts: [...new Set(namedMembersOf(value).map(({ name }) => name))] };
}

function lookUp(objects: Values, key: Value, unit: Unit): Values {
  const names = key.kind === 'foreign' ? key.texts : undefined;
  if (!names || names.length > MOST_KEYS) return partOf(objects, 'element', undefined, unit);
  return names.flatMap((name) => {
    if (/^\d+$/.test(name)) return partOf(objects, 'element', Number(name), unit);
    const { found, others } = membersOf(objects, { name, user: unit });
    if (found.length === 0 && name.startsWith('[')) return partOf(objects, 'element', undefined, unit);
    return [...found.flatMap((each) => each.holds ?? typeOfMember(each)), ...others];
  });
}

function eachLiteral(value: Value): Values {
  return value.kind === 'foreign' && value.texts ? value.texts.map((text) => ({ ...value, texts: [text] })) : [value];
}

function chooseBranch(tested: Values, [, pattern, ifTrue, ifFalse]: readonly ExpressionId[], work: Work): Values {
  const wanted = operand(pattern, { ...work, isFinal: false });
  const types: Inferred = new Map();
  unify(wanted, withBounds(tested), types);
  const verdict = isWaiting(tested) ? 'maybe' : isAssignable(tested, wanted, work.unit);
  return [
    ...(verdict === 'no' ? [] : operand(ifTrue, { ...work, bindings: joinBindings(work.bindings, { types }) })),
    ...(verdict === 'yes' ? [] : operand(ifFalse, work)),
  ];
}

/** A test of a bare type parameter is made for each alternative by itself. */
function decide(tested: Values, operands: readonly ExpressionId[], work: Work): Values {
  const [written, ...rest] = valuesOf(work.unit, operands[0]);
  if (written?.kind !== 'placeholder' || isComputed(written) || rest.length > 0 || tested.length === 0)
    return chooseBranch(tested, operands, work);
  return tested.flatMap(eachLiteral).flatMap((value) => {
    const bindings = joinBindings(work.bindings, { types: new Map<Entity, Values>([[written.entity, [value]]]) });
    return chooseBranch([value], operands, { ...work, bindings });
  });
}

function apply({ operator, operands }: TypeOperation, work: Work): Values | undefined {
  const first = operand(operands[0], work);
  const keys = operator === 'lookup' ? operand(operands[1], work) : [];
  if (!work.isFinal && (isWaiting(first) || isWaiting(keys))) return undefined;
  if (operator === 'conditional') return decide(first, operands, work);
  if (operator === 'keys') return withBounds(first).map((value) => keysOf(value, work.unit));
  return withBounds(keys).flatMap((key) => lookUp(withBounds(first), key, work.unit));
}

function computeAll(values: Values, isFinal: boolean): Values {
  if (!values.some(isComputed)) return values;
  return anyOf(values.flatMap((value) => (isComputed(value) ? computeType(value, isFinal) : value)));
}

/** Gives the placeholder back if it has to wait, which it never does when `isFinal`. */
export function computeType(placeholder: Placeholder, isFinal: boolean): Values {
  if (depth >= DEEPEST_STEP || !takeStep()) return isFinal ? UNKNOWN_VALUES : [placeholder];
  const { entity, bindings } = placeholder;
  depth++;
  try {
    const computed = apply(entity.operation as TypeOperation, { unit: entity.unit, bindings, isFinal });
    return computed ? computeAll(computed, isFinal) : [placeholder];
  } finally {
    depth--;
  }
}

/** With those computed that need not wait. */
export function settled(values: Values): Values {
  return computeAll(values, false);
}
