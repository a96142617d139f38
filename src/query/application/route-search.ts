/** The routes that a user's text asks for. */
import { pathOfUrl, routesTaking, takesMethod } from '../../frameworks/routing/matching.js';
import { fromColons, HTTP_METHODS } from '../../frameworks/routing/paths.js';
import type { Route } from '../../model/application.js';
import { idOf } from '../../semantic/targets.js';
import { wordMatcher } from '../matcher.js';

export interface RouteQuestion {
  method?: string;
  text: string;
  /** The text is a URL, or a path from the root. */
  isUrl: boolean;
}

const OTHER_METHODS = ['ANY', 'WS', 'RPC', 'QUERY', 'MUTATION', 'SUBSCRIPTION'];

export function handlerText({ handler, handlerName = '' }: Route): string {
  return handler ? idOf(handler) : handlerName;
}

export function readRouteQuestion(written: string): RouteQuestion {
  const [first = '', ...others] = written.trim().split(/\s+/);
  // In small letters, `query` is more likely a word of a path.
  const isMethod = HTTP_METHODS.includes(first.toUpperCase()) || OTHER_METHODS.includes(first);
  const text = isMethod ? others.join(' ') : written.trim();
  const path = pathOfUrl(text);
  const isUrl = path.startsWith('/') || (path === '' && text.includes('//'));
  return { method: isMethod ? first.toUpperCase() : undefined, text: isUrl ? path || '/' : text, isUrl };
}

/** Most specific first. A path may be written with parameters, in the framework's own spelling. */
export function routesForUrl(routes: readonly Route[], { method, text }: RouteQuestion): Route[] {
  return routesTaking(routes, text.replace(/(?<=\/):\w+/g, fromColons), method);
}

/** For a URL, the routes that take it and then, with no method, those under it. Otherwise those that have all the words. */
export function searchRoutes(routes: readonly Route[], question: RouteQuestion): Route[] {
  const { method, text, isUrl } = question;
  const taking = isUrl ? routesForUrl(routes, question) : [];
  const describe = (each: Route): string =>
    isUrl ? each.route : `${each.route} ${handlerText(each)} ${each.name ?? ''}`;
  const hasWords = wordMatcher(text.split(/\s+/))(routes.map(describe));
  const having = routes.filter((route, at) => hasWords[at] && takesMethod(route, method));
  const isWhole = (route: Route): boolean => !route.route.includes('{*');
  if (taking.some(isWhole) && (method || text === '/')) return taking;
  // A route that takes everything would otherwise come before what was plainly meant.
  return [...new Set([...taking.filter(isWhole), ...having, ...taking])];
}
