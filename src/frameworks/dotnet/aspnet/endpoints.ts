/** Minimal APIs: `MapGet` and its like, on the application or on a group. */
import { ANY_METHOD } from '../../../model/application.js';
import { argumentOf, type CallSite, chainAfter, lastNameOf, typeArgumentsOf } from '../../reading/calls.js';
import { itemsOf, knownTextOf, textsOf } from '../../reading/literals.js';
import { functionBehind, isEntity, type Origin } from '../../reading/origins.js';
import { declaredTypeOf } from '../../reading/types.js';
import { fromBraces, HTTP_METHODS, withoutFinalSlash } from '../../routing/paths.js';
import type { RouterRules } from '../../routing/routers.js';

function methodsOf(call: CallSite): string[] {
  const name = /^Map(\w*)$/.exec(lastNameOf(call))?.[1]?.toUpperCase();
  if (name === undefined) return [];
  if (HTTP_METHODS.includes(name)) return [name];
  if (name === 'HUB' || name === 'HEALTHCHECKS') return [name === 'HUB' ? 'WS' : 'GET'];
  if (name === '') return knownTextOf(argumentOf(call, 0, 'pattern'))?.startsWith('/') ? [ANY_METHOD] : [];
  const listed = name === 'METHODS' ? itemsOf(argumentOf(call, 1, 'httpMethods')) : [];
  return listed.map((each) => (knownTextOf(each) ?? lastNameOf(each)).toUpperCase());
}

/** The repository may have a `MapGet` of its own that takes the handler first. It is read at the call inside it. */
function takesHandlerFirst(call: CallSite): boolean {
  return functionBehind(argumentOf(call, 0)) !== undefined;
}

function isGroup(origin: Origin): boolean {
  return isEntity(origin) && lastNameOf(declaredTypeOf(origin)) === 'RouteGroupBuilder';
}

export const ENDPOINT_RULES: RouterRules = {
  makes: () => undefined,
  groups: (call) => (lastNameOf(call) === 'MapGroup' ? textsOf(argumentOf(call, 0, 'prefix')) : undefined),
  adds(call) {
    const methods = methodsOf(call);
    if (methods.length === 0 || takesHandlerFirst(call)) return undefined;
    const named = chainAfter(call).find((each) => lastNameOf(each) === 'WithName');
    const handler = typeArgumentsOf(call)[0] ?? argumentOf(call, lastNameOf(call) === 'MapMethods' ? 2 : 1, 'handler');
    const isOwnCode = lastNameOf(call) !== 'MapHealthChecks';
    const paths = textsOf(argumentOf(call, 0, 'pattern'));
    return [{ methods, paths, handler: isOwnCode ? handler : undefined, name: knownTextOf(argumentOf(named, 0)) }];
  },
  // Nothing else has methods of these names.
  isRouter: (origin) => !isGroup(origin),
  isGroup,
  spell: (path) => withoutFinalSlash(fromBraces(path)),
};
