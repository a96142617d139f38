/** FastAPI, and Starlette on which it is built. */
import { childrenNamed, isWithin } from '../../semantic/inference/units.js';
import type { Framework } from '../framework.js';
import {
  annotatedBy,
  argumentOf,
  type CallSite,
  callsIn,
  labelledArgumentOf,
  lastNameOf,
  scopeOf,
} from '../reading/calls.js';
import { allTextsOf, itemsOf, knownTextOf, textsOf } from '../reading/literals.js';
import { isEntity } from '../reading/origins.js';
import { isFromPackage } from '../reading/packages.js';
import { lineageOf } from '../reading/types.js';
import { fromBraces, HTTP_METHODS } from '../routing/paths.js';
import { type Added, type RouterRules, routesOfRouters } from '../routing/routers.js';
import { classAt, foreignNamesOf, handlersByMethod, isDeclaredAs } from './classes.js';
import { decoratedBy } from './decorators.js';

const ROUTER = /^(?:FastAPI|APIRouter|Starlette|InferringRouter)$/;
/** Starlette's routes are objects in lists. Their names are too common to go by alone. */
const ROUTING_OBJECT = /^(?:Route|WebSocketRoute|Mount|Router)$/;

function isRoutingObject(call: CallSite): boolean {
  return ROUTING_OBJECT.test(lastNameOf(call)) && isFromPackage(call, 'starlette', 'fastapi');
}

/** A router's own class may pass the prefix to `super().__init__`. */
function constructorCallsBehind(call: CallSite): CallSite[] {
  const type = classAt(call);
  const constructors = type ? lineageOf(type).flatMap((each) => childrenNamed(each, '__init__')) : [];
  return constructors.flatMap((each) =>
    callsIn(each.unit, ['__init__']).filter((inner) => isWithin(scopeOf(inner) ?? each, each)),
  );
}

function prefixesOf(...calls: CallSite[]): string[] {
  const prefix = calls.map((call) => labelledArgumentOf(call, 'prefix')).find(Boolean);
  return prefix ? textsOf(prefix) : [''];
}

function makes(call: CallSite): string[] | undefined {
  if (isRoutingObject(call)) return lastNameOf(call) === 'Mount' ? textsOf(argumentOf(call, 0, 'path')) : [''];
  const isRouter = /^_?[A-Z]/.test(lastNameOf(call)) && foreignNamesOf(call).some((name) => ROUTER.test(name));
  return isRouter ? prefixesOf(call, ...constructorCallsBehind(call)) : undefined;
}

function methodsOf(call: CallSite): string[] {
  const name = lastNameOf(call);
  if (HTTP_METHODS.includes(name.toUpperCase()))
    return annotatedBy(call) || decoratedBy(call) ? [name.toUpperCase()] : [];
  if (/^(?:add_(?:api_)?)?websocket(?:_route)?$|^WebSocketRoute$/.test(name)) return ['WS'];
  if (!/^(?:add_)?(?:api_)?route$|^Route$/.test(name)) return [];
  const listed = labelledArgumentOf(call, 'methods');
  return listed ? allTextsOf(listed).map((method) => method.toUpperCase()) : ['GET'];
}

function adds(call: CallSite): Added[] | undefined {
  const methods = methodsOf(call);
  const endpoint = argumentOf(call, 1, 'endpoint');
  const handler = annotatedBy(call) ?? decoratedBy(call) ?? endpoint;
  if (!handler || methods.length === 0) return undefined;
  const paths = textsOf(argumentOf(call, 0, 'path'));
  const name =
    knownTextOf(labelledArgumentOf(call, 'name')) ?? (isEntity(handler) ? handler.name : lastNameOf(handler));
  const type = isEntity(handler) ? handler : classAt(handler);
  const byMethod = type?.kind === 'type' ? [...handlersByMethod(type)] : [];
  if (byMethod.length === 0) return [{ methods, paths, handler, name }];
  return byMethod.map(([method, each]) => ({ methods: [method], paths, handler: each, name }));
}

const RULES: RouterRules = {
  makes,
  adds,
  routerOf: (call) => (isRoutingObject(call) || labelledArgumentOf(call, 'routes') ? call : undefined),
  mounts(call) {
    const name = lastNameOf(call);
    if (name === 'include_router') return [{ child: argumentOf(call, 0, 'router'), prefixes: prefixesOf(call) }];
    if (name === 'mount')
      return [{ child: argumentOf(call, 1, 'app'), prefixes: textsOf(argumentOf(call, 0, 'path')) }];
    const listed = labelledArgumentOf(call, 'routes') ?? (name === 'Router' ? argumentOf(call, 0) : undefined);
    const mounted = name === 'Mount' ? argumentOf(call, 1, 'app') : undefined;
    if ((!listed && !mounted) || !makes(call)) return undefined;
    return [mounted, ...itemsOf(listed)].map((child) => ({ child, prefixes: [''] }));
  },
  isRouter: (origin) => isDeclaredAs(origin, ROUTER),
  spell: fromBraces,
};

export const framework: Framework = { routes: (project) => routesOfRouters(project.units(), RULES) };
