/** What a variable holds at one point, after the assignments and type tests that lead there. */
import { countUpTo, groupBy, memoizeWeakly } from '../../base/collections.js';
import { type Assignment, type Mention, pathOf } from '../../model/code.js';
import { withBounds } from './generics.js';
import { inherits } from './hierarchy.js';
import { meaningOf } from './meaning.js';
import { narrowed } from './structural/narrowing.js';
import { type Entity, entityAt, functionAround, isWithin, type Site, siteAt, type Unit } from './units.js';
import { anyOf, isKnown, isOutside, isUnknown, typeNameOf, type Value, type Values, valuesOf } from './values.js';

/** How many assignments to a name are looked at, going back from its use. */
const MOST_STEPS_BACK = 200;

const eventsByPath = memoizeWeakly(({ code: { assignments, expressions } }: Unit) =>
  groupBy(assignments, ({ target }) => pathOf(expressions, target)?.join('.')),
);

function isSubtype(value: Value, type: Value): boolean {
  if (value.kind === 'instance' && type.kind === 'instance') return inherits(value.type, type.type);
  return (
    isOutside(value) && isOutside(type) && typeNameOf(value) !== undefined && typeNameOf(value) === typeNameOf(type)
  );
}

function afterTest(test: Assignment, unit: Unit): Values {
  if (unit.scoping.structuralTypes) return narrowed(test, unit);
  const { effect, target, value } = test;
  const before = valuesOf(unit, target);
  const tested = valuesOf(unit, value);
  if (!isKnown(tested)) return before;
  const passes = (each: Value): boolean =>
    withBounds([each]).some((bound) => tested.some((type) => isSubtype(bound, type)));
  if (effect === 'excludes') return before.filter((each) => !passes(each));
  // What was known already may say more than the test, such as a list's elements.
  const kept = before.filter(passes);
  const added = tested.filter((type) => isUnknown(type) || !kept.some((each) => isSubtype(each, type)));
  return anyOf([...kept, ...added]);
}

/** What is known of a variable when no assignment or test stands in between. */
export interface Start {
  variable?: Entity;
  /** At its declaration. */
  initial(): Values;
  /** At any time. */
  anywhere(): Values;
}

function isAboutSame({ target }: Assignment, site: Site<Mention>, variable: Entity | undefined): boolean {
  if (site.expression.form !== 'name' || !variable) return true;
  return meaningOf(siteAt<Mention>(site.unit, target)).found.some(({ entity }) => entity === variable);
}

export function valuesAt(site: Site<Mention>, { variable, initial, anywhere }: Start): Values {
  const { unit, id, expression } = site;
  const path = unit.code.assignments.length > 0 ? pathOf(unit.code.expressions, id)?.join('.') : undefined;
  const events = path === undefined ? undefined : eventsByPath(unit).get(path);
  if (!events || expression.use === 'write') return anywhere();
  const within = entityAt(unit, expression.within);
  const ownFunction = functionAround(within);
  const isDeclared = variable?.type !== undefined && isKnown(initial());
  const count = countUpTo(events, id, ({ after }) => after);
  const held: Value[] = [];
  const orAnywhere = (values: Values): Values => (isKnown(values) ? anyOf(values) : anywhere());
  for (const event of events.slice(Math.max(0, count - MOST_STEPS_BACK), count).reverse()) {
    const place = entityAt(unit, event.within);
    const alwaysRuns = isWithin(within, place);
    if (event.effect !== 'assigns') {
      if (alwaysRuns && isAboutSame(event, site, variable)) return orAnywhere([...held, ...afterTest(event, unit)]);
    } else if (functionAround(place) === ownFunction && isAboutSame(event, site, variable)) {
      // Where types are checked, a declared type holds whatever is assigned.
      const assigned = isDeclared && !unit.scoping.rebindsTypes ? [] : valuesOf(unit, event.value);
      held.push(...(isDeclared && !isKnown(assigned) ? initial() : assigned));
      if (alwaysRuns) return orAnywhere(held);
    }
  }
  const isOwn = variable !== undefined && expression.form === 'name' && functionAround(variable) === ownFunction;
  return orAnywhere([...held, ...(isOwn && count <= MOST_STEPS_BACK ? initial() : anywhere())]);
}
