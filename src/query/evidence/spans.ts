/** The runs of lines that make sense to show from a page. */
import type { Page } from './pages.js';
import { headAbove } from './sheet.js';

export interface Span {
  first: number;
  last: number;
  /** The line that names the symbol around it, if that is further up. */
  head?: number;
  /** A file's likeliest function, shown whole, spares the reader a look at the rest. */
  bonus?: number;
}

const MOST_SEEDS = 150;
const LEAST_WORTH_OF_A_SEED = 1e-4;
/** The lines shown on each side of a likely one. Fewer would be fragments. */
const MARGINS: readonly number[] = [3, 6, 12];
const LONGEST_WHOLE_SYMBOL = 70;
const WHOLE_SYMBOL_BONUS = 1.7;

function withHead(page: Page, middle: number, first: number, last: number): Span {
  const head = headAbove(page, middle);
  return { first, last, head: head !== undefined && head < first ? head : undefined };
}

/** Within the symbol of its middle line, and without the blanks and brackets at its ends. */
function windowAround(page: Page, middle: number, margin: number): Span {
  const { lines, owners } = page;
  const { line = 1, endLine = lines.length } = owners[middle]?.symbol ?? {};
  const isInside = line <= middle + 1 && middle < endLine;
  let first = Math.max(middle - margin, isInside ? line - 1 : 0);
  let last = Math.min(middle + margin, lines.length - 1, isInside ? endLine - 1 : Infinity);
  while (first < middle && !/[\p{L}\d]/u.test(lines[first] ?? '')) first++;
  while (last > middle && !/\S/.test(lines[last] ?? '')) last--;
  return withHead(page, middle, first, last);
}

/** The likeliest lines. One beside a likelier one would give nearly the same spans, and take the place of another. */
function seedsOf({ worth }: Page): number[] {
  const likeliestFirst = [...worth.keys()]
    .filter((at) => (worth[at] as number) >= LEAST_WORTH_OF_A_SEED)
    .sort((left, right) => (worth[right] as number) - (worth[left] as number));
  const seeds = new Set<number>();
  for (const at of likeliestFirst)
    if (seeds.size < MOST_SEEDS && !seeds.has(at - 1) && !seeds.has(at + 1)) seeds.add(at);
  return [...seeds];
}

export function spansOf(page: Page): Span[] {
  const { owners, lines, loneLines } = page;
  const seeds = seedsOf(page);
  const wholes = [...new Set(seeds.flatMap((at) => owners[at]?.symbol ?? []))]
    .filter(({ line, endLine }) => endLine - line < LONGEST_WHOLE_SYMBOL && endLine <= lines.length)
    .map(({ line, endLine }, at) => ({ first: line - 1, last: endLine - 1, bonus: at === 0 ? WHOLE_SYMBOL_BONUS : 1 }));
  return [
    ...wholes,
    ...seeds.flatMap((at) => MARGINS.map((margin) => windowAround(page, at, margin))),
    ...[...loneLines].map((at) => withHead(page, at, at, at)),
  ];
}
