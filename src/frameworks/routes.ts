import { compareText } from '../base/collections.js';
import type { Route } from '../model/application.js';
import { redactSecrets } from '../secrets/secrets.js';
import type { SemanticContext } from '../semantic/program.js';
import { findInApplication, type Scope } from './application.js';

/** One line of a helper may declare routes that differ only in what is unknown, and in their handlers. */
function keyOf({ method, route, path, line, handler }: Route): string {
  return `${method} ${route} ${path}:${line} ${handler?.qualifiedName}`;
}

/** Routes also come from YAML and other text, which is read as it is written. */
function redacted(route: Route): Route {
  const { name, handlerName } = route;
  return {
    ...route,
    route: redactSecrets(route.route),
    ...(name && { name: redactSecrets(name) }),
    ...(handlerName && { handlerName: redactSecrets(handlerName) }),
  };
}

/** Each once, in the order of their paths. */
export async function routesOf(context: SemanticContext, scope?: Scope): Promise<Route[]> {
  const found = await findInApplication(context, 'routes', scope);
  const distinct = new Map(found.map((each) => [keyOf(each), each]));
  return [...distinct.values()]
    .map(redacted)
    .sort(
      (left, right) =>
        compareText(left.route, right.route) ||
        compareText(left.path, right.path) ||
        left.line - right.line ||
        compareText(left.method, right.method),
    );
}
