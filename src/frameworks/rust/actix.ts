import { ANY_METHOD } from '../../model/application.js';
import type { Site } from '../../semantic/inference/units.js';
import type { Framework } from '../framework.js';
import { argumentsOf, type CallSite, chainUpTo, dottedNameOf, lastNameOf, receiverOf } from '../reading/calls.js';
import { allTextsOf, oneOrMany } from '../reading/literals.js';
import { isEntity, isSite, originsOf } from '../reading/origins.js';
import { declaredTypeOf } from '../reading/types.js';
import { fromBraces, HTTP_METHODS } from '../routing/paths.js';
import { type Added, type RouterRules, routesOfRouters } from '../routing/routers.js';
import { routesDeclaredAt, withUnregistered } from './attributes.js';

/** For `web::get().to(handler)`, `web::method(Method::GET).to(handler)` and `web::to(handler)`. */
function routeBuiltBy(route: Site | undefined, paths: readonly string[]): Added[] {
  return originsOf(route)
    .filter(isSite)
    .flatMap((origin) => {
      const chain = chainUpTo(origin);
      const names = chain
        .flatMap((call) => (/^(?:method|guard)$/.test(lastNameOf(call)) ? argumentsOf(call) : call))
        .map(lastNameOf);
      const methods = HTTP_METHODS.filter((method) => names.some((name) => name.toUpperCase() === method));
      const [handler] = argumentsOf(chain.find((call) => lastNameOf(call) === 'to'));
      return handler ? { methods: methods.length > 0 ? methods : [ANY_METHOD], paths, handler } : [];
    });
}

function servicesOf(call: CallSite): Site[] {
  return argumentsOf(call).flatMap(oneOrMany);
}

function adds(call: CallSite): Added[] | undefined {
  const name = lastNameOf(call);
  const [first, second] = argumentsOf(call);
  if (!first) return undefined;
  if (name === 'service') return servicesOf(call).flatMap(routesDeclaredAt);
  if (name === 'route') return second ? routeBuiltBy(second, allTextsOf(first)) : routeBuiltBy(first, ['']);
  const isOnResource = lastNameOf(chainUpTo(receiverOf(call))[0]) === 'resource';
  const methods = name === 'to' ? [ANY_METHOD] : HTTP_METHODS.filter((method) => method === name.toUpperCase());
  return isOnResource && methods.length > 0 ? [{ methods, paths: [''], handler: first }] : undefined;
}

const RULES: RouterRules = {
  makes(call) {
    const name = dottedNameOf(call);
    if (/(?:^|\.)App\.new$/.test(name)) return [''];
    return /^(?:(?:\w+\.)?web\.)?(?:scope|resource)$|(?:Scope|Resource)\.new$/.test(name)
      ? allTextsOf(argumentsOf(call)[0])
      : undefined;
  },
  mounts: (call) =>
    /^(?:service|configure)$/.test(lastNameOf(call))
      ? servicesOf(call).map((child) => ({ child, prefixes: [''] }))
      : undefined,
  adds,
  isRouter: (origin) =>
    isEntity(origin) && origin.kind === 'parameter' && lastNameOf(declaredTypeOf(origin)) === 'ServiceConfig',
  spell: fromBraces,
};

export const framework: Framework = {
  routes: (project) => withUnregistered(routesOfRouters(project.units(), RULES), project.units(), fromBraces),
};
