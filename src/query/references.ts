/** What the queries about calls and subtypes have in common. */
import { compareText } from '../base/collections.js';
import { formatCount } from '../base/text.js';
import type { Index } from '../model/repository.js';
import type { QueryContext } from './context.js';
import { type Target, targetsNamed } from './symbols.js';

interface Reference {
  path: string;
  line: number;
  guess: boolean;
}

/** Asks about every declaration of the one symbol that the text names. */
export async function gather<Found>(
  context: QueryContext,
  text: string,
  find: (context: QueryContext, target: Target) => Promise<Found[]>,
): Promise<Found[]> {
  const found: Found[][] = [];
  for (const target of targetsNamed(context, text)) found.push(await find(context, target));
  return found.flat();
}

export function noteOnGuesses(results: readonly { guess: boolean }[]): string | undefined {
  const count = results.filter(({ guess }) => guess).length;
  return count > 0 ? `Not resolved for certain, and marked as a guess: ${formatCount(count)}.` : undefined;
}

/** Each once: what is resolved before what is guessed, and the product's own code before its tests. */
export function inOrderOfTrust<Result extends Reference>(
  index: Index,
  found: readonly Result[],
): { results: Result[]; note?: string } {
  const weight = ({ path, guess }: Reference): number => 2 * +guess + +(index.files.get(path)?.role !== 'source');
  const results = [...new Map(found.map((result) => [JSON.stringify(result), result])).values()].sort(
    (left, right) => weight(left) - weight(right) || compareText(left.path, right.path) || left.line - right.line,
  );
  return { results, note: noteOnGuesses(results) };
}
