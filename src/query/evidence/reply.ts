/** The reply to a task: TOON that says what was found, and then the lines themselves. `docs/context.md` shows one. */
import { groupBy } from '../../base/collections.js';
import { encodeToon } from '../../map/toon.js';
import type { IndexedFile } from '../../model/repository.js';
import { idOf } from '../../semantic/targets.js';
import { mostThatFit, type Paging } from '../../tokens/budget.js';
import { countTokens } from '../../tokens/count.js';
import type { QueryContext } from '../context.js';
import { footerToon, uniformRows, withListings } from '../present.js';
import type { Findings } from '../query.js';
import { pathList, type ShownLines } from './accounts.js';
import { chooseExcerpts, type Excerpt } from './choose.js';
import { gatherMaterial, type Material } from './gather.js';
import { headlinesOf, noteOn } from './headlines.js';
import { listingOf, resultOf, type Shown } from './listings.js';
import { isEditable } from './other-places.js';

/** A reply stops early when what is left is worth less than this. */
const LEAST_WORTH_PER_TOKEN = 1.75e-4;
/** Whoever asks for more than this wants it filled, so from here on the bar falls quickly. */
const LARGE_BUDGET = 2000;
const MOST_CALLERS = 2;
const FILES_AHEAD = 5;
/** In a smaller reply, the lines of code take all the room. */
const LEAST_BUDGET_FOR_HEADLINES = 500;

/** In the order of the ranking, and then as they were chosen. */
function shownBy(excerpts: readonly Excerpt[], { ranked }: Material): Shown[] {
  const placeOf = ({ page }: Shown): number => (ranked.includes(page.file) ? ranked.indexOf(page.file) : ranked.length);
  return [...groupBy(excerpts, ({ page }) => page)]
    .map(([page, own]) => ({
      page,
      lines: new Set(own.flatMap(({ lines }) => lines).sort((left, right) => left - right)),
    }))
    .sort((left, right) => placeOf(left) - placeOf(right));
}

function inFirstFiles(excerpts: readonly Excerpt[], material: Material, count: number): Excerpt[] {
  const kept = new Set(
    shownBy(excerpts, material)
      .slice(0, count)
      .map(({ page }) => page),
  );
  return excerpts.filter(({ page }) => kept.has(page));
}

function rowOf({ page }: Shown, { centres }: Material): { path: string; name?: string; callers: string[] } {
  const { target, callers = [] } = centres.find((centre) => centre.page === page) ?? {};
  const ids = [...new Set(callers.map(({ path, symbol }) => idOf({ path, qualifiedName: symbol })))];
  const more = ids.length > MOST_CALLERS ? [`+${ids.length - MOST_CALLERS}`] : [];
  return { path: page.path, name: target?.qualifiedName, callers: [...ids.slice(0, MOST_CALLERS), ...more] };
}

function textOf(material: Material, shown: readonly Shown[], { budget, offset }: Paging): string {
  const { ranked, centres } = material;
  const shownIn: ShownLines = (file) => shown.find(({ page }) => page.file === file)?.lines;
  const rest = ranked.filter((file) => !shownIn(file));
  const hasRoom = budget >= LEAST_BUDGET_FOR_HEADLINES;
  const leading = shown.filter(
    ({ page }, at) => at === 0 || (hasRoom && centres.some((centre) => centre.page === page)),
  );
  const next = pathList(
    rest
      .filter(isEditable)
      .slice(0, hasRoom ? FILES_AHEAD : 0)
      .map(({ path }) => path),
  );
  const dealtWith = Math.max(1, ranked.indexOf(rest[0] as IndexedFile));
  const more = shown.length > 0 ? `call again with offset ${offset + dealtWith}` : 'call again with a larger budget';
  const toon = encodeToon({
    results: uniformRows(leading.map((each) => rowOf(each, material))),
    ...(hasRoom && headlinesOf(material, shownIn)),
    ...(next && { next }),
  });
  const footer = footerToon(
    { omitted: rest.length, note: noteOn(material, offset) },
    rest.length > 0 ? more : undefined,
  );
  return withListings(toon + footer, shown.map(listingOf));
}

function leastWorthPerToken(budget: number): number {
  return LEAST_WORTH_PER_TOKEN * Math.min(1, LARGE_BUDGET / budget) ** 5;
}

export async function answerTask(
  context: QueryContext,
  task: string,
  paging: Paging,
  mostFiles: number,
): Promise<Findings<'context'>> {
  const { budget, offset } = paging;
  const material = await gatherMaterial(context, task, offset);
  const render = (excerpts: readonly Excerpt[]): string => textOf(material, shownBy(excerpts, material), paging);
  const choose = (room: number): Excerpt[] =>
    inFirstFiles(chooseExcerpts(material.pages.values(), room, leastWorthPerToken(budget)), material, mostFiles);
  // What the TOON takes depends on what is shown, so a first choice measures it.
  const excess = countTokens(render(choose(budget))) - budget;
  const chosen = choose(budget - Math.max(0, excess));
  const excerpts = chosen.slice(
    0,
    mostThatFit(chosen.length, budget, (count) => render(chosen.slice(0, count))),
  );
  const shown = shownBy(excerpts, material);
  const results = shown.map((each) => ({ ...rowOf(each, material), ...resultOf(each) }));
  const unshown = material.ranked.filter((file) => !shown.some(({ page }) => page.file === file));
  return { results, total: results.length + unshown.length, text: render(excerpts) };
}
