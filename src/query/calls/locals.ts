/** Finds the parameter or variable that a name stands for at some point of a file. */
import { groupBy, memoize, memoizeWeakly } from '../../base/collections.js';
import type { FileUsage, LocalBinding, Variable } from '../../model/usage.js';
import { type Entity, entityAround, isType, outward, type Unit } from './units.js';

const bindingsOf = memoizeWeakly((usage: FileUsage) => groupBy(usage.bindings, ({ name }) => name));
const variablesOf = memoizeWeakly((unit: Unit) =>
  memoizeWeakly(({ variables }: FileUsage) => {
    const held = groupBy(variables, ({ line }) => outward(entityAround(unit, line)).find(isType));
    return memoize((holder: Entity | undefined) => groupBy(held.get(holder) ?? [], ({ name }) => name));
  }),
);

/** A function that assigns one name more often than this is not searched further back. */
const MOST_REBINDINGS = 2000;

function countStartedBy(bindings: readonly LocalBinding[], offset: number): number {
  let [low, high] = [0, bindings.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((bindings[middle] as LocalBinding).start <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The bindings of the innermost scope that has the name, the latest first. `hoists` also counts those yet to come. */
export function localsAt(usage: FileUsage, name: string, offset: number, hoists: boolean = false): LocalBinding[] {
  const bindings = bindingsOf(usage).get(name) ?? [];
  const count = countStartedBy(bindings, offset);
  const around = bindings.slice(Math.max(0, count - MOST_REBINDINGS), count).filter(({ end }) => offset < end);
  const innermost = around.findLast(({ from }) => hoists || from <= offset);
  const inScope = around.filter(({ start, end }) => start === innermost?.start && end === innermost.end);
  const earlier = inScope.filter(({ from }) => from <= offset);
  return earlier.length > 0 ? earlier.reverse() : inScope;
}

/** The declarations of, and assignments to, a name that belongs to a type, or with no `holder` to the file. */
export function variablesIn(unit: Unit, usage: FileUsage | undefined, name: string, holder?: Entity): Variable[] {
  return (usage && variablesOf(unit)(usage)(holder).get(name)) ?? [];
}
