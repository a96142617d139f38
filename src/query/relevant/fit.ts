/** How well a task matches a repository at all. Some file is always the best, even for a task about another project. */
import { sumOf } from '../../base/collections.js';
import type { Columns } from './model.js';
import type { Search } from './words.js';

export function fitOf({ task, weights, titleWeights, holders }: Search, clues: Columns): Record<string, number> {
  const best = (clue: string): number => Math.max(0, ...(clues[clue] ?? []));
  const whole = sumOf(weights, (weight) => weight) || 1;
  const wholeTitle = sumOf(titleWeights, (weight) => weight) || 1;
  const known = (amounts: readonly number[]): number =>
    sumOf(amounts.entries(), ([at, amount]) => (holders[at] ? amount : 0));
  return {
    taskLength: Math.log1p(task.terms.length),
    knownWords: known(weights) / whole,
    knownTitle: known(titleWeights) / wholeTitle,
    wordsInOneFile: best('coverage'),
    titleInOneFile: best('titleCoverage'),
    wordsInOneWindow: best('window') / whole,
    titleInOneWindow: best('titleWindow') / wholeTitle,
    pathMatch: Math.log1p(best('titlePathRarity')),
    phraseMatch: Math.log1p(best('phrases')),
    pointer: best('pointers'),
  };
}
