/** Routes as the skeleton of an OpenAPI document. */
import { HTTP_METHODS } from '../../frameworks/routing/paths.js';
import { PARAMETER } from '../../frameworks/routing/segments.js';
import { ANY_METHOD, UNKNOWN_PART } from '../../model/application.js';
import type { QueryResults } from '../results.js';

type Route = QueryResults['routes'];

interface PathItem {
  path: string;
  names: string[];
  operations: Record<string, object>;
}

const COMMON_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const OPTIONAL_END = /\/\{\w+\?\}$/;

/** OpenAPI has no optional parameters, so a path that ends in one stands twice. */
function variantsOf(route: string): string[] {
  const variants = [route];
  for (let path = route; OPTIONAL_END.test(path); variants.push(path || '/')) path = path.replace(OPTIONAL_END, '');
  return variants;
}

/** Each parameter needs a name of its own. */
function pathItemFor(route: string): PathItem {
  const names: string[] = [];
  const path = route.replace(PARAMETER, (written) => {
    const name = written === UNKNOWN_PART ? 'unknown' : (/\w+/.exec(written)?.[0] ?? 'rest');
    names.push(names.includes(name) ? `${name}${names.length + 1}` : name);
    return `{${names.at(-1)}}`;
  });
  return { path, names, operations: {} };
}

function methodsOf({ method, route }: Route): readonly string[] {
  if (!route.startsWith('/')) return [];
  return method === ANY_METHOD ? COMMON_METHODS : HTTP_METHODS.filter((each) => each === method);
}

/** `skipped` counts those that are not plain HTTP, such as RPCs and sockets. */
export function openApiOf(title: string, routes: readonly Route[]): { document: object; skipped: number } {
  // Paths that differ only in the names of their parameters must be one.
  const items = new Map<string, PathItem>();
  // A route for one method comes before a route for all.
  const ordered = routes.toSorted(
    (left, right) => Number(left.method === ANY_METHOD) - Number(right.method === ANY_METHOD),
  );
  for (const route of ordered.filter((each) => methodsOf(each).length > 0)) {
    for (const variant of variantsOf(route.route)) {
      const shape = variant.replace(PARAMETER, '{}');
      const item = items.get(shape) ?? pathItemFor(variant);
      items.set(shape, item);
      for (const method of methodsOf(route))
        item.operations[method.toLowerCase()] ??= {
          ...(route.handler && { summary: route.handler }),
          'x-declared-at': `${route.path}:${route.line}`,
          responses: { default: { description: 'Not described' } },
        };
    }
  }
  const paths = [...items.values()].map(({ path, names, operations }) => {
    const parameters = names.map((name) => ({ name, in: 'path', required: true, schema: { type: 'string' } }));
    return [path, { ...(names.length > 0 && { parameters }), ...operations }];
  });
  return {
    document: { openapi: '3.0.3', info: { title, version: '0.0.0' }, paths: Object.fromEntries(paths) },
    skipped: routes.filter((route) => methodsOf(route).length === 0).length,
  };
}
