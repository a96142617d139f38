import { snakeCase } from '../../../base/case.js';
import { appendTo } from '../../../base/collections.js';
import { childOf } from '../../../base/paths.js';
import { ANY_METHOD, UNKNOWN_PART } from '../../../model/application.js';
import { type Entity, fileEntity, type Site, type Unit } from '../../../semantic/inference/units.js';
import type { FoundRoute, Framework, Project } from '../../framework.js';
import { argumentsOf, type CallSite, callsIn, dottedNameOf, lastNameOf, receiverOf } from '../../reading/calls.js';
import { allTextsOf, optionOf, switchesOn, textOf } from '../../reading/literals.js';
import { isSite } from '../../reading/origins.js';
import { blocksOf, type Opened, opening, routesOfBlocks, type Step } from '../../routing/blocks.js';
import { HTTP_METHODS, joinPaths } from '../../routing/paths.js';
import { railsRoutes } from './actions.js';
import { routesOfDevise } from './devise.js';
import { arrowIn, routesOfMatch } from './matches.js';
import { namesGivenTo, railsRootOf } from './names.js';
import { readResources } from './resources.js';
import { atLevel, narrowed, nested, type RouteScope, TOP_SCOPE, withAllOptions } from './scope.js';

/** What the files of routes declare for one another. */
interface Declared {
  units: readonly Unit[];
  concerns: Map<string, Entity[]>;
  /** The blocks that draw each engine's routes, by the engine's module. */
  engines: Map<string, Entity[]>;
  isApi: boolean;
}

function concernsNamed(names: readonly string[], scope: RouteScope, { concerns }: Declared): Opened<RouteScope>[] {
  return names.flatMap((name) => concerns.get(name) ?? []).map((body) => ({ body, scope }));
}

function readResourcesWithBlock(call: CallSite, outer: RouteScope, declared: Declared): Step<RouteScope> {
  const { routes, scopes } = readResources(call, outer, declared.isApi);
  const opens = scopes.flatMap((scope) => [
    ...blocksOf(call).map((body) => ({ body, scope })),
    ...concernsNamed(allTextsOf(optionOf(call, 'concerns')), scope, declared),
  ]);
  return { routes, opens };
}

/** `blog` for `Blog::Engine`, which is where its controllers are. */
function engineModuleOf(site: Site | undefined): string | undefined {
  const names = dottedNameOf(site).split('.');
  return names.pop() === 'Engine' ? snakeCase(names.join('/')) : undefined;
}

function readMount(call: CallSite, scope: RouteScope, { engines }: Declared): Step<RouteScope> {
  const { from, to } = arrowIn(call) ?? { from: argumentsOf(call)[0], to: optionOf(call, 'at') };
  const path = joinPaths(scope.path, textOf(to) ?? UNKNOWN_PART);
  const application = isSite(from) ? from : undefined;
  const module = engineModuleOf(application) ?? '';
  const bodies = engines.get(module);
  if (bodies)
    return { opens: bodies.map((body) => ({ body, scope: { ...TOP_SCOPE, path, shallowPath: path, module } })) };
  const handlerName = dottedNameOf(application).replaceAll('.', '::');
  return { routes: railsRoutes([ANY_METHOD], joinPaths(path, '*path'), { handlerName }) };
}

function readDraw(call: CallSite, scope: RouteScope, { units }: Declared): Step<RouteScope> {
  const root = railsRootOf(call.unit.file.path, call.unit.program.index);
  const path = childOf(root, `config/routes/${namesGivenTo(call)[0]}.rb`);
  return { opens: units.filter(({ file }) => file.path === path).map((unit) => ({ body: fileEntity(unit), scope })) };
}

/** A constant or a call's result before the dot makes it some other method, as in `Setting.get`. */
function isOnRouter(call: CallSite): boolean {
  const receiver = receiverOf(call)?.expression;
  if (receiver?.form === 'name') return /^[a-z]/.test(receiver.name);
  return receiver?.form !== 'member' && receiver?.form !== 'call';
}

function readCall(call: CallSite, scope: RouteScope, declared: Declared): Step<RouteScope> | undefined {
  const name = isOnRouter(call) ? lastNameOf(call) : '';
  const given = (): string => namesGivenTo(call).join('/');
  if (HTTP_METHODS.includes(name.toUpperCase()) || name === 'match' || name === 'root')
    return { routes: routesOfMatch(call, scope) };
  switch (name) {
    case 'resources':
    case 'resource':
      return readResourcesWithBlock(call, scope, declared);
    case 'member':
    case 'collection':
    case 'new':
    case 'nested':
      return opening(call, atLevel(name, scope));
    case 'namespace':
      return opening(call, narrowed(call, nested(scope), { path: given(), name: given(), module: given() }));
    case 'scope':
      return opening(call, narrowed(call, scope, { path: given() }));
    case 'controller':
      return opening(call, { ...scope, controller: given() });
    case 'shallow':
      return opening(call, { ...scope, isShallow: true });
    case 'with_options':
      return opening(call, withAllOptions(argumentsOf(call)[0], scope));
    case 'concern':
      declared.concerns.set(given(), blocksOf(call));
      return {};
    case 'concerns':
      return { opens: concernsNamed(namesGivenTo(call), scope, declared) };
    case 'mount':
      return readMount(call, scope, declared);
    case 'devise_for':
      return { routes: routesOfDevise(call, scope) };
    case 'draw':
      return readDraw(call, scope, declared);
    default:
      return undefined;
  }
}

function routesIn(project: Project): FoundRoute[] {
  const units = project.units();
  const draws = units.flatMap((unit) => callsIn(unit, ['draw', 'append', 'prepend']));
  const drawn = draws
    .filter((call) => lastNameOf(receiverOf(call)) === 'routes')
    .flatMap((call) => {
      const module = engineModuleOf(receiverOf(receiverOf(call))) ?? '';
      return blocksOf(call).map((body) => ({ body, scope: { ...TOP_SCOPE, module } }));
    });
  const engines = new Map<string, Entity[]>();
  for (const { body, scope } of drawn) if (scope.module) appendTo(engines, scope.module, body);
  const isApi = units.some((unit) => switchesOn(unit, 'api_only'));
  const declared: Declared = { units, concerns: new Map(), engines, isApi };
  // An engine that the application mounts has been walked by then.
  const starts = drawn.toSorted((left, right) => left.scope.module.length - right.scope.module.length);
  return routesOfBlocks(units, starts, (call, scope) => readCall(call, scope, declared));
}

export const framework: Framework = { routes: routesIn };
