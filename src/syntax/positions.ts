/** Offsets and lines in a text. */
import { countUpTo } from '../base/collections.js';

/** From the offset `start` up to, and without, `end`. */
export interface Span {
  start: number;
  end: number;
}

/** The last of some items, in order of their starts, that starts at or before an offset. */
export function lastBefore<Item extends { start: number }>(items: readonly Item[], offset: number): Item | undefined {
  return items[countUpTo(items, offset, ({ start }) => start) - 1];
}

export function countCharacter(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

export function countLineBreaks(text: string): number {
  return countCharacter(text, '\n');
}

/** From 1. */
export function lineAt(text: string, offset: number): number {
  return countLineBreaks(text.slice(0, offset)) + 1;
}

/** What takes the place of dropped text. Shorter than blanking it, which a parser would have to walk through. */
export function lineBreaksOf(text: string): string {
  return '\n'.repeat(countLineBreaks(text));
}

/** Whether a sticky pattern matches at an offset. Its `lastIndex` is then the end of the match. */
export function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}
