/** Ways to word numbers and ranks that a small change in the repository seldom alters. */
import { compareText, sortedDistinct } from '../base/collections.js';

const STEPS_OF_A_DECADE = [7, 5, 4, 3, 2, 1.5, 1];

/** Exact below ten, and then 10, 15, 20, 30, 40, 50, 70, 100 and so on. */
export function roundDown(count: number): number {
  if (count < 10) return count;
  const decade = 10 ** (String(count).length - 1);
  return decade * (STEPS_OF_A_DECADE.find((step) => step * decade <= count) ?? 1);
}

/** 0 for 1, and one more each time that a count doubles. */
export function doublings(count: number): number {
  return 31 - Math.clz32(Math.max(1, count));
}

/**
 * At most `most` of the values that were counted `fewest` times or more, in the order of their names.
 * Counts that are within a doubling are equal, so two values seldom trade places.
 */
export function commonest(counts: readonly [value: string, count: number][], most: number, fewest = 1): string[] {
  const ranked = counts
    .filter(([, count]) => count >= fewest)
    .sort((left, right) => doublings(right[1]) - doublings(left[1]) || compareText(left[0], right[0]));
  return sortedDistinct(ranked.slice(0, most).map(([value]) => value));
}

/** From 0 up to 1, and always the same for a text. It orders equals without regard to what else there is. */
export function lotOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
}
