import { snakeCase } from '../../base/case.js';
import { ANY_METHOD } from '../../model/application.js';
import type { Site } from '../../semantic/inference/units.js';
import type { FoundRoute, Framework, Project } from '../framework.js';
import { argumentsOf, type CallSite, lastNameOf, receiverOf } from '../reading/calls.js';
import { entriesOf, isFalse, isTrue, optionOf, textOf, textsOf } from '../reading/literals.js';
import { methodHandler } from '../reading/named-types.js';
import { declarationsAt, isSite } from '../reading/origins.js';
import { handlerOfTarget } from '../reading/places.js';
import { type DeclaredRoute, opening, routesOfBlocks, type Step } from '../routing/blocks.js';
import { fromColons, HTTP_METHODS, joinPaths, withoutFinalSlash } from '../routing/paths.js';
import { actionFilter, filterActions, resourceActions } from '../routing/resources.js';
import { elixirModuleNamed, moduleNameAt } from './modules.js';

interface Scope {
  path: string;
  /** What the names of modules start with. */
  alias: string;
}

const ACTIONS = resourceActions({ form: 'new', create: 'create', destroy: 'delete' });

function joinAliases(call: CallSite, { alias }: Scope, inner: string | undefined): string {
  return [isFalse(optionOf(call, 'alias')) ? '' : alias, inner].filter(Boolean).join('.');
}

/** With no action, the module answers as a whole. */
function handlerFieldsOf(
  call: CallSite,
  scope: Scope,
  module: Site | undefined,
  action?: string,
): Partial<DeclaredRoute> {
  const name = joinAliases(call, scope, moduleNameAt(module));
  const target = elixirModuleNamed(call.unit, name) ?? declarationsAt(module)[0]?.target;
  const whole = target && handlerOfTarget(target);
  const handler = action === undefined ? whole : methodHandler(call.unit, target, action);
  return handler ? { handler } : { handlerName: [name, action].filter(Boolean).join('.') };
}

function routeAt(method: string, ...parts: string[]): DeclaredRoute {
  return { method, route: withoutFinalSlash(fromColons(joinPaths(...parts))) };
}

function readResources(call: CallSite, scope: Scope): Step<Scope> {
  const [written, controller] = argumentsOf(call);
  const path = joinPaths(scope.path, textOf(written) ?? '');
  const isSingleton = isTrue(optionOf(call, 'singleton'));
  const parameter = textOf(optionOf(call, 'param')) ?? 'id';
  const name = textOf(optionOf(call, 'name')) ?? snakeCase(lastNameOf(controller).replace(/Controller$/, ''));
  const routes = filterActions(
    ACTIONS,
    actionFilter((option) => optionOf(call, option)),
  )
    .filter(({ action }) => !isSingleton || action !== 'index')
    .flatMap(({ action, methods, isOnMember, isForm }) =>
      methods.map((method) => ({
        ...routeAt(method, path, isOnMember && !isSingleton ? `:${parameter}` : '', isForm ? action : ''),
        ...handlerFieldsOf(call, scope, controller, action),
      })),
    );
  return {
    routes,
    ...opening(call, { ...scope, path: isSingleton ? path : joinPaths(path, `:${name}_${parameter}`) }),
  };
}

function readScope(call: CallSite, scope: Scope): Step<Scope> {
  const [first, second] = argumentsOf(call);
  const path = entriesOf(first).length > 0 ? optionOf(call, 'path') : first;
  const alias = optionOf(call, 'alias');
  return opening(call, {
    path: joinPaths(scope.path, textOf(path) ?? ''),
    alias: joinAliases(call, scope, moduleNameAt(isSite(alias) ? alias : second)),
  });
}

function readCall(call: CallSite, scope: Scope): Step<Scope> | undefined {
  const macro = receiverOf(call) ? '' : lastNameOf(call);
  if (macro === 'scope') return readScope(call, scope);
  if (macro === 'resources') return readResources(call, scope);
  const given = argumentsOf(call);
  const verb = (macro === 'match' ? (textOf(given.shift()) ?? '') : macro).toUpperCase();
  const [written, module, action] = given;
  if (!moduleNameAt(module)) return undefined;
  const routesFor = (method: string, rest: string, name?: string): Step<Scope> => ({
    routes: textsOf(written).map((path) => ({
      ...routeAt(method, scope.path, path, rest),
      ...handlerFieldsOf(call, scope, module, name),
    })),
  });
  if (macro === 'live') return routesFor('GET', '');
  if (macro === 'socket') return routesFor('WS', '');
  if (macro === 'forward') return routesFor(ANY_METHOD, '*path');
  if (HTTP_METHODS.includes(verb)) return routesFor(verb, '', textOf(action));
  return macro === 'match' ? routesFor(ANY_METHOD, '', textOf(action)) : undefined;
}

function routesIn(project: Project): FoundRoute[] {
  const modules = project.units().flatMap(({ entities }) => entities.filter(({ kind }) => kind === 'object'));
  return routesOfBlocks(
    [],
    modules.map((body) => ({ body, scope: { path: '', alias: '' } })),
    readCall,
  );
}

export const framework: Framework = { routes: routesIn };
