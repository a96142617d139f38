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
import { chooseExcerpts, type Excerpt } from './choose.js';
import { gatherMaterial, type Material } from './gather.js';
import { headlinesOf } from './headlines.js';
import { listingOf, resultOf, type Shown } from './listings.js';

/** A reply stops short of its budget when a whole budget of such lines would be worth less than this. */
const LEAST_WORTH_OF_A_BUDGET = 0.05;
const ROWS = 3;
const MOST_CALLERS = 3;
const FILES_AHEAD = 4;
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

function rowOf({ page }: Shown, { centres }: Material): { path: string; name?: string; callers: string[] } {
  const { target, callers = [] } = centres.find((centre) => centre.page === page) ?? {};
  const ids = [...new Set(callers.map(({ path, symbol }) => idOf({ path, qualifiedName: symbol })))];
  const more = ids.length > MOST_CALLERS ? [`+${ids.length - MOST_CALLERS}`] : [];
  return { path: page.path, name: target?.qualifiedName, callers: [...ids.slice(0, MOST_CALLERS), ...more] };
}

function textOf(
  context: QueryContext,
  material: Material,
  shown: readonly Shown[],
  { budget, offset }: Paging,
): string {
  const { ranked } = material;
  const isShown = (file: IndexedFile): boolean => shown.some(({ page }) => page.file === file);
  const rest = ranked.filter((file) => !isShown(file));
  const hasRoom = budget >= LEAST_BUDGET_FOR_HEADLINES;
  const next = rest.slice(0, hasRoom ? FILES_AHEAD : 0).map(({ path }) => path);
  const dealtWith = Math.max(1, ranked.indexOf(rest[0] as IndexedFile));
  const more = shown.length > 0 ? `call again with offset ${offset + dealtWith}` : 'call again with a larger budget';
  const toon = encodeToon({
    results: uniformRows(shown.slice(0, hasRoom ? ROWS : 1).map((each) => rowOf(each, material))),
    ...((hasRoom || ranked.length === 0) && headlinesOf(context, material, shown)),
    ...(next.length > 0 && { next: next.join(' ') }),
  });
  return withListings(
    toon + footerToon({ omitted: rest.length }, rest.length > 0 ? more : undefined),
    shown.map(listingOf),
  );
}

export async function answerTask(context: QueryContext, task: string, paging: Paging): Promise<Findings<'context'>> {
  const { budget, offset } = paging;
  const material = await gatherMaterial(context, task, offset);
  const render = (excerpts: readonly Excerpt[]): string =>
    textOf(context, material, shownBy(excerpts, material), paging);
  const choose = (room: number): Excerpt[] =>
    chooseExcerpts(material.pages.values(), room, LEAST_WORTH_OF_A_BUDGET / budget);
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
