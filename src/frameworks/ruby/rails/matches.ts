/** `get`, `match`, `root` and their like. */
import { ANY_METHOD } from '../../../model/application.js';
import type { Site } from '../../../semantic/inference/units.js';
import { argumentsOf, type CallSite, dottedNameOf, lastNameOf, sitesAt } from '../../reading/calls.js';
import { allTextsOf, knownTextOf, optionOf, textOf } from '../../reading/literals.js';
import { isSite, type Origin, originsOf } from '../../reading/origins.js';
import type { DeclaredRoute } from '../../routing/blocks.js';
import { joinPaths } from '../../routing/paths.js';
import { actionFields, railsRoutes } from './actions.js';
import { namesGivenTo } from './names.js';
import {
  atLevel,
  joinModules,
  joinNames,
  pathNameOf,
  type RouteScope,
  routeNameOf,
  settingOf,
  withFormat,
} from './scope.js';

const STANDARD_ACTION = /^(?:index|create|new|show|update|destroy)$/;
const PLAIN_PATH = /^[\w/-]+$/;

interface Written {
  path: string;
  /** It is a symbol, and so the name of an action. */
  isAction: boolean;
  to?: Origin;
}

function isSymbol(given: Origin | undefined): boolean {
  return originsOf(given).some((origin) => isSite(origin) && literalTypeOf(origin) === 'Symbol');
}

function literalTypeOf({ expression }: Site): string | undefined {
  return expression.form === 'text' || expression.form === 'builtin' ? expression.name : undefined;
}

/** The first pair of `get 'about' => 'pages#about'` or `mount Engine => '/at'`, whose key is no option's name. */
export function arrowIn(call: CallSite): { from: Origin; to: Origin } | undefined {
  const [first] = argumentsOf(call);
  const { keys = [], items } = (first && call.unit.code.spellings?.[first.id]) ?? {};
  const at = sitesAt(call.unit, keys).findIndex((key) => !isSymbol(key));
  const [from, to] = [sitesAt(call.unit, keys)[at], sitesAt(call.unit, items)[at]];
  return from && to && { from, to };
}

function writtenIn(call: CallSite, scope: RouteScope): Written[] {
  const to = optionOf(call, 'to') ?? scope.options.get('to');
  if (lastNameOf(call) === 'root') return [{ path: '/', isAction: false, to: to ?? argumentsOf(call)[0] }];
  const arrow = arrowIn(call);
  if (arrow) return [{ path: textOf(arrow.from) ?? '', isAction: false, to: arrow.to }];
  return namesGivenTo(call).map((path) => ({ path, isAction: isSymbol(argumentsOf(call)[0]), to }));
}

function methodsOf(call: CallSite, scope: RouteScope): string[] {
  const verb = lastNameOf(call);
  if (verb === 'root' && !optionOf(call, 'via')) return ['GET'];
  if (verb !== 'match' && verb !== 'root') return [verb.toUpperCase()];
  const listed = allTextsOf(optionOf(call, 'via') ?? scope.options.get('via')).map((each) => each.toUpperCase());
  return listed.length > 0 && listed.every((each) => /^(?!ALL$)\w+$/.test(each)) ? listed : [ANY_METHOD];
}

function scopeOfMatch(call: CallSite, scope: RouteScope): RouteScope {
  const on = settingOf(call, scope, 'on');
  if (on === 'member' || on === 'collection' || on === 'new') return atLevel(on, scope);
  if (scope.level !== 'resource') return scope;
  if (lastNameOf(call) === 'root') return atLevel('collection', scope);
  return atLevel(scope.resource?.isSingular ? 'member' : 'nested', scope);
}

function handlerFieldsOf(
  call: CallSite,
  scope: RouteScope,
  { path, to }: Written,
): Pick<DeclaredRoute, 'handler' | 'handlerName'> {
  const target = knownTextOf(to);
  if (to && target === undefined) return { handlerName: (isSite(to) && dottedNameOf(to)) || undefined };
  const option = settingOf(call, scope, 'action');
  const words = PLAIN_PATH.test(path) ? path.replaceAll('-', '_').split('/').filter(Boolean) : [];
  // `get 'photos/search'` is short for `to: 'photos#search'`.
  const short = option === undefined && words.length > 1 ? `${words.slice(0, -1).join('/')}#${words.at(-1)}` : '';
  const [first, second] = (target ?? short).split('#');
  const isController = second !== undefined || (target !== undefined && !isSymbol(to) && option !== undefined);
  const controller = (isController && first) || (settingOf(call, scope, 'controller') ?? scope.controller);
  const action = second ?? ((!isController && first) || (option ?? words[0]));
  return controller && action ? actionFields(call.unit, joinModules(scope.module, controller), action) : {};
}

export function routesOfMatch(call: CallSite, outer: RouteScope): DeclaredRoute[] {
  const scope = scopeOfMatch(call, outer);
  const isRoot = lastNameOf(call) === 'root';
  return writtenIn(call, scope).flatMap((written) => {
    const isStandard = STANDARD_ACTION.test(written.path) && scope.resource !== undefined && scope.level !== 'nested';
    const own = written.isAction ? (isStandard ? '' : pathNameOf(written.path, scope)) : written.path;
    const path = joinPaths(scope.path, knownTextOf(optionOf(call, 'path')) ?? own);
    const implied = PLAIN_PATH.test(written.path) ? joinNames(...written.path.split(/[/-]/)) : undefined;
    const word = settingOf(call, scope, 'as') ?? (isRoot ? 'root' : implied);
    const name = word ? routeNameOf(isStandard && word === implied ? '' : word, scope) : undefined;
    return railsRoutes(methodsOf(call, scope), withFormat(path, call, scope), {
      ...handlerFieldsOf(call, scope, written),
      name,
    });
  });
}
