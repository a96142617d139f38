/** From a URL to the routes that take it. */
import { groupBy } from '../../base/collections.js';
import { ANY_METHOD, type Request, type Route, UNKNOWN_PART } from '../../model/application.js';
import { compareSpecificity, type Segment, segmentsOf, takes } from './segments.js';

/** How many segments a client's base URL may hold, and how many a proxy may take off. */
const LONGEST_BASE = 3;
const LONGEST_PROXY_PREFIX = 2;
/** A request that fits more handlers than this equally well says nothing of any. */
const MOST_GUESSES = 5;

const ORIGIN = /^(?:[a-z]+:|\{\?\}:?)?\/\/([^/]*)|^(localhost|[\w.-]+:\d+)(?=\/)/i;
const OWN_HOST = /^(?:localhost|127\.0\.0\.1|0\.0\.0\.0|\[::1\]|testserver|\{\?\})/;
/** The question mark of `{?}` or `{id?}` starts no query. */
const QUERY = /(?:\?(?!\})|#).*$/s;

export interface Match {
  route: Route;
  guess: boolean;
}

interface Pattern {
  route: Route;
  segments: Segment[];
}

interface Fit extends Pattern {
  /** How many segments of one or the other had to be left out at the start. */
  skipped: number;
  /** How many of the route's own words the URL has. */
  words: number;
}

export function pathOfUrl(url: string): string {
  return url.replace(ORIGIN, '').replace(QUERY, '');
}

export function takesMethod({ method }: Route, asked: string | undefined): boolean {
  if (asked === undefined || method === asked || method === ANY_METHOD) return true;
  return (asked === 'HEAD' && method === 'GET') || (asked === 'GET' && method === 'WS');
}

function patternOf(route: Route): Pattern {
  return { route, segments: segmentsOf(route.route) };
}

function hasText({ kind }: Segment): boolean {
  return kind === 'literal' || kind === 'mixed';
}

/** The routes that take a whole URL, most specific first. */
export function routesTaking(routes: readonly Route[], url: string, method?: string): Route[] {
  const given = segmentsOf(pathOfUrl(url));
  return routes
    .filter((route) => takesMethod(route, method))
    .map(patternOf)
    .filter(({ segments }) => takes(segments, given))
    .sort((left, right) => compareSpecificity(left.segments, right.segments))
    .map(({ route }) => route);
}

function fitOf(pattern: Pattern, url: readonly Segment[]): Fit | undefined {
  const { segments } = pattern;
  if (takes(segments, url)) return { ...pattern, skipped: 0, words: segments.filter(hasText).length };
  for (let skipped = 1; skipped <= LONGEST_BASE; skipped++) {
    const ending = segments.slice(skipped);
    if (ending[0] && hasText(ending[0]) && takes(ending, url))
      return { route: pattern.route, segments: ending, skipped, words: ending.filter(hasText).length };
    if (skipped <= LONGEST_PROXY_PREFIX && segments[0] && hasText(segments[0]) && takes(segments, url.slice(skipped)))
      return { ...pattern, skipped, words: segments.filter(hasText).length };
  }
  return undefined;
}

function compareFits(left: Fit, right: Fit): number {
  return right.words - left.words || left.skipped - right.skipped || compareSpecificity(left.segments, right.segments);
}

function wordOf(segment: Segment | undefined): string {
  return segment?.kind === 'literal' ? (segment.texts[0] as string) : '';
}

/** Gives the routes that a client's request most likely reaches. Its URL may have unknown parts, and lack its base. */
export function requestMatcher(routes: readonly Route[]): (request: Pick<Request, 'method' | 'url'>) => Match[] {
  // A URL can only match a route whose last word it has, so few routes are tried for each.
  const byLastWord = groupBy(routes.map(patternOf), ({ segments }) => wordOf(segments.findLast(wordOf)));
  return ({ method, url }) => {
    const host = ORIGIN.exec(url)?.[1];
    if (host !== undefined && !OWN_HOST.test(host)) return [];
    const path = pathOfUrl(url);
    // An unknown part at the start is a base, and one that clings to the last word is a query.
    const known = path.replace(/^(?:\/?\{\?\})+/, '').replace(/(?<=[a-z\d}])\{\?\}$/i, '');
    const given = segmentsOf(known);
    if (!given.some(hasText) && path !== '/') return [];
    const fits = [...new Set(['', ...given.map(wordOf)])]
      .flatMap((word) => byLastWord.get(word) ?? [])
      .flatMap((pattern) => (takesMethod(pattern.route, method) && fitOf(pattern, given)) || [])
      // A URL whose start is unknown may be another site's, and a route that takes any path shows nothing of that.
      .filter(({ words }) => words > 0 || !path.startsWith(UNKNOWN_PART))
      .sort(compareFits);
    const best = fits.filter((fit) => compareFits(fit, fits[0] as Fit) === 0);
    const handlers = new Set(best.map(({ route }) => JSON.stringify(route.handler ?? route)));
    const hasBase = path.startsWith(UNKNOWN_PART) || !path.startsWith('/');
    const isDoubtful = ({ skipped, words, segments }: Fit): boolean =>
      handlers.size > 1 || (skipped > 0 && !hasBase) || (words === 0 && segments.length > 0);
    return handlers.size > MOST_GUESSES ? [] : best.map((fit) => ({ route: fit.route, guess: isDoubtful(fit) }));
  };
}
