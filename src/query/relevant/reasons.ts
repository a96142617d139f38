/** Why a file is listed, in a few words. */
import type { IndexedFile } from '../../model/repository.js';
import type { Evidence } from './evidence.js';
import { AGAINST_BEST, type Columns, type Weights } from './model.js';
import { tellingWords } from './words.js';

const CLUES_IN_A_REASON = 2;
/** These are told first whatever they added, since a reader can check them at a glance. */
const PLAIN_FACTS = ['pointers', 'definitions', 'phrases', 'locale', 'calls'];
/** A clue under this share of the strongest of its kind is likely chance, and is told only for want of any other. */
const TELLING_LEAD = { fact: 0.3, other: 0.6 };

/** `at` is the file's place among the candidates. */
export function explainer(
  { subject, search, signals }: Evidence,
  inputs: Columns,
  weights: Weights,
): (file: IndexedFile, at: number) => string {
  return (file, at) => {
    const named = subject.get(file);
    if (named) return named[0] ? `defines ${named[0].name}` : 'named in the task';
    const reasonOf = (name: string): string[] => [signals[name]?.reason?.(file) ?? []].flat();
    const added = (input: string): number => (weights[input] ?? 0) * (inputs[input]?.[at] ?? 0);
    const amountOf = (name: string): number => added(name) + added(name + AGAINST_BEST);
    const leadOf = (name: string): number => inputs[name + AGAINST_BEST]?.[at] ?? 0;
    const words = tellingWords(search, file);
    const present = Object.keys(signals)
      .filter((name) => leadOf(name) > 0)
      .sort((left, right) => amountOf(right) - amountOf(left));
    const telling = new Set([
      ...PLAIN_FACTS.filter((name) => leadOf(name) >= TELLING_LEAD.fact).flatMap(reasonOf),
      ...(words.length > 0 ? [`mentions ${words.join(', ')}`] : []),
      ...present.filter((name) => leadOf(name) >= TELLING_LEAD.other).flatMap(reasonOf),
    ]);
    return [...telling].slice(0, CLUES_IN_A_REASON).join('; ') || (present.flatMap(reasonOf)[0] ?? 'its path matches');
  };
}
