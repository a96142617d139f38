/** What a variable, a field or a parameter holds, wherever it is read. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import { isMention, type Mention, pathOf } from '../../model/code.js';
import { expectedSignatures } from './expected.js';
import { substitute } from './generics.js';
import { isInjected, providersOf } from './injection.js';
import { meaningOf } from './meaning.js';
import { partOf } from './parts.js';
import { passedTo } from './passed.js';
import { remember } from './remember.js';
import { argumentTypeOf, openParameters, receiverParameterOf, resultOf } from './signatures.js';
import { typeOfArgument } from './structural/shapes.js';
import { type Entity, is, siteAt, type Unit } from './units.js';
import { anyOf, isKnown, UNKNOWN_VALUES, type Value, type Values, valuesOf, widened } from './values.js';

/** A name that is assigned more often than this holds too many things to say which. */
const MOST_ASSIGNMENTS = 40;

/** Only `x` and `self.x` count, since finding what a longer path means would need this very table. */
const assignmentsByName = memoizeWeakly(({ code: { assignments, expressions } }: Unit) =>
  groupBy(
    assignments.filter(({ effect, target }) => effect === 'assigns' && (pathOf(expressions, target)?.length ?? 3) <= 2),
    ({ target }) => {
      const mention = expressions[target];
      return isMention(mention) ? mention.name : '';
    },
  ),
);

function assignedTo(variable: Entity): Values {
  const { unit, name } = variable;
  const assignments = (assignmentsByName(unit).get(name) ?? []).filter(({ target }) =>
    meaningOf(siteAt<Mention>(unit, target)).found.some(({ entity }) => entity === variable),
  );
  return assignments.length > MOST_ASSIGNMENTS
    ? UNKNOWN_VALUES
    : assignments.flatMap(({ value }) => valuesOf(unit, value));
}

function injectedInto(parameter: Entity): Values {
  return providersOf(parameter).flatMap((entity) => {
    const result = resultOf({ entity });
    // A fixture that yields gives what it yields.
    return is(entity, 'generator') ? partOf(result, 'item', undefined, entity.unit) : result;
  });
}

function expectedFor(parameter: Entity): Values {
  const owner = parameter.parent as Entity;
  const position = openParameters({ entity: owner }).indexOf(parameter);
  if (is(parameter, 'variadic') || is(owner, 'constructor')) return [];
  return expectedSignatures(owner).flatMap((signature) => {
    const receiver = is(parameter, 'receiver') ? receiverParameterOf(signature.entity) : undefined;
    if (is(parameter, 'receiver')) return receiver ? substitute(argumentTypeOf(receiver), signature.bindings) : [];
    const parameters = openParameters(signature);
    const wanted = parameters[position] ?? parameters.find((each) => is(each, 'variadic'));
    return wanted ? typeOfArgument(signature, wanted, position) : [];
  });
}

function asDeclared(value: Value): Value {
  return value.kind === 'function' && value.entity.name !== '' ? { ...value, isSignature: true } : value;
}

/** What it holds before anything is assigned to it. */
export const initialContent: (variable: Entity) => Values = remember([], (variable: Entity) => {
  const { unit, type, value, kind } = variable;
  if (type !== undefined) {
    const declared = valuesOf(unit, type);
    if (isKnown(declared) || kind === 'parameter' || value === undefined) return declared.map(asDeclared);
  }
  if (kind === 'variable') return value === undefined ? [] : valuesOf(unit, value);
  const given = isInjected(variable) ? injectedInto(variable) : expectedFor(variable);
  if (isKnown(given)) return anyOf(given);
  // A default shows what sort of thing is meant, and a caller may pass another.
  return anyOf([...valuesOf(unit, value).map(widened), ...passedTo(variable), ...UNKNOWN_VALUES]);
});

/** Its declared type, or else all that it is given in its file. */
export const contentOf: (variable: Entity) => Values = remember([], (variable: Entity) => {
  const initial = initialContent(variable);
  if (variable.type !== undefined && isKnown(initial)) return initial;
  const held = anyOf([...initial, ...assignedTo(variable)]);
  // Other files can assign to a field or a global, so its object need not be of that very type.
  return variable.parent?.kind === 'type' ? held.map(widened) : held;
});
