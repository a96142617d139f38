/** Finds a cut through the ladder whose rendering fits a budget, and that a small change does not move. */
import { UsageError } from '../../base/errors.js';
import { formatCount } from '../../base/text.js';
import type { Index } from '../../model/repository.js';
import type { Selection } from '../selection.js';
import { cutter, type FitOptions } from './cut.js';
import { TOP } from './ladder.js';

/** The search ends at the first cut that uses this much of the budget. The wider the gap, the steadier the map. */
const FULL_ENOUGH = 0.9;
/** A map for one task is never committed. */
const FULL_ENOUGH_FOCUSED = 0.96;
const FINEST_STEP = 2 ** -12;

/**
 * Halves the ladder, so the cuts that are tried are the same for every tree. The one that is taken moves only when
 * its map outgrows the budget, or when an earlier one comes to fit. `render` gives nothing for a text over its limit.
 */
export function fit<Rendering extends { tokens(): number }>(
  index: Index,
  options: FitOptions,
  render: (selection: Selection, limit: number) => Rendering | undefined,
): Rendering {
  const { maxTokens, focus } = options;
  const enough = maxTokens * (focus ? FULL_ENOUGH_FOCUSED : FULL_ENOUGH);
  const selectionAt = cutter(index, options);
  let fitting: Rendering | undefined;
  for (let low = 0, step = TOP / 2; step >= FINEST_STEP && (fitting?.tokens() ?? 0) < enough; step /= 2) {
    const selection = selectionAt(low + step);
    const rendering = selection && render(selection, maxTokens);
    if (!rendering) continue;
    fitting = rendering;
    low += step;
  }
  fitting ??= render(selectionAt(0) as Selection, Infinity) as Rendering;
  if (fitting.tokens() > maxTokens) throw new BudgetError(maxTokens, fitting.tokens());
  return fitting;
}

export class BudgetError extends UsageError {
  readonly minimum: number;

  constructor(maxTokens: number, minimum: number) {
    super(
      `A budget of ${formatCount(maxTokens)} tokens is too small for this map's header. The minimum is ${minimum}.`,
    );
    this.minimum = minimum;
  }
}
