/** What belongs to a task's code and is no code of its own: the text that users see, routes, tables and tests. */
import { sumOf } from '../../base/collections.js';
import { TOLERANT } from '../../frameworks/application.js';
import { isRunnableTest } from '../../frameworks/conventions/test-runners.js';
import { modelsOf } from '../../frameworks/models.js';
import { routesOf } from '../../frameworks/routes.js';
import { routesTaking } from '../../frameworks/routing/matching.js';
import type { DataModel, Route } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import { targetAround } from '../../semantic/targets.js';
import { wholeTermOf } from '../../terms/split.js';
import type { QueryContext } from '../context.js';
import { stemOf } from '../relevant/kinds.js';
import { likeliestMessages } from '../relevant/locale.js';
import type { Search } from '../relevant/words.js';
import type { Key } from './keys.js';
import type { Centre } from './neighbours.js';
import { addLoneLine, addRange, type Pages, pageOf } from './pages.js';

const WORTH_OF_A_MESSAGE = 0.15;
/** Of the weight of all the task's words. A message with less only shares a word or two with it. */
const LEAST_LIKENESS = 0.15;
const WORTH_OF_A_HANDLER = 0.5;
const MOST_URLS = 3;
const MOST_ROUTES = 2;
const URL = /(?:\b(GET|POST|PUT|PATCH|DELETE) +|(?<![\w./:~-]))(\/[\w{:][^\s`'"),]*)/g;

/** Shows the message that is most like the task, and gives its key, which leads to the code. */
export function addMessage(context: QueryContext, pages: Pages, search: Search): Key[] {
  const total = sumOf(search.weights, (weight) => weight);
  const [best] = likeliestMessages(context, search).filter(({ file }) => file.purpose !== 'locale');
  if (!best || best.score < LEAST_LIKENESS * total) return [];
  const worth = WORTH_OF_A_MESSAGE * Math.min(1, best.score / total / (2 * LEAST_LIKENESS));
  addLoneLine(pageOf(pages, context, best.file), best.line, worth / 2);
  return [{ name: best.key.split('.').at(-1) as string, worth, isInTask: false }];
}

/** Shows the handlers of the URLs in a task, and gives their routes. */
export async function addHandlers(context: QueryContext, pages: Pages, task: string): Promise<Route[]> {
  const urls = [...task.matchAll(URL)].slice(0, MOST_URLS);
  const routes = urls.length > 0 ? await routesOf(context, TOLERANT) : [];
  // A route that takes every path would answer for any text with a slash.
  const taken = urls
    .flatMap(([, method, url = '']) => routesTaking(routes, url.replace(/[.:;]+$/, ''), method).slice(0, 1))
    .filter(({ route }) => /(?:^|\/)\w/.test(route));
  for (const { handler } of taken) {
    const file = handler && context.index.files.get(handler.path);
    if (!handler || !file) continue;
    const { line, endLine = line } = targetAround(file, handler.line)?.symbol ?? { line: handler.line };
    addRange(pageOf(pages, context, file), line, endLine, WORTH_OF_A_HANDLER / taken.length);
  }
  return taken;
}

export async function routesInto(context: QueryContext, centres: readonly Centre[]): Promise<Route[]> {
  const isCentre = ({ handler }: Route): boolean =>
    centres.some(({ target }) => target.path === handler?.path && target.qualifiedName === handler.qualifiedName);
  return centres.length > 0 ? (await routesOf(context, TOLERANT)).filter(isCentre).slice(0, MOST_ROUTES) : [];
}

/** The table that has one of the task's own names, as its name or as a field. */
export async function modelNamedBy(context: QueryContext, keys: readonly Key[]): Promise<DataModel | undefined> {
  const terms = new Set(keys.filter(({ isInTask }) => isInTask).map(({ name }) => wholeTermOf(name)));
  const isNamed = (name: string): boolean => terms.has(wholeTermOf(name));
  const models = terms.size > 0 ? await modelsOf(context, TOLERANT) : [];
  const [only, ...others] = models.filter(
    ({ name, table, fields }) => isNamed(name) || isNamed(table) || fields.some((field) => isNamed(field.name)),
  );
  return others.length === 0 ? only : undefined;
}

/** The test that is named after a file, or else one that calls its likeliest symbol or imports it. */
export function testOf(
  { index }: QueryContext,
  file: IndexedFile,
  ranked: readonly IndexedFile[],
  centre: Centre | undefined,
): IndexedFile | undefined {
  const filesAt = (paths: readonly string[]): IndexedFile[] => paths.flatMap((path) => index.files.get(path) ?? []);
  const [callers, importers] = [filesAt(centre?.tests ?? []), filesAt(file.downstream)];
  const namesakes = [...importers, ...ranked].filter((test) => stemOf(test) === stemOf(file));
  return [...namesakes, ...callers, ...ranked.filter((test) => importers.includes(test))].find(isRunnableTest);
}
