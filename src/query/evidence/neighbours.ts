/** The code that is one call away from the symbols at the centre of a task. */
import type { IndexedFile } from '../../model/repository.js';
import { isCallable } from '../../model/symbols.js';
import { filesMentioning } from '../../semantic/name-index.js';
import { calleesOfSymbols, callersOf, type SymbolUse } from '../../semantic/symbols.js';
import type { Target } from '../../semantic/targets.js';
import type { QueryContext } from '../context.js';
import { addLoneLine, addRange, type Page, type Pages, pageOf } from './pages.js';

export interface Centre {
  page: Page;
  target: Target;
  worth: number;
  /** The product's certain calls of it, and the tests that call it. Absent if they were not sought. */
  callers?: SymbolUse[];
  tests?: string[];
}

const MOST_FOLLOWED = 2;
const LEAST_WORTH_FOLLOWED = 0.08;
/** Finding the callers of a commoner name means reading much of the repository. */
const MOST_FILES_READ = 40;
const CALLERS_SHARE = 0.12;
const LONGEST_CALLEE = 15;
/** A helper that more files import is general, and says nothing of the task. */
const MOST_USERS_OF_A_CALLEE = 12;
/** Of the worth of the line that calls it. */
const CALLEE_SHARE = 0.4;

/** The symbol that holds most of a page's worth. */
export function centreOf(page: Page): Centre | undefined {
  const worths = new Map<NonNullable<Page['owners'][number]>, number>();
  page.owners.forEach((owner, at) => {
    if (owner) worths.set(owner, (worths.get(owner) ?? 0) + (page.worth[at] as number));
  });
  const [owner, worth = 0] = [...worths].sort((left, right) => right[1] - left[1])[0] ?? [];
  return owner && { page, target: { path: page.path, ...owner }, worth };
}

async function addCallers(context: QueryContext, pages: Pages, centre: Centre): Promise<void> {
  const { index } = context;
  const { page, target, worth } = centre;
  if (filesMentioning(index, target.symbol.name, page.file).length > MOST_FILES_READ) return;
  const certain = (await callersOf(context, [target])).filter(
    ({ reason, symbol }) => reason === undefined && symbol !== target.qualifiedName,
  );
  const inSource = certain.filter(({ path }) => index.files.get(path)?.role === 'source');
  centre.callers = inSource;
  centre.tests = certain.filter((call) => !inSource.includes(call)).map(({ path }) => path);
  for (const { path, line } of inSource)
    addLoneLine(
      pageOf(pages, context, index.files.get(path) as IndexedFile),
      line,
      (CALLERS_SHARE * worth) / inSource.length,
    );
}

async function addCallees(context: QueryContext, pages: Pages, { page, target }: Centre): Promise<void> {
  for (const { callee, line, guess } of await calleesOfSymbols(context, [target])) {
    const { symbol, path } = callee;
    if (guess || !isCallable(symbol) || symbol.endLine - symbol.line >= LONGEST_CALLEE) continue;
    const home = context.index.files.get(path) as IndexedFile;
    if (home === page.file || home.downstream.length <= MOST_USERS_OF_A_CALLEE)
      addRange(pageOf(pages, context, home), symbol.line, symbol.endLine, CALLEE_SHARE * (page.worth[line - 1] ?? 0));
  }
}

/** Gives worth to the lines that call the likeliest functions, and to the short functions that those call. */
export async function addNeighbours(context: QueryContext, pages: Pages, centres: readonly Centre[]): Promise<void> {
  const followed = centres
    .filter(({ target, worth }) => isCallable(target.symbol) && worth >= LEAST_WORTH_FOLLOWED)
    .slice(0, MOST_FOLLOWED);
  for (const centre of followed) {
    await addCallees(context, pages, centre);
    await addCallers(context, pages, centre);
  }
}
