/** What a change to a function's parameters means for one call of it, or for an override. */
import { type Call, TRAILING_LABEL } from '../../model/code.js';
import { hasFixedLabels } from '../inference/labels.js';
import { acceptsCount, openParameters, parameterFor } from '../inference/signatures.js';
import { type Entity, holdsMembers, is } from '../inference/units.js';
import type { Value } from '../inference/values.js';
import { hasFittingType } from './types.js';

export interface Mismatch {
  problem: string;
  /** A `broken` call cannot work. A `retyped` one may well, if the values that it handles have changed too. */
  sort: 'broken' | 'suspect' | 'retyped';
}

/** What runs when a symbol is called: its overloads, or a type's constructors. */
export function formsOf(entities: readonly Entity[]): Entity[] {
  return entities.flatMap((entity) => {
    if (holdsMembers(entity)) return entity.children.filter((child) => is(child, 'constructor'));
    return entity.kind === 'function' && !is(entity, 'getter') && !is(entity, 'setter') ? [entity] : [];
  });
}

function isRequired(parameter: Entity): boolean {
  return !is(parameter, 'optional') && !is(parameter, 'variadic');
}

function labelsOf({ labels = [] }: Call): string[] {
  return labels.filter((label) => label !== '' && label !== TRAILING_LABEL);
}

function refusalOf(parameters: readonly Entity[], call: Call): string | undefined {
  if (hasFixedLabels(parameters)) return acceptsCount(parameters, call) ? undefined : 'its labels no longer fit';
  const takesAny = parameters.some((each) => is(each, 'variadic'));
  const unknown = labelsOf(call).find((label) => !parameters.some(({ name }) => name === label));
  if (unknown && !takesAny) return `passes ${unknown}, which is no parameter now`;
  if (call.spreads) return undefined;
  const filled = new Set(call.arguments.map((_, position) => parameterFor(parameters, call, position)));
  const missing = parameters.filter((each) => isRequired(each) && !filled.has(each));
  if (missing.length > 0) return `does not pass ${missing.map(({ name }) => name || 'an argument').join(', ')}`;
  return acceptsCount(parameters, call) ? undefined : 'passes too many arguments';
}

/** An argument that now lands on another parameter, or whose parameter asks for another type. */
function doubtAbout(before: readonly Entity[], after: readonly Entity[], call: Call): Mismatch | undefined {
  const has = (parameters: readonly Entity[], { name }: Entity): boolean =>
    name !== '' && parameters.some((each) => each.name === name);
  for (const position of call.arguments.keys()) {
    const [was, now] = [parameterFor(before, call, position), parameterFor(after, call, position)];
    if (!was || !now || is(now, 'variadic')) continue;
    if (was.name !== now.name && (has(after, was) || has(before, now)))
      return { problem: `its argument for ${was.name} now goes to ${now.name}`, sort: 'suspect' };
    if (!hasFittingType(was, now)) return { problem: `${now.name || 'a parameter'} has another type`, sort: 'retyped' };
  }
  return undefined;
}

/** Nothing when some form still suits the call, or none did before: then the call is not understood. */
export function mismatchOfCall(
  before: readonly Entity[],
  after: readonly Entity[],
  call: Call,
  receiver?: Value,
): Mismatch | undefined {
  const listsOf = (forms: readonly Entity[]): (readonly Entity[])[] =>
    forms.map((entity) => openParameters({ entity, receiver }));
  const earlier = listsOf(before).filter((parameters) => !refusalOf(parameters, call));
  const later = listsOf(after);
  if (earlier.length === 0 || later.length === 0) return undefined;
  const accepting = later.filter((parameters) => !refusalOf(parameters, call));
  if (accepting.length === 0) {
    // The overload that changed says what the call lacks; the others never took it.
    const changed = after.findIndex((form) => !before.some((old) => haveSameParameters(old, form)));
    return { problem: refusalOf(later[Math.max(0, changed)] ?? [], call) ?? '', sort: 'broken' };
  }
  const doubts = earlier.flatMap((was) => accepting.map((now) => doubtAbout(was, now, call)));
  return doubts.every(Boolean) ? doubts[0] : undefined;
}

function haveSameParameters(left: Entity, right: Entity): boolean {
  const [ours, theirs] = [openParameters({ entity: left }), openParameters({ entity: right })];
  const isSame = (parameter: Entity, at: number): boolean => {
    const other = theirs[at] as Entity;
    const hasMoved = parameter.name !== other.name && theirs.some(({ name }) => name === parameter.name);
    return !hasMoved && hasFittingType(other, parameter);
  };
  return ours.length === theirs.length && ours.every(isSame);
}

/** Whether an override, as it is now, was left with the parameters that its base no longer has. */
export function lagsBehind(override: Entity, before: readonly Entity[], after: readonly Entity[]): boolean {
  if (override.kind !== 'function' || after.length === 0) return false;
  const own = openParameters({ entity: override });
  const isKept = (form: Entity): boolean => after.some((each) => haveSameParameters(form, each));
  if (before.every(isKept) || own.some((each) => is(each, 'variadic'))) return false;
  return !after.some((form) => haveSameParameters(override, form));
}
