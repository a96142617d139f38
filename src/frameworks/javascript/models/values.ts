/** How the ORMs of JavaScript write types, targets and tables. */
import { contextOf } from '../../../semantic/inference/contexts.js';
import type { Entity, Site } from '../../../semantic/inference/units.js';
import { chainAfter, lastNameOf, resultsOf, sitesAt, typeArgumentsOf } from '../../reading/calls.js';
import { type Entry, entriesOf, itemsOf, knownTextOf } from '../../reading/literals.js';
import { declarationsAt, functionBehind, isSite, type Origin } from '../../reading/origins.js';
import { declaredTypeOf } from '../../reading/types.js';

const WRAPPER = /^(?:Array|Promise|Relation|Collection|Ref|NonAttribute|CreationOptional|ForeignKey)$/;

/** What a function gives, for a value that may be deferred as in `() => Cart`. Any other value is itself. */
export function resultOf(given: Origin | undefined): Origin | undefined {
  const lambda = functionBehind(given, { results: false });
  return lambda ? resultsOf(lambda)[0] : given;
}

export function entriesOfResult(given: Origin | undefined): Entry[] {
  // A later key replaces one that was spread in.
  return [...new Map(entriesOf(resultOf(given)))];
}

/** For `'Cart'`, `Cart` and `() => Cart`, under the name with which it is declared. */
export function nameGivenBy(given: Origin | undefined): string | undefined {
  const result = resultOf(given);
  if (!isSite(result)) return result?.name;
  const declared = declarationsAt(result)[0]?.name;
  return knownTextOf(result) ?? ((declared !== 'default' && declared) || lastNameOf(result) || undefined);
}

/** The variable that holds what a call, or the chain that it starts, gives. */
export function holderOf(call: Site): Entity | undefined {
  const context = contextOf(chainAfter(call).at(-1) ?? call);
  return context?.role === 'initial' ? context.entity : undefined;
}

function innerTypeOf(type: Site | undefined): Site | undefined {
  if (type?.expression.form === 'either') return innerTypeOf(sitesAt(type.unit, type.expression.parts)[0]);
  return type && WRAPPER.test(lastNameOf(type)) ? innerTypeOf(typeArgumentsOf(type)[0]) : type;
}

/** Of a field, without `Promise`, a list or `null` around it. One that declares none has that of its first value. */
export function typeNameOf(field: Entity): string {
  const type = innerTypeOf(
    declaredTypeOf(field) ?? sitesAt(field.unit, field.value === undefined ? [] : [field.value])[0],
  );
  const name = type?.expression.form === 'text' ? type.expression.name : lastNameOf(type);
  return name.replace(/^(?:String|Number|Boolean)$/, (builtin) => builtin.toLowerCase()) || 'unknown';
}

/** The last names of a list's items, as in `[table.id, table.kind]`. */
export function namesIn(list: Origin | undefined): string[] {
  return itemsOf(list).map(lastNameOf);
}
