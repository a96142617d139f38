/** Places the slots of each row from left to right, each as near as it can be to those that it is linked to. */
import { sumOf } from '../../../base/collections.js';
import { clamp } from '../numbers.js';

/** A box, or the place where a link passes through a row. */
export interface Slot {
  /** Of its centre. */
  x: number;
  /** With the space around it. */
  width: number;
  neighbours: Slot[];
}

const PASSES = 12;
/** The room beyond the widest row, in which links can straighten. */
const SLACK = 1.1;

/** The closest rising sequence to `values`: neighbours that are out of order are pooled into their mean. */
function rising(values: readonly number[]): number[] {
  const pools: { sum: number; count: number }[] = [];
  for (const value of values) {
    const pool = { sum: value, count: 1 };
    for (let last = pools.at(-1); last && last.sum / last.count > pool.sum / pool.count; last = pools.at(-1)) {
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  }
  return pools.flatMap(({ sum, count }) => Array<number>(count).fill(sum / count));
}

function settle(row: readonly Slot[], room: number, wanted: (slot: Slot) => number): void {
  let used = 0;
  const packed = row.map(({ width }) => {
    used += width;
    return used - width / 2;
  });
  const shifts = rising(row.map((slot, place) => wanted(slot) - (packed[place] ?? 0)));
  for (const [place, slot] of row.entries()) slot.x = (packed[place] ?? 0) + clamp(shifts[place] ?? 0, 0, room - used);
}

/** Keeps each row's order. dagre's own positions favour straight links, and leave a drawing too wide to read. */
export function spread(rows: readonly (readonly Slot[])[]): void {
  const room = SLACK * Math.max(...rows.map((row) => sumOf(row, (slot) => slot.width)));
  const amongNeighbours = ({ x, neighbours }: Slot): number =>
    neighbours.length > 0 ? sumOf(neighbours, (each) => each.x) / neighbours.length : x;
  for (const row of rows) settle(row, room, () => room / 2);
  for (let pass = 0; pass < PASSES; pass++)
    for (const row of pass % 2 === 0 ? rows : rows.toReversed()) settle(row, room, amongNeighbours);
}
