/** Finds the longest start of the priority list whose rendering fits a budget. */
import { sumOf } from '../base/collections.js';
import { UsageError } from '../base/errors.js';
import { formatCount } from '../base/text.js';
import type { Index, IndexedFile } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { listingOf } from './listing.js';
import { type Item, type PriorityOptions, prioritize } from './priorities.js';
import { countSymbols, hasSignature, type Selection, type SymbolLevel } from './selection.js';

/** A map that uses this much of its budget is not worth another rendering. */
const GOOD_ENOUGH = 0.96;
const AIM = 0.985;
/** This many top-level folders are part of the smallest map. Any more are the first things added to it. */
const MOST_REQUIRED_AREAS = 40;

function selectItems(
  index: Index,
  items: readonly Item[],
  totalSymbols: number,
  { detail }: PriorityOptions,
): Selection {
  const chosen = { file: new Set<IndexedFile>(), upstream: new Set<IndexedFile>(), downstream: new Set<IndexedFile>() };
  const folders: string[] = [];
  const levels = new Map<CodeSymbol, SymbolLevel>();
  let signatures = 0;
  for (const item of items) {
    if (item.kind === 'folder') folders.push(item.folder);
    else if ('file' in item) chosen[item.kind].add(item.file);
    else {
      const level = detail === 'signatures' ? 'signature' : item.kind;
      if (detail !== 'signatures' && hasSignature(item.symbol)) signatures += level === 'name' ? 1 : -1;
      levels.set(item.symbol, level);
    }
  }
  const { named } = listingOf(index);
  return {
    files: named.filter((file) => chosen.file.has(file)),
    folders,
    levelOf: (symbol) => levels.get(symbol),
    shows: (file, edges) => chosen[edges].has(file),
    omitted: { files: named.length - chosen.file.size, symbols: totalSymbols - levels.size, signatures },
  };
}

/** The number of items whose running cost stays within `cost`. */
function countWithin(runningCosts: Float64Array, cost: number): number {
  let [low, high] = [0, runningCosts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((runningCosts[middle] as number) <= cost) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function fit<Rendering extends { tokens(): number }>(
  index: Index,
  options: PriorityOptions,
  render: (selection: Selection) => Rendering,
): Rendering {
  const { maxTokens } = options;
  const items = prioritize(index, options);
  const totalSymbols = sumOf(listingOf(index).named, (file) => countSymbols(file.symbols));
  const runningCosts = new Float64Array(items.length + 1);
  items.forEach((item, at) => {
    runningCosts[at + 1] = (runningCosts[at] as number) + item.cost;
  });
  const attempt = (count: number): { rendering: Rendering; tokens: number; count: number; cost: number } => {
    const rendering = render(selectItems(index, items.slice(0, count), totalSymbols, options));
    return { rendering, tokens: rendering.tokens(), count, cost: runningCosts[count] as number };
  };

  const areas = items
    .slice(0, MOST_REQUIRED_AREAS)
    .filter((item) => item.kind === 'folder' && !item.folder.includes('/'));
  let fitting = attempt(areas.length);
  if (fitting.tokens > maxTokens) throw new BudgetError(maxTokens, fitting.tokens);
  let tooMany = items.length + 1;
  let last = fitting;
  let tokensPerCost = 1;
  for (let round = 0; fitting.tokens < GOOD_ENOUGH * maxTokens && tooMany - fitting.count > 1; round++) {
    const guess = countWithin(runningCosts, last.cost + (AIM * maxTokens - last.tokens) / tokensPerCost);
    // Halving is slower than the estimate, but it always ends.
    const count =
      round < 5 ? Math.min(Math.max(guess, fitting.count + 1), tooMany - 1) : (fitting.count + tooMany) >> 1;
    const next = attempt(count);
    tokensPerCost = Math.max(0.3, (next.tokens - last.tokens) / (next.cost - last.cost));
    last = next;
    if (next.tokens <= maxTokens) fitting = next;
    else tooMany = count;
  }
  return fitting.rendering;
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
