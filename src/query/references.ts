/** What the queries about references have in common: their order, and what they say of guesses. */
import { compareText, tally } from '../base/collections.js';
import { formatCount, plural } from '../base/text.js';
import type { Index } from '../model/repository.js';
import type { GuessReason } from './results.js';

interface Located {
  path: string;
  line: number;
  guess: boolean;
  reason?: GuessReason;
  isNear?: boolean;
}

/** From the likeliest guess to the least likely. */
const MEANINGS: Readonly<Record<GuessReason, string>> = {
  alias: 'called through a variable that holds it',
  override: 'runs if the object is of a subtype',
  dynamic: 'reached without its name',
  unread: 'in code that could not be read',
  'same name': 'only the name matches',
  text: 'named in a string',
};
const REASONS = Object.keys(MEANINGS);

export function noteOnGuesses(results: readonly Pick<Located, 'guess' | 'reason'>[]): string | undefined {
  const reasons = tally(results.filter(({ guess }) => guess).map(({ reason = 'same name' }) => reason));
  const parts = reasons.map(
    ([reason, count]) => `${formatCount(count)} ${reason} (${MEANINGS[reason as GuessReason]})`,
  );
  return parts.length > 0 ? `Marked as a guess: ${parts.join('; ')}.` : undefined;
}

export function noteOnGenerated({ skipped }: Index): string | undefined {
  const count = skipped.filter(({ reason }) => reason === 'generated').length;
  return count > 0 ? `Not searched: ${plural(count, 'generated file')}.` : undefined;
}

export function joinNotes(...notes: (string | false | undefined)[]): string | undefined {
  return notes.filter(Boolean).join(' ') || undefined;
}

function trustRanks(index: Index, { path, guess, reason = 'same name', isNear }: Located): number[] {
  const isProduct = index.files.get(path)?.role === 'source';
  return [guess ? REASONS.indexOf(reason) : -1, guess && !isNear ? 1 : 0, isProduct ? 0 : 1];
}

/** What is certain, then the likelier guesses; the product's own code before its tests. Of equal `keyOf`, the first stays. */
export function inOrderOfTrust<Result extends Located>(
  index: Index,
  found: readonly Result[],
  keyOf: (result: Result) => string,
): Result[] {
  const ranked = found.map((result) => ({ result, ranks: trustRanks(index, result) }));
  ranked.sort(
    (left, right) =>
      left.ranks.reduce((order, rank, at) => order || rank - (right.ranks[at] as number), 0) ||
      compareText(left.result.path, right.result.path) ||
      left.result.line - right.result.line,
  );
  const distinct = new Map<string, Result>();
  for (const { result } of ranked) {
    const key = `${result.path}:${result.line} ${keyOf(result)}`;
    if (!distinct.has(key)) distinct.set(key, result);
  }
  return [...distinct.values()];
}
