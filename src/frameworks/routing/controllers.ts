/** Routes that annotations declare on the methods of a class, under the prefix of that class. */
import type { Entity, Site } from '../../semantic/inference/units.js';
import type { FoundRoute } from '../framework.js';
import { annotationsOf, locationOf } from '../reading/calls.js';
import { methodsOf, withOverridden } from '../reading/types.js';
import { handlerAt } from './handlers.js';
import type { Added } from './routers.js';

export interface ControllerRules {
  /** Nothing for a class that the framework does not route to. */
  prefixesOf(type: Entity): readonly string[] | undefined;
  /** Nothing for an annotation that declares no route. */
  adds(annotation: Site, method: Entity): Omit<Added, 'handler'> | undefined;
  /** Joins a prefix and a path, and gives the shared spelling. */
  spell(prefix: string, path: string, place: { type: Entity; method: Entity }): string;
}

type Declared = Omit<Added, 'handler'> & { annotation: Site };

/** A method that declares no route has those of the one that it overrides. */
function declaredFor(method: Entity, type: Entity, rules: ControllerRules): Declared[] {
  for (const each of withOverridden(method, type)) {
    const declared = annotationsOf(each).flatMap((annotation) => {
      const added = rules.adds(annotation, each);
      return added ? { ...added, annotation } : [];
    });
    if (declared.length > 0) return declared;
  }
  return [];
}

export function routesOfControllers(types: readonly Entity[], rules: ControllerRules): readonly FoundRoute[] {
  return types.flatMap((type) => {
    const prefixes = rules.prefixesOf(type) ?? [];
    const functions = prefixes.length > 0 ? methodsOf(type) : [];
    return functions.flatMap((method) =>
      declaredFor(method, type, rules).flatMap(({ methods, paths, name, annotation }) => {
        const routes = prefixes.flatMap((prefix) => paths.map((path) => rules.spell(prefix, path, { type, method })));
        const common = { ...locationOf(annotation), handler: handlerAt(method), name };
        return routes.flatMap((route) => methods.map((each) => ({ method: each, route, ...common })));
      }),
    );
  });
}
