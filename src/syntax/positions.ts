/** Finding things by their offset in a text. */

/** The last of some items, in order of their starts, that starts at or before an offset. */
export function lastBefore<Item extends { start: number }>(items: readonly Item[], offset: number): Item | undefined {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((items[middle] as Item).start <= offset) low = middle + 1;
    else high = middle;
  }
  return items[low - 1];
}
