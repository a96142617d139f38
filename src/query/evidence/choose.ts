/** Spends a budget on runs of lines, always on the one that is worth most for its tokens. */
import { memoize, memoizeWeakly, sumOf } from '../../base/collections.js';
import { truncate } from '../../base/text.js';
import { countTokens } from '../../tokens/count.js';
import type { Page } from './pages.js';
import { headAbove } from './sheet.js';

/** Some lines of a page, with the heads of the symbols around them. */
export interface Excerpt {
  page: Page;
  lines: number[];
}

interface Option extends Excerpt {
  /** A function that is shown whole spares the reader a look at the rest. */
  bonus: number;
}

const SEEDS_A_PAGE = 40;
/** The lines shown on each side of a likely one. Fewer would be fragments. */
const MARGINS: readonly number[] = [2, 4, 8];
const LONGEST_WHOLE_SYMBOL = 40;
const WHOLE_SYMBOL_BONUS = 1.3;
/** Marking a gap costs about as much as showing so many lines. */
const LONGEST_FILLED_GAP = 1;
const TOKENS_OF_A_GAP = 5;
const TOKENS_OF_A_TITLE = 8;
const LONGEST_LINE = 200;

export function shownText(line: string): string {
  return truncate(line.trimEnd(), LONGEST_LINE);
}

const tokenCounterOf = memoizeWeakly(({ lines }: Page) =>
  memoize((at: number) => countTokens(`${shownText(lines[at] ?? '')}\n`)),
);

function run(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

/** Within the symbol of its middle line, and without the blanks and brackets at its ends. */
function windowAround({ lines, owners }: Page, middle: number, margin: number): number[] {
  const { line = 1, endLine = lines.length } = owners[middle]?.symbol ?? {};
  const isInside = line <= middle + 1 && middle < endLine;
  let first = Math.max(middle - margin, isInside ? line - 1 : 0);
  let last = Math.min(middle + margin, (isInside ? endLine : lines.length) - 1);
  while (first < middle && !/\w/.test(lines[first] ?? '')) first++;
  while (last > middle && !/\S/.test(lines[last] ?? '')) last--;
  return run(first, last);
}

function optionsOf(page: Page): Option[] {
  const { worth, owners, loneLines } = page;
  const withHead = (lines: number[], middle: number, bonus: number = 1): Option => ({
    page,
    bonus,
    lines: [...new Set([headAbove(page, middle) ?? middle, ...lines])],
  });
  const seeds = [...worth.keys()]
    .filter((at) => (worth[at] as number) > 0)
    .sort((left, right) => (worth[right] as number) - (worth[left] as number))
    .slice(0, SEEDS_A_PAGE);
  const wholes = [...new Set(seeds.flatMap((at) => owners[at]?.symbol ?? []))]
    .filter(({ line, endLine }) => endLine - line < LONGEST_WHOLE_SYMBOL && endLine <= page.lines.length)
    .map(({ line, endLine }) => ({ page, lines: run(line - 1, endLine - 1), bonus: WHOLE_SYMBOL_BONUS }));
  return [
    ...wholes,
    ...seeds.flatMap((at) => MARGINS.map((margin) => withHead(windowAround(page, at, margin), at))),
    ...[...loneLines].map((at) => withHead([at], at)),
  ];
}

/** The lines that an option adds, with the short gaps that it would leave. */
function linesAdded({ lines, page }: Option, shown: ReadonlySet<number>): number[] {
  const added = new Set(lines.filter((at) => !shown.has(at)));
  const has = (at: number): boolean => shown.has(at) || added.has(at);
  for (const at of [...added]) {
    for (const step of [-1, 1]) {
      const gap = run(1, LONGEST_FILLED_GAP).map((distance) => at + step * distance);
      if (has(at + step * (LONGEST_FILLED_GAP + 1))) for (const each of gap) if (!has(each)) added.add(each);
    }
  }
  return [...added].filter((at) => at < page.lines.length);
}

interface Offer extends Excerpt {
  tokens: number;
  worthPerToken: number;
}

function offerOf(option: Option, shown: ReadonlySet<number>): Offer {
  const { page, bonus } = option;
  const lines = linesAdded(option, shown);
  const starts = lines.filter((at) => !shown.has(at - 1) && !lines.includes(at - 1)).length;
  const joins = lines.filter((at) => shown.has(at + 1)).length;
  const title = shown.size === 0 ? countTokens(page.path) + TOKENS_OF_A_TITLE - TOKENS_OF_A_GAP : 0;
  const tokens = Math.max(1, sumOf(lines, tokenCounterOf(page)) + title + (starts - joins) * TOKENS_OF_A_GAP);
  return { page, lines, tokens, worthPerToken: (bonus * sumOf(lines, (at) => page.worth[at] as number)) / tokens };
}

/** Best first. It stops early when what is left is worth less than `leastWorthPerToken`. */
export function chooseExcerpts(pages: Iterable<Page>, budget: number, leastWorthPerToken: number): Excerpt[] {
  const states = [...pages].map((page) => {
    const [options, shown] = [optionsOf(page), new Set<number>()];
    return { options, shown, offers: options.map((option) => offerOf(option, shown)) };
  });
  const chosen: Excerpt[] = [];
  for (let left = budget; ; ) {
    let best: { state: (typeof states)[number]; offer: Offer } | undefined;
    for (const state of states)
      for (const offer of state.offers)
        if (offer.tokens <= left && offer.worthPerToken > (best?.offer.worthPerToken ?? leastWorthPerToken))
          best = { state, offer };
    if (!best) return chosen;
    const { state, offer } = best;
    chosen.push(offer);
    left -= offer.tokens;
    for (const at of offer.lines) state.shown.add(at);
    state.offers = state.options.map((option) => offerOf(option, state.shown));
  }
}
