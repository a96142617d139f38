/** Counts what optimo found of an application's routes, tables and columns. */
import { groupBy } from '../../../src/base/collections.js';
import { ANY_METHOD, type DataModel, UNKNOWN_PART } from '../../../src/model/application.js';
import type { ListedRoute, ListedTable } from './tables.js';

export interface Comparison {
  what: 'routes' | 'tables' | 'columns';
  listed: number;
  reported: number;
  /** Listed by the oracle as coming from outside the repository, and not judged. */
  external: number;
  missed: string[];
  extra: string[];
}

/** `{id:[0-9]{4}}`, `<int:id>`, `:id`, `*rest` and `*`. */
const PARAMETER = /\{(?:[^{}]|\{[^{}]*\})*\}|<[^<>]*>|(?<![\w}]):\w+\??|\*+\w*/g;

/** The same for all spellings of a path. An unknown part stays, so that it matches nothing. */
function shapeOf(route: string): string {
  const plain = route.replace('(.:format)', '').replace(PARAMETER, (each) => (each === UNKNOWN_PART ? each : '{}'));
  return `/${plain}/`.replace(/\/+/g, '/');
}

function distinctRoutes(routes: readonly ListedRoute[]): ListedRoute[] {
  const entries = routes.flatMap(({ method, ...rest }) =>
    method.split('|').map((each) => ({ ...rest, method: each.toUpperCase() || ANY_METHOD })),
  );
  return [...new Map(entries.map((each) => [`${each.method} ${shapeOf(each.route)}`, each])).values()];
}

/** Frameworks answer HEAD and OPTIONS by themselves wherever another method is declared. */
function withoutImplied(routes: readonly ListedRoute[]): ListedRoute[] {
  const isImplied = ({ method }: ListedRoute): boolean => method === 'HEAD' || method === 'OPTIONS';
  const declared = new Set(routes.filter((each) => !isImplied(each)).map(({ route }) => shapeOf(route)));
  return routes.filter((each) => !isImplied(each) || !declared.has(shapeOf(each.route)));
}

/** Where the oracle gives no method, any will do. optimo's `ANY` needs such a row, or one for each common method. */
function agrees(reported: string, listed: string, allListed: readonly ListedRoute[]): boolean {
  const isListed = (method: string): boolean => allListed.some((each) => each.method === method);
  if (reported === listed || listed === ANY_METHOD) return true;
  if (reported === 'WS') return listed === 'GET';
  return reported === ANY_METHOD && ['GET', 'POST', 'PUT', 'DELETE'].every(isListed);
}

export function compareRoutes(oracle: readonly ListedRoute[], found: readonly ListedRoute[]): Comparison {
  const [all = [], reported = []] = [oracle, found].map((routes) => withoutImplied(distinctRoutes(routes)));
  const listedByShape = groupBy(all, ({ route }) => shapeOf(route));
  const matched = new Set<ListedRoute>();
  const judged: ListedRoute[] = [];
  const extra: ListedRoute[] = [];
  for (const each of reported) {
    const samePath = listedByShape.get(shapeOf(each.route)) ?? [];
    const matches = samePath.filter(({ method }) => agrees(each.method, method, samePath));
    for (const match of matches) matched.add(match);
    if (matches.length === 0) extra.push(each);
    if (matches.length === 0 || matches.some(({ external }) => !external)) judged.push(each);
  }
  const listed = all.filter(({ external }) => !external);
  const label = ({ method, route }: ListedRoute): string => `${method} ${route}`;
  return {
    what: 'routes',
    listed: listed.length,
    reported: judged.length,
    external: all.length - listed.length,
    missed: listed.filter((each) => !matched.has(each)).map(label),
    extra: extra.map(label),
  };
}

export function compareModels(oracle: readonly ListedTable[], models: readonly DataModel[]): Comparison[] {
  const found = models.map(({ table, fields }) => ({
    table,
    columns: fields.filter(({ virtual }) => !virtual).map(({ name, column = name }) => column),
  }));
  const tableName = ({ table }: ListedTable): string => table.replace(/^.*\./, '').toLowerCase();
  const externalTables = oracle.filter(({ external }) => external);
  const isJudged = (each: ListedTable): boolean => !externalTables.map(tableName).includes(tableName(each));
  const compare = (what: Comparison['what'], namesOf: (table: ListedTable) => string[]): Comparison => {
    const listed = new Set(oracle.filter(isJudged).flatMap(namesOf));
    const reported = new Set(found.filter(isJudged).flatMap(namesOf));
    return {
      what,
      listed: listed.size,
      reported: reported.size,
      external: externalTables.flatMap(namesOf).length,
      missed: [...listed].filter((name) => !reported.has(name)),
      extra: [...reported].filter((name) => !listed.has(name)),
    };
  };
  return [
    compare('tables', (each) => [tableName(each)]),
    compare('columns', (each) => each.columns.map((column) => `${tableName(each)}.${column.toLowerCase()}`)),
  ];
}
