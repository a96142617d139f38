/** axum, with the routers of aide and utoipa that wrap it. */
import { ANY_METHOD } from '../../model/application.js';
import type { Site } from '../../semantic/inference/units.js';
import type { Framework } from '../framework.js';
import { argumentsOf, type CallSite, chainUpTo, dottedNameOf, lastNameOf } from '../reading/calls.js';
import { itemsOf, textsOf } from '../reading/literals.js';
import { isEntity, isSite, originsOf } from '../reading/origins.js';
import { declaredTypeOf } from '../reading/types.js';
import { fromBraces, fromColons, HTTP_METHODS, withoutFinalSlash } from '../routing/paths.js';
import { type Added, makersOf, type RouterRules, routesOfRouters } from '../routing/routers.js';
import { routesDeclaredAt } from './attributes.js';

/** For `get(list).post(create)`, `any(proxy)` and `on(MethodFilter::GET, list)`. */
function routesOfMethodRouter(router: Site | undefined, paths: readonly string[]): Added[] {
  const calls = originsOf(router).filter(isSite).flatMap(chainUpTo);
  return calls.flatMap((call) => {
    const [first, second] = argumentsOf(call);
    const name = lastNameOf(call).replace(/_(?:service|with)$/, '');
    const method = (name === 'on' ? lastNameOf(first) : name).toUpperCase();
    const isMethod = method === ANY_METHOD || HTTP_METHODS.includes(method);
    return isMethod ? { methods: [method], paths, handler: name === 'on' ? second : first } : [];
  });
}

function adds(call: CallSite): Added[] | undefined {
  const name = lastNameOf(call);
  const [first, second] = argumentsOf(call);
  if (name === 'routes') return first && itemsOf(first).flatMap(routesDeclaredAt);
  if (!second) return undefined;
  if (/^(?:api_)?route(?:_with(?:_tsr)?)?$/.test(name)) {
    const added = routesOfMethodRouter(second, textsOf(first));
    return added.length > 0 ? added : [{ methods: [ANY_METHOD], paths: textsOf(first), handler: second }];
  }
  if (!name.endsWith('_service') || makersOf(second, RULES).length > 0) return undefined;
  const paths = textsOf(first).map((path) => (name === 'nest_service' ? `${path}/{*}` : path));
  return /^(?:route|nest)_/.test(name) ? [{ methods: [ANY_METHOD], paths, handler: second }] : undefined;
}

const RULES: RouterRules = {
  makes: (call) => (/Router\.(?:new|default|with_openapi)$/.test(dottedNameOf(call)) ? [''] : undefined),
  mounts(call) {
    const [first, second] = argumentsOf(call);
    if (lastNameOf(call) === 'merge') return [{ child: first, prefixes: [''] }];
    return /^nest(?:_(?:api_)?service)?$/.test(lastNameOf(call))
      ? [{ child: second, prefixes: textsOf(first) }]
      : undefined;
  },
  adds,
  isRouter: (origin) =>
    isEntity(origin) && origin.kind === 'parameter' && lastNameOf(declaredTypeOf(origin)).endsWith('Router'),
  spell: (path) => withoutFinalSlash(fromBraces(fromColons(path))),
};

export const framework: Framework = { routes: (project) => routesOfRouters(project.units(), RULES) };
