/** Where a file's definitions stand on the ladder. */
import type { CodeSymbol } from '../../model/symbols.js';
import { isCallable, isContainer } from '../../model/symbols.js';
import { doublings } from '../steady.js';

/** Steps up from an ordinary public definition. */
const STEPS = { type: 0, function: 0, oneLiner: 1, shape: 3, value: 4, field: 5, routine: 6, private: 6 };
/** Any type or program may have these, so they tell nothing of this one. */
const ROUTINE = /^(?:__\w+|main|constructor|initialize|to_?[sS]tring|equals|hashCode|Dispose|fmt|drop|clone|default)$/;
const ACCESSOR = /^(?:[gs]et|is)[A-Z]/;
const LONGEST_ACCESSOR = 4;
/** So many of a list go in together. After them, the hundredth tells a reader less than the tenth. */
const UNCROWDED = 8;
const CROWDING_STEPS = 2;
/** Of the files that use a symbol. */
const DOUBLINGS_PER_STEP = { class: 0.7, other: 4 };
export const MOST_STEPS_FOR_USE = 7;
/** For a symbol with full focus. */
const FOCUS_STEPS = 8;

export interface Weights {
  /** Roughly how many other files use it. */
  usesOf(symbol: CodeSymbol): number;
  /** From 0 to 1. */
  focusOn(symbol: CodeSymbol): number;
}

function kindSteps(symbol: CodeSymbol, parent: CodeSymbol | undefined): number {
  const { name, kind, line, endLine } = symbol;
  // A type without methods or bases is only the shape of some data.
  const hasBehaviour = kind === 'module' || symbol.members.some(isCallable) || (kind === 'class' && symbol.bases);
  if (isContainer(symbol)) return parent ? STEPS.value : hasBehaviour ? STEPS.type : STEPS.shape;
  if (!isCallable(symbol)) return parent ? STEPS.field : kind === 'type' ? STEPS.shape : STEPS.value;
  const isRoutine =
    ROUTINE.test(name) || name === parent?.name || (parent && ACCESSOR.test(name) && endLine - line < LONGEST_ACCESSOR);
  return isRoutine ? STEPS.routine : endLine === line ? STEPS.oneLiner : STEPS.function;
}

function stepsOf(symbol: CodeSymbol, parent: CodeSymbol | undefined, { usesOf, focusOn }: Weights): number {
  const forKind = kindSteps(symbol, parent);
  // A class that many files use is a concept of the project. A function that many use may be a mere helper.
  const doublingsPerStep =
    isContainer(symbol) && forKind === STEPS.type ? DOUBLINGS_PER_STEP.class : DOUBLINGS_PER_STEP.other;
  const forUse = Math.min(MOST_STEPS_FOR_USE, Math.floor(doublings(1 + usesOf(symbol)) / doublingsPerStep));
  const forFocus = Math.log2(1 + focusOn(symbol) * 2 ** FOCUS_STEPS);
  return forKind + (symbol.exported ? -forUse : STEPS.private) - forFocus;
}

export interface Bounds {
  /** The height of an ordinary definition. */
  detail: number;
  /** None stands lower. */
  name: number;
  /** No function or method stands lower, so that a small map names classes and files. */
  callable: number;
  /** No value, field or private definition stands lower. */
  minor: number;
}

/** The height of each name, members included. */
export function symbolHeights(
  symbols: readonly CodeSymbol[],
  bounds: Bounds,
  weights: Weights,
): Map<CodeSymbol, number> {
  const heights = new Map<CodeSymbol, number>();
  const place = (siblings: readonly CodeSymbol[], base: number, floor: number, parent?: CodeSymbol): void => {
    const ranked = siblings
      .map((symbol) => ({ symbol, steps: stepsOf(symbol, parent, weights) }))
      .sort((left, right) => left.steps - right.steps);
    ranked.forEach(({ symbol, steps }, rank) => {
      const crowding = CROWDING_STEPS * Math.log2(Math.max(1, (rank + 1) / UNCROWDED));
      const lowest = steps >= STEPS.value ? bounds.minor : isContainer(symbol) ? 0 : bounds.callable;
      const height = Math.max(floor, lowest, base + steps + crowding);
      heights.set(symbol, height);
      if (symbol.folded || symbol.members.length === 0) return;
      // A namespace's members are the file's own. Those of a type rise and fall with it, a part of the way.
      if (symbol.kind === 'module') place(symbol.members, base, height, undefined);
      else place(symbol.members, Math.max(base + crowding, (2 * base + height) / 3), height, symbol);
    });
  };
  place(symbols, bounds.detail, bounds.name);
  return heights;
}
