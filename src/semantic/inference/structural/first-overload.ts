/** Where types are structural, a call takes the first signature that its arguments fit. */
import type { Call } from '../../../model/code.js';
import { openParameters, parameterFor } from '../signatures.js';
import { childrenOfKind, type Site } from '../units.js';
import { type Found, valuesOf } from '../values.js';
import { allHold, isAssignable, type Verdict } from './assignable.js';
import { typeOfArgument } from './shapes.js';

function verdictOn(candidate: Found, { unit, expression: call }: Site<Call>): Verdict {
  if (childrenOfKind(candidate.entity, 'type-parameter').length < (call.typeArguments?.length ?? 0)) return 'no';
  const parameters = openParameters(candidate);
  const verdicts = call.arguments.map((argument, position): Verdict => {
    const parameter = parameterFor(parameters, call, position);
    if (!parameter) return 'maybe';
    return isAssignable(valuesOf(unit, argument), typeOfArgument(candidate, parameter, position), unit);
  });
  return allHold(call.spreads ? [...verdicts, 'maybe'] : verdicts);
}

/** All that may be the first. Functions of one name from different places are no overloads, and all stay. */
export function firstFitting(candidates: readonly Found[], call: Site<Call>): readonly Found[] {
  if (new Set(candidates.map(({ entity }) => entity.parent)).size > 1) return candidates;
  const possible: Found[] = [];
  for (const candidate of candidates) {
    const verdict = verdictOn(candidate, call);
    if (verdict !== 'no') possible.push(candidate);
    if (verdict === 'yes') break;
  }
  return possible.length > 0 ? possible : candidates;
}
