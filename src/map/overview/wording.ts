/** A part of the overview has several wordings, and a map takes the fullest that it has room for. */
import { countTokens } from '../../tokens/count.js';
import type { Fact } from '../entries.js';

/** One list, or a list under each of several keys. */
export type Wording = Omit<Fact, 'key'> | Fact[];

/** The indentation, quotes and colon of a line. */
const LINE_TOKENS = 3;
const MOST_CHARACTERS_A_TOKEN = 8;

function fits(wording: Wording, room: number): boolean {
  const facts = Array.isArray(wording) ? wording : [{ ...wording, key: '' }];
  const text = facts.map(({ key, items, separator }) => `${key} ${items.join(separator)}`).join(' ');
  return text.length / MOST_CHARACTERS_A_TOKEN <= room && countTokens(text) + LINE_TOKENS * facts.length <= room;
}

/** `wordings` go from the fullest to the shortest. */
export function fullestWithin(wordings: Iterable<Wording>, room: number): Wording | undefined {
  for (const wording of wordings) if (room === Infinity || fits(wording, room)) return wording;
  return undefined;
}

/** How many items to keep of a list that has to be cut, from many to few. Fixed steps keep a cut where it is. */
export function cutsOf(length: number): number[] {
  return [256, 128, 96, 64, 48, 32, 24, 16, 12, 8, 6, 4, 2].filter((cut) => cut < length);
}

export function words(items: string[]): Wording {
  return { items, separator: ' ' };
}
