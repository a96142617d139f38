/**
 * Code in a loop or a helper function runs once for each item or caller. Reading it once for each keeps the values
 * together that belong together, such as the path and the router in one row of a table.
 */
import { memoize } from '../../base/collections.js';
import { NOTHING, type Part, UNKNOWN } from '../../model/code.js';
import { childrenOfKind, type Entity, is, type Site, siteAt, type Unit } from '../../semantic/inference/units.js';
import { argumentsOf, type CallSite, callTaking, dottedNameOf, isCall, lastNameOf, receiverOf } from './calls.js';
import { type Entry, entriesOf, itemsOf, textSite } from './literals.js';
import {
  type Caller,
  callersOf,
  declarationsAt,
  isEntity,
  isSite,
  type Origin,
  originsOf,
  withShortcut,
} from './origins.js';
import { propertyOf } from './properties.js';

const MOST_CASES = 2000;
const LOOPING_METHOD = /^(?:forEach|for_each|ForEach|each|each_pair|map|flatMap)$/;

/** For each loop and function that the reading has met, which of its items or callers is meant. */
type Picks = ReadonlyMap<Origin, number>;

interface Case {
  pick<Option>(among: Origin, options: readonly Option[]): Option | undefined;
  /** Counts the uses of `pick`, which shows whether a value depends on the case. */
  pickCount: number;
  callersOf(owner: Entity): Caller[];
  follows(parameter: Entity): boolean;
  calls: Set<CallSite>;
}

/** The key and value behind an item of `Object.entries(table)`, which no expression spells out. */
const pairs = new WeakMap<Origin, Origin[]>();

function pairOf(key: string, value: Origin, unit: Unit): Origin {
  const pair: Site = { unit, id: UNKNOWN, expression: { form: 'unknown' } };
  pairs.set(pair, [textSite(key, unit), value]);
  return pair;
}

function itemsLoopedOver(list: Site | undefined): Origin[] {
  if (!isCall(list)) return itemsOf(list);
  const table = dottedNameOf(list).startsWith('Object.') ? argumentsOf(list)[0] : receiverOf(list);
  if (lastNameOf(list) === 'values') return entriesOf(table).map(([, value]) => value);
  if (!/^(?:entries|items)$/.test(lastNameOf(list))) return itemsOf(list);
  return entriesOf(table).map(([key, value]) => pairOf(key, value, list.unit));
}

function placesOf(tuple: Origin): Origin[] {
  return pairs.get(tuple) ?? itemsOf(tuple);
}

function valueOfParameter(parameter: Entity, current: Case): Origin | undefined {
  const owner = parameter.parent as Entity;
  const loop = callTaking(owner);
  if (loop && LOOPING_METHOD.test(lastNameOf(loop))) {
    const isItem = childrenOfKind(owner, 'parameter')[0] === parameter;
    return isItem ? current.pick(owner, itemsLoopedOver(receiverOf(loop))) : undefined;
  }
  // Only for a constructor or an extension does the caller show which object is meant.
  if (is(parameter, 'receiver') && !is(owner, 'constructor') && !is(owner, 'extension')) return undefined;
  const caller = current.follows(parameter) ? current.pick(owner, current.callersOf(owner)) : undefined;
  if (!caller) return undefined;
  current.calls.add(caller.call);
  if (is(parameter, 'receiver') && is(owner, 'constructor')) return caller.call;
  const given = caller.given.find(([each]) => each === parameter)?.[1];
  return given ?? (parameter.value === undefined ? undefined : siteAt(parameter.unit, parameter.value));
}

/** Inference would give the property of every row, so it is taken from the row that is meant. */
function partOfPicked(whole: Site, current: Case, take: (row: Origin) => Origin | undefined): Origin[] {
  const before = current.pickCount;
  const rows = originsOf(whole);
  if (current.pickCount === before) return [];
  const lacking = (row: Origin): Origin[] =>
    isEntity(row) && row.kind === 'object' && entriesOf(row).length > 0 ? [siteAt(row.unit, NOTHING)] : [];
  return rows.flatMap((row) => take(row) ?? lacking(row));
}

/** A record that is written without its fields' names has them in the order of their declarations. */
function fieldByPlace(row: Origin, member: Site): Origin | undefined {
  const [field] = declarationsAt(member);
  const isPositional = isSite(row) && row.unit.code.spellings?.[row.id]?.keys === undefined;
  return field?.parent && isPositional
    ? itemsOf(row)[childrenOfKind(field.parent, 'variable').indexOf(field)]
    : undefined;
}

/** Where a loop gives a key and an element, as Go's does, the two belong to one entry of the table. */
function partInLoop(part: Part, whole: Site, current: Case): Origin | undefined {
  const entries = itemsOf(whole).length > 0 ? entriesOf(whole) : [];
  if (entries.length === 0) return current.pick(whole, itemsLoopedOver(whole));
  const [key, value] = current.pick(whole, entries) as Entry;
  return part === 'element' ? value : placesOf(pairOf(key, value, whole.unit))[0];
}

function stepInCase(origin: Origin, current: Case): Origin[] {
  if (isEntity(origin)) return [(origin.kind === 'parameter' && valueOfParameter(origin, current)) || []].flat();
  const { unit, expression } = origin;
  if (!('of' in expression) || expression.of === undefined) return [];
  const whole = siteAt(unit, expression.of);
  const atPlace = (place: number): Origin[] => partOfPicked(whole, current, (row) => placesOf(row)[place]);
  if (expression.form === 'member')
    return partOfPicked(whole, current, (row) => propertyOf(row, expression.name) ?? fieldByPlace(row, origin));
  if (expression.form === 'field') return atPlace(Number(expression.field));
  if (expression.form !== 'part') return [];
  if (expression.place !== undefined) return atPlace(expression.place);
  const isLoop = expression.part === 'item' || expression.isLooped;
  return [(isLoop && partInLoop(expression.part, whole, current)) || []].flat();
}

/**
 * Runs `read` once for each item and caller that its values depend on. `calls` are the callers that are meant so far,
 * innermost first. Only the parameters that `follows` accepts are looked for at their callers.
 */
export function inEachCase<Result>(
  read: (calls: ReadonlySet<CallSite>) => readonly Result[],
  follows: (parameter: Entity) => boolean = () => true,
): Result[] {
  const knownCallers = memoize(callersOf);
  const cases: Picks[] = [new Map()];
  const results: Result[] = [];
  for (const fixed of cases) {
    const picks = new Map(fixed);
    const current: Case = {
      pick(among, options) {
        if (options.length === 0) return undefined;
        current.pickCount++;
        if (!picks.has(among)) {
          for (let at = 1; at < options.length && cases.length < MOST_CASES; at++)
            cases.push(new Map(picks).set(among, at));
          picks.set(among, 0);
        }
        return options[picks.get(among) ?? 0];
      },
      pickCount: 0,
      callersOf: knownCallers,
      follows,
      calls: new Set(),
    };
    const shortcut = (origin: Origin): Origin[] => stepInCase(origin, current);
    results.push(...withShortcut(shortcut, () => read(current.calls)));
  }
  return results;
}
