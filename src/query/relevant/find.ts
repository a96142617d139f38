import { type Evidence, gatherEvidence } from './evidence.js';
import { inputsOf, probabilitiesOf, totalsOf, weightsFor } from './model.js';
import { explainer } from './reasons.js';
import { relevantSymbols } from './symbols.js';
import type { RelevantFile, SearchContext } from './types.js';

export type { RelevantFile, RelevantSymbol, SearchContext } from './types.js';

/** Totals are log odds. A file this far behind the best has half its score. */
const HALVING_GAP = 2;
/** Where the task is just a name, what it names scores above this and all else below. */
const SUBJECT_FLOOR = 0.5;

export function rankFiles(evidence: Evidence): RelevantFile[] {
  const { candidates, measurements, model, subject } = evidence;
  const inputs = inputsOf(measurements);
  const weights = weightsFor(model, measurements);
  const totals = totalsOf(inputs, weights);
  const probabilities = probabilitiesOf(totals, measurements, model);
  const reasonFor = explainer(evidence, inputs, weights);
  const verdicts = candidates
    .map((file, at) => ({ file, at, total: totals[at] ?? 0, probability: probabilities[at] ?? 0 }))
    .sort((left, right) => right.total - left.total);
  const describe = (group: typeof verdicts, lowest: number, highest: number): RelevantFile[] =>
    group.map(({ file, at, total, probability }) => {
      const share = 0.5 ** (((group[0]?.total ?? 0) - total) / HALVING_GAP);
      const score = lowest + (highest - lowest) * share;
      const symbols = relevantSymbols(evidence, file, score);
      return { path: file.path, score, probability, reason: reasonFor(file, at), symbols };
    });
  const named = verdicts.filter(({ file }) => subject.has(file));
  const others = verdicts.filter(({ file }) => !subject.has(file));
  if (named.length === 0) return describe(others, 0, 1);
  // The model has learned from tasks in prose. A bare name leaves no doubt but among the files that it names.
  const certainty = 1 / named.length;
  return [
    ...describe(named, SUBJECT_FLOOR, 1).map((each) => ({ ...each, probability: certainty })),
    ...describe(others, 0, SUBJECT_FLOOR).map((each) => ({ ...each, probability: each.probability * certainty })),
  ];
}

/** The files that a task most likely touches, best first. Empty when nothing matches. */
export async function findRelevant(context: SearchContext, task: string): Promise<RelevantFile[]> {
  return rankFiles(await gatherEvidence(context, task));
}
