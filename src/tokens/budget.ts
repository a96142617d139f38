import { countTokens } from './count.js';

export const DEFAULT_BUDGET = 2000;
/** For `context`. In trials a larger reply spared a model no follow-up worth its tokens (`docs/context.md`). */
export const DEFAULT_TASK_BUDGET = 800;
export const SMALLEST_BUDGET = 100;

export interface Paging {
  /** In o200k tokens, for the whole reply. */
  budget: number;
  /** How many results earlier replies gave. */
  offset: number;
}

/** The largest count up to `most` whose text fits, or 0. Never renders much more than twice what fits. */
export function mostThatFit(most: number, budget: number, render: (count: number) => string): number {
  const fits = (count: number): boolean => countTokens(render(count)) <= budget;
  let good = 0;
  let bad = most + 1;
  while (bad - good > 1) {
    const count = bad > most ? Math.min(most, 2 * good + 1) : (good + bad) >> 1;
    if (fits(count)) good = count;
    else bad = count;
  }
  return good;
}

export function firstLines(text: string, count: number): string {
  return text.split('\n', count).join('\n');
}

export function lineCount(text: string): number {
  return text.trimEnd().split('\n').length;
}
