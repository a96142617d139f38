/** What a function's own file passes to a parameter that declares no type. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import { type Call, isMention } from '../../model/code.js';
import { constructorsOf, pairArguments } from './signatures.js';
import { type Entity, is, type Site, siteAt, type Unit } from './units.js';
import { type Found, isOutside, type Values, valuesOf, widened } from './values.js';

/** More calls than this say nothing that the first ones do not. */
const MOST_CALLS = 8;

const callsByName = memoizeWeakly((unit: Unit) => {
  const { expressions } = unit.code;
  const calls = expressions.flatMap(({ form }, id) => (form === 'call' ? siteAt<Call>(unit, id) : []));
  return groupBy(calls, ({ expression }) => {
    const callee = expressions[expression.callee];
    return isMention(callee) ? callee.name : '';
  });
});

function calleesAt({ unit, expression }: Site<Call>): Found[] {
  return valuesOf(unit, expression.callee).flatMap((value) => {
    if (value.kind === 'class' && value.of.kind === 'instance') return constructorsOf(value.of);
    return value.kind === 'function' ? value : [];
  });
}

/** Only the repository's own objects count. Other callers may pass anything, so these are some of its values and not all. */
export function passedTo(parameter: Entity): Values {
  const { unit, parent: owner } = parameter;
  if (!owner?.name || !unit.scoping.learnsFromCalls || is(parameter, 'variadic')) return [];
  const names = is(owner, 'constructor') ? [owner.parent?.name ?? '', owner.name] : [owner.name];
  const calls = names.flatMap((name) => callsByName(unit).get(name)?.slice(0, MOST_CALLS) ?? []);
  return calls
    .flatMap((call) =>
      calleesAt(call).flatMap((callee) => (callee.entity === owner ? pairArguments(callee, call.expression) : [])),
    )
    .flatMap(([each, argument]) => (each === parameter ? valuesOf(unit, argument) : []))
    .flatMap((value) => (value.kind === 'instance' && !isOutside(value) ? widened({ ...value, isSelf: false }) : []));
}
