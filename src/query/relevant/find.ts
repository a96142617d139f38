import { sumOf } from '../../base/collections.js';
import { type Evidence, gatherEvidence } from './evidence.js';
import { type Verdict, weigh } from './signals.js';
import { relevantSymbols } from './symbols.js';
import type { RelevantFile, SearchContext } from './types.js';
import { tellingWords } from './words.js';

export type { RelevantFile, RelevantSymbol, SearchContext } from './types.js';

/** Totals are fitted as log odds. A file this far behind the best has half its score. */
const HALVING_GAP = 2;
/** Where the task is just a name, what it names scores above this and all else below. */
const SUBJECT_FLOOR = 0.5;
/** A clue that added less than this share of a file's total is not worth telling. */
const TELLING_SHARE = 0.08;
const CLUES_IN_A_REASON = 2;

function reasonFor({ subject, search }: Evidence, { file, total, parts }: Verdict): string {
  const named = subject.get(file);
  if (named) return named[0] ? `defines ${named[0].name}` : 'named in the task';
  const words = tellingWords(search, file);
  const wording = {
    amount: sumOf(parts, ({ amount, reason }) => (reason ? 0 : amount)),
    reason: words.length > 0 ? `mentions ${words.join(', ')}` : 'its path matches',
  };
  return [...parts, wording]
    .filter(({ amount, reason }) => reason && amount >= TELLING_SHARE * total)
    .sort((left, right) => right.amount - left.amount)
    .slice(0, CLUES_IN_A_REASON)
    .map(({ reason }) => reason)
    .join('; ');
}

export function rankFiles(evidence: Evidence): RelevantFile[] {
  const { candidates, signals, subject } = evidence;
  const verdicts = weigh(candidates, signals);
  const describe = (group: readonly Verdict[], lowest: number, highest: number): RelevantFile[] =>
    group.map((verdict) => {
      const share = 0.5 ** (((group[0]?.total ?? 0) - verdict.total) / HALVING_GAP);
      const score = lowest + (highest - lowest) * share;
      const { file } = verdict;
      return {
        path: file.path,
        score,
        reason: reasonFor(evidence, verdict),
        symbols: relevantSymbols(evidence, file, score),
      };
    });
  const named = verdicts.filter(({ file }) => subject.has(file));
  const others = verdicts.filter(({ file }) => !subject.has(file));
  return [...describe(named, SUBJECT_FLOOR, 1), ...describe(others, 0, named.length > 0 ? SUBJECT_FLOOR : 1)];
}

/** The files that a task most likely touches, best first. Empty when nothing matches. */
export async function findRelevant(context: SearchContext, task: string): Promise<RelevantFile[]> {
  return rankFiles(await gatherEvidence(context, task));
}
