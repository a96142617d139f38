/** Routes that an attribute declares on a function, as in `#[get("/carts")]`. */
import { UNKNOWN_PART } from '../../model/application.js';
import type { Entity, Site, Unit } from '../../semantic/inference/units.js';
import type { FoundRoute } from '../framework.js';
import {
  annotationsOf,
  argumentsOf,
  isCall,
  labelledArgumentOf,
  lastNameOf,
  locationOf,
  sitesAt,
} from '../reading/calls.js';
import { knownTextOf, textsOf } from '../reading/literals.js';
import { isEntity, type Origin, originsOf } from '../reading/origins.js';
import { handlerAt } from '../routing/handlers.js';
import { HTTP_METHODS, joinPaths } from '../routing/paths.js';
import type { Added } from '../routing/routers.js';

/** `#[route("/", method = "GET", method = "POST")]`, `#[route(GET, uri = "/")]` and `#[utoipa::path(get, path = "/")]`. */
function methodsOf(attribute: Site): string[] {
  const takesMethods = /^(?:route|path)$/.test(lastNameOf(attribute)) && isCall(attribute);
  const given = takesMethods ? sitesAt(attribute.unit, attribute.expression.arguments) : [attribute];
  const names = given.map((each) => (knownTextOf(each) ?? lastNameOf(each)).toUpperCase());
  return names.filter((name) => HTTP_METHODS.includes(name));
}

function routesDeclaredOn(handler: Entity): Added[] {
  return annotationsOf(handler).flatMap((at) => {
    const [methods, path] = [methodsOf(at), labelledArgumentOf(at, 'uri', 'path') ?? argumentsOf(at)[0]];
    return methods.length > 0 && path ? { methods, paths: textsOf(path), handler, at } : [];
  });
}

export function routesDeclaredAt(named: Origin | undefined): Added[] {
  return originsOf(named).filter(isEntity).flatMap(routesDeclaredOn);
}

export function routesUnder(
  prefix: string,
  added: readonly Added[],
  spell: (path: string) => string,
): readonly FoundRoute[] {
  return added.flatMap(({ methods, paths, handler, at }) => {
    const common = { ...locationOf(at as Site), handler: handlerAt(handler as Entity) };
    return paths.flatMap((path) =>
      methods.map((method) => ({ method, route: spell(joinPaths(prefix, path)), ...common })),
    );
  });
}

/** Adds the functions whose registration was not found, as that by a macro is not. Their prefix is unknown. */
export function withUnregistered(
  routes: readonly FoundRoute[],
  units: readonly Unit[],
  spell: (path: string) => string,
): readonly FoundRoute[] {
  const known = new Set(routes.map(({ handler }) => `${handler?.path}:${handler?.line}`));
  const others = units
    .flatMap(({ entities }) => entities)
    .filter(({ kind, unit, line }) => kind === 'function' && !known.has(`${unit.file.path}:${line}`));
  const added = others.flatMap(routesDeclaredOn).filter(({ at }) => lastNameOf(at) !== 'path');
  return [...routes, ...routesUnder(UNKNOWN_PART, added, spell)];
}
