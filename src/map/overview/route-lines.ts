/** Routes, grouped by the start of their paths. Each line ends with where its handlers are. */
import { compareText, groupBy, sortedDistinct, tally } from '../../base/collections.js';
import { commonFolder, nameOf } from '../../base/paths.js';
import { lettersOf } from '../../base/text.js';
import type { Route } from '../../model/application.js';
import type { Fact } from '../entries.js';
import { commonest } from '../steady.js';
import { cutsOf, type Wording } from './wording.js';

/** With more routes than this, a prefix is divided by what follows it. */
const LARGEST_GROUP = 30;
const DEEPEST_PREFIX = 5;
const MOST_FILES_NAMED = 2;
/** A segment that names no resource. */
const GENERIC = /^[/.]?(?:api|rest|v\d+(?:\.\d+)?|\{.*\})$/;
const VERSION = /\/v\d+\b/;
const FEW_WORDS = 8;
const STOCK_HANDLER = /^(?:default|[hH]andler?|__invoke|Page|Index|Route)$/;
/** The procedures of an RPC router have dots for slashes. */
const SEGMENT = { url: /\/[^/]*|^[^/]+/g, procedure: /\.?[^.]+/g };

interface Group {
  prefix: string;
  routes: Route[];
}

type ShortName = (path: string) => string;

function segmentsOf(route: string): string[] {
  return route.match(route.includes('/') ? SEGMENT.url : SEGMENT.procedure) ?? [];
}

/** One group for each resource. A resource with a single path stays with the prefix above it. */
function groupsOf(routes: Route[], largest: number, prefix = '', depth = 0): Group[] {
  const isDivided = depth === 0 || routes.length > largest || GENERIC.test(segmentsOf(prefix).at(-1) ?? '');
  if (!isDivided || depth >= DEEPEST_PREFIX) return [{ prefix, routes }];
  const own: Route[] = [];
  const inner: Group[] = [];
  for (const [segment, inside] of groupBy(routes, ({ route }) => segmentsOf(route)[depth])) {
    const isResource = segment !== undefined && new Set(inside.map(({ route }) => route)).size > 1;
    // What follows the id of a resource is still that resource.
    if (!isResource || (segment.includes('{') && inside.length <= largest && depth > 0)) own.push(...inside);
    else inner.push(...groupsOf(inside, largest, prefix + segment, depth + 1));
  }
  return own.length > 0 ? [{ prefix, routes: own }, ...inner] : inner;
}

function placeOf(routes: readonly Route[], shortName: ShortName): string {
  const handled = routes.flatMap(({ handler }) => handler?.path ?? []);
  const paths = sortedDistinct(handled.length > 0 ? handled : routes.map(({ path }) => path));
  if (paths.length <= MOST_FILES_NAMED) return paths.map(shortName).join(' ');
  const folder = commonFolder(paths);
  return folder && `${folder.split('/').slice(-2).join('/')}/*`;
}

function restOf({ route }: Route, { prefix }: Group): string {
  return route.slice(prefix.length) || '/';
}

function withHandlers(group: Group): string[] {
  // One name for every route is that of their router.
  const names = new Set(group.routes.map(({ handler }) => handler?.qualifiedName));
  if (group.routes.length > 1 && names.size === 1) return withMethods(group);
  return group.routes.map((route) => {
    const name = nameOf((route.handler?.qualifiedName ?? '').replaceAll('.', '/'));
    const isTelling = !STOCK_HANDLER.test(name) && !lettersOf(route.method + route.route).includes(lettersOf(name));
    return `${route.method} ${restOf(route, group)}${isTelling ? ` ${name}` : ''}`;
  });
}

function withMethods(group: Group): string[] {
  return [...groupBy(group.routes, (route) => restOf(route, group))].map(
    ([rest, routes]) => `${sortedDistinct(routes.map(({ method }) => method)).join(',')} ${rest}`,
  );
}

/** The first word of what follows the prefix. */
function wordAfter(route: Route, group: Group): string[] {
  const word = segmentsOf(route.route.slice(group.prefix.length)).find((segment) => !GENERIC.test(segment));
  return word && word !== '/' ? [word.replace(/^[/.]/, '')] : [];
}

function nextWords(most: number): (group: Group) => string[] {
  return (group) => {
    const counts = tally(group.routes.flatMap((route) => wordAfter(route, group)));
    const kept = [...commonest(counts, most), ...(counts.length > most ? ['…'] : [])];
    return kept.length > 0 ? [kept.join(' ')] : [];
  };
}

/** Versions of an API that have the same routes share a line. */
function withVersionsJoined(lines: readonly Fact[]): Fact[] {
  const alike = groupBy(lines, ({ key, items }) => [key.replace(VERSION, '/v'), ...items].join('\n'));
  return [...alike.values()].map((same) => ({ ...(same[0] as Fact), key: same.map(({ key }) => key).join(' ') }));
}

function linesOf(groups: readonly Group[], itemsOf: (group: Group) => string[], shortName: ShortName): Fact[] {
  const sorted = groups.toSorted((left, right) => compareText(left.prefix, right.prefix));
  const lines = sorted.map((group) => {
    const items = [...new Set(itemsOf(group))];
    const place = placeOf(group.routes, shortName);
    if (place) items.push(`${items.pop() ?? ''} (${place})`.trimStart());
    return { key: group.prefix || '/', items, separator: '; ' };
  });
  return withVersionsJoined(lines);
}

/** What comes before the first segment that names a resource, such as `/api/v1`. */
function leadOf({ route }: Route): string {
  const segments = segmentsOf(route);
  const first = segments.findIndex((segment) => !GENERIC.test(segment));
  return segments.slice(0, Math.max(0, first)).join('');
}

export function* routeWordings(routes: Route[], shortName: ShortName): Generator<Wording> {
  const resources = groupsOf(routes, LARGEST_GROUP);
  for (const itemsOf of [withHandlers, withMethods, nextWords(Infinity)]) yield linesOf(resources, itemsOf, shortName);
  yield linesOf(groupsOf(routes, Infinity), nextWords(FEW_WORDS), shortName);
  const roots = [...groupBy(routes, leadOf)].map(([prefix, inside]) => ({ prefix, routes: inside }));
  for (const cut of [Infinity, ...cutsOf(routes.length)]) {
    const largest = new Set(commonest(tally(routes.map(leadOf)), cut / 2));
    const kept = roots.filter(({ prefix }) => largest.has(prefix));
    yield linesOf(kept, nextWords(cut), shortName);
  }
}
