/** Spends a budget on runs of lines, always on the one that is worth most for its tokens. */
import { memoize, memoizeWeakly } from '../../base/collections.js';
import { countTokens } from '../../tokens/count.js';
import type { Page } from './pages.js';
import { shownText } from './sheet.js';
import { type Span, spansOf } from './spans.js';

/** Some lines of a page. */
export interface Excerpt {
  page: Page;
  lines: number[];
}

interface Offer extends Excerpt {
  tokens: number;
  worthPerToken: number;
}

/** Marking a gap costs about as much as showing so many lines. */
const LONGEST_FILLED_GAP = 2;
const TOKENS_OF_A_GAP = 5;
const TOKENS_OF_A_TITLE = 3;

const pricesOf = memoizeWeakly((page: Page) => ({
  spans: spansOf(page),
  title: countTokens(page.path) + TOKENS_OF_A_TITLE,
  line: memoize((at: number) => countTokens(`${shownText(page.lines[at] ?? '')}\n`)),
}));

/** Moves the end of a run outwards, if only a short gap parts it from a line that is shown. */
function acrossGap(end: number, step: 1 | -1, isShown: (at: number) => boolean): number {
  for (let gap = 0; gap <= LONGEST_FILLED_GAP; gap++) if (isShown(end + step * (gap + 1))) return end + step * gap;
  return end;
}

function offerOf(page: Page, { first, last, head, bonus = 1 }: Span, shown: ReadonlySet<number>): Offer {
  const prices = pricesOf(page);
  const lines = head === undefined || shown.has(head) ? [] : [head];
  const isShown = (at: number): boolean => shown.has(at) || at === head;
  const end = acrossGap(last, 1, isShown);
  for (let at = acrossGap(first, -1, isShown); at <= end; at++) if (!isShown(at)) lines.push(at);
  let tokens = shown.size === 0 ? prices.title : 0;
  let worth = 0;
  for (const [place, at] of lines.entries()) {
    const opensGap = lines[place - 1] !== at - 1 && !shown.has(at - 1);
    tokens += prices.line(at) + (opensGap ? TOKENS_OF_A_GAP : 0) - (shown.has(at + 1) ? TOKENS_OF_A_GAP : 0);
    worth += page.worth[at] as number;
  }
  return { page, lines, tokens, worthPerToken: (bonus * worth) / Math.max(1, tokens) };
}

function bestOf(offers: readonly (Offer | undefined)[], room: number, leastWorthPerToken: number): Offer | undefined {
  let best: Offer | undefined;
  for (const offer of offers)
    if (offer && offer.tokens <= room && offer.worthPerToken > (best?.worthPerToken ?? leastWorthPerToken))
      best = offer;
  return best;
}

/** Best first. It stops early when what is left is worth less than `leastWorthPerToken`. */
export function chooseExcerpts(pages: Iterable<Page>, budget: number, leastWorthPerToken: number): Excerpt[] {
  const shownIn = memoize((_page: Page) => new Set<number>());
  const offersOf = (page: Page): Offer[] => pricesOf(page).spans.map((span) => offerOf(page, span, shownIn(page)));
  const offers = new Map([...pages].map((page) => [page, offersOf(page)]));
  const chosen: Excerpt[] = [];
  for (let room = budget; ; ) {
    const bests = [...offers.values()].map((own) => bestOf(own, room, leastWorthPerToken));
    const best = bestOf(bests, room, leastWorthPerToken);
    if (!best) return chosen;
    chosen.push(best);
    room -= best.tokens;
    for (const at of best.lines) shownIn(best.page).add(at);
    offers.set(best.page, offersOf(best.page));
  }
}
