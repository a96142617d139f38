import { groupBy } from '../../base/collections.js';
import { nameOf, withoutExtension } from '../../base/paths.js';
import type { Scope } from '../../frameworks/application.js';
import { routesOf } from '../../frameworks/routes.js';
import { encodeToon, entriesOf } from '../../map/toon.js';
import type { Handler, Route } from '../../model/application.js';
import { noteOnFrameworks, noteOnNoMatch, notingFaults } from '../application/notes.js';
import { handlerText, readRouteQuestion, searchRoutes } from '../application/route-search.js';
import type { QueryContext } from '../context.js';
import type { Findings, Query, Request } from '../query.js';
import type { QueryResults } from '../results.js';

/** A reader is sent to the handler, and a program to the declaration. */
type ReadersRoute = QueryResults['routes'] & { answeredBy?: Handler };

/** With so few routes, the lines that declare them are worth their tokens. */
const FEW = 10;

function resultOf(found: Route): QueryResults['routes'] {
  const { method, route, path, line, framework } = found;
  return { method, route, path, line, handler: handlerText(found), framework };
}

/** Without the class that the file is named after. */
function shortName({ path, qualifiedName = '' }: Handler): string {
  const plain = (name: string): string => name.replace(/[^a-z\d]/gi, '').toLowerCase();
  const dot = qualifiedName.lastIndexOf('.');
  const isEponymous = dot > 0 && plain(qualifiedName.slice(0, dot)).endsWith(plain(withoutExtension(nameOf(path))));
  return isEponymous ? qualifiedName.slice(dot + 1) : qualifiedName;
}

function itemOf({ method, route, line, handler, answeredBy }: ReadersRoute): string {
  return `${method} ${route} ${answeredBy ? shortName(answeredBy) : handler}:${answeredBy?.line ?? line}`;
}

function fileOf({ path, answeredBy }: ReadersRoute): string {
  return answeredBy?.path ?? path;
}

function declarationsOf(results: readonly ReadersRoute[]): string {
  const elsewhere = results.filter((result) => fileOf(result) !== result.path);
  const places = elsewhere.map(({ path, line }) => (results.length <= FEW ? `${path}:${line}` : path));
  return [...new Set(places)].join(' ');
}

async function search(
  context: QueryContext,
  { subject, all, isForReader }: Request,
  scope: Scope,
): Promise<Findings<'routes'>> {
  const routes = await routesOf(context, scope);
  if (routes.length === 0) return { results: [], note: noteOnFrameworks(context.index, 'routes', all) };
  const question = readRouteQuestion(subject);
  const found = searchRoutes(routes, question);
  if (found.length === 0) {
    const paths = routes.map(({ route }) => route);
    const otherMethods = new Set(searchRoutes(routes, { ...question, method: undefined }).map(({ method }) => method));
    const note = `No route matches with ${question.method}, only with ${[...otherMethods].join(', ')}.`;
    return { results: [], note: otherMethods.size > 0 ? note : noteOnNoMatch('route', question.text, paths) };
  }
  if (!isForReader) return { results: found.map(resultOf) };
  const results = found.map((route) => ({ ...resultOf(route), answeredBy: route.handler }));
  // A file's routes stay on one page, unless the order says which route takes a URL.
  return { results: question.isUrl ? results : [...groupBy(results, fileOf).values()].flat() };
}

export const query: Query<'routes'> = {
  find: (context, request) => notingFaults('routes', request.all, (scope) => search(context, request, scope)),
  rows: ({ method, route, handler, path, line }) => [{ method, route, handler, path, line }],
  toon(results) {
    const files = [...groupBy(results, fileOf)];
    const routes = entriesOf(files.map(([key, group]) => ({ key, items: group.map(itemOf), separator: '; ' })));
    const declared = declarationsOf(results);
    const lines = Object.entries(routes).map(([file, items]) => encodeToon({ [file]: items }));
    return lines.join('') + (declared && encodeToon({ declared }));
  },
};
