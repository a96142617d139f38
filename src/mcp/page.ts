/** Fits a query's reply to a budget. */
import { ask, type Question, type Reply } from '../query/ask.js';
import type { QueryContext } from '../query/context.js';
import { footerToon, type Listing, listingsOf, resultsToon, withListings } from '../query/present.js';
import { firstLines, lineCount, mostThatFit, type Paging } from '../tokens/budget.js';
import { countTokens } from '../tokens/count.js';

/** No result takes fewer tokens than this, which bounds how many are worth finding. */
const SMALLEST_RESULT = 4;

function textOf(reply: Reply, count: number, offset: number): string {
  const page = { ...reply, results: reply.results.slice(0, count) };
  const omitted = reply.omitted + reply.results.length - count;
  const more = omitted > 0 ? `call again with offset ${offset + count}` : undefined;
  return withListings(resultsToon(page) + footerToon({ ...reply, omitted }, more), listingsOf(page));
}

/** When even the first result is too large, shows its first lines where it has lines, and says what it needs. */
function cutText(reply: Reply, { budget, offset }: Paging): string {
  const first = { ...reply, results: reply.results.slice(0, 1) };
  const needed = countTokens(textOf(reply, first.results.length, offset));
  const total = reply.omitted + reply.results.length;
  const next = total > 1 ? `, or offset ${offset + 1} for the next` : '';
  const footer = footerToon({ omitted: total - 1 }, `this result is cut; call again with budget ${needed}${next}`);
  const toon = resultsToon(first);
  const [listing] = listingsOf(first);
  const cutListing = ({ title, source }: Listing, lines: number): string =>
    withListings(toon + footer, [{ title, source: `${firstLines(source, lines)}\n…` }]);
  const render = (lines: number): string =>
    listing ? cutListing(listing, lines) : `${firstLines(toon, lines)}\n${footer}`;
  const most = listing ? lineCount(listing.source) : reply.query.toon ? lineCount(toon) : 0;
  const lines = mostThatFit(most, budget, render);
  if (lines > 0) return render(lines);
  return resultsToon({ ...reply, results: [] }) + footerToon({ omitted: total }, `call again with budget ${needed}`);
}

export async function answerWithin(
  context: QueryContext,
  { kind, request }: Question,
  paging: Paging,
): Promise<string> {
  const { budget, offset } = paging;
  const limit = offset + Math.min(request.limit, Math.ceil(budget / SMALLEST_RESULT));
  const whole = await ask(context, { kind, request: { ...request, limit } });
  const reply = { ...whole, results: whole.results.slice(offset) };
  const count = mostThatFit(reply.results.length, budget, (each) => textOf(reply, each, offset));
  const text = textOf(reply, count, offset);
  const isWhole = count > 0 || (reply.results.length === 0 && countTokens(text) <= budget);
  return isWhole ? text : cutText(reply, paging);
}
