import type { Framework } from '../framework.js';
import { annotatedBy, argumentOf, type CallSite, labelledArgumentOf, lastNameOf } from '../reading/calls.js';
import { allTextsOf, textsOf } from '../reading/literals.js';
import { fromBraces, HTTP_METHODS } from '../routing/paths.js';
import { type RouterRules, routesOfRouters } from '../routing/routers.js';

function prefixesOf(call: CallSite): string[] {
  const prefix = labelledArgumentOf(call, 'prefix');
  return prefix ? textsOf(prefix) : [''];
}

function methodsOf(call: CallSite): string[] {
  const name = lastNameOf(call);
  if (HTTP_METHODS.includes(name.toUpperCase())) return [name.toUpperCase()];
  if (/^(?:add_api_)?websocket(?:_route)?$/.test(name)) return ['WS'];
  if (!/^(?:add_)?(?:api_)?route$/.test(name)) return [];
  const listed = labelledArgumentOf(call, 'methods');
  return listed ? allTextsOf(listed).map((method) => method.toUpperCase()) : ['GET'];
}

const RULES: RouterRules = {
  makes: (call) => (['FastAPI', 'APIRouter'].includes(lastNameOf(call)) ? prefixesOf(call) : undefined),
  mounts(call) {
    if (lastNameOf(call) === 'include_router')
      return [{ child: argumentOf(call, 0, 'router'), prefixes: prefixesOf(call) }];
    if (lastNameOf(call) !== 'mount') return undefined;
    return [{ child: argumentOf(call, 1, 'app'), prefixes: textsOf(argumentOf(call, 0, 'path')) }];
  },
  adds(call) {
    const methods = methodsOf(call);
    const handler = annotatedBy(call) ?? argumentOf(call, 1, 'endpoint');
    return handler && methods.length > 0
      ? [{ methods, paths: textsOf(argumentOf(call, 0, 'path')), handler }]
      : undefined;
  },
  spell: fromBraces,
};

export const framework: Framework = { routes: (project) => routesOfRouters(project.units(), RULES) };
