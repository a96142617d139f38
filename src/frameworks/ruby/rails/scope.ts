/** What holds inside each block of `config/routes.rb`. */
import { NOTHING } from '../../../model/code.js';
import { argumentsOf, type CallSite } from '../../reading/calls.js';
import { entriesOf, entryOf, isFalse, isTrue, optionOf, textOf } from '../../reading/literals.js';
import { isSite, type Origin } from '../../reading/origins.js';
import { joinPaths } from '../../routing/paths.js';

export interface Resource {
  path: string;
  memberName: string;
  collectionName: string;
  parameter: string;
  isSingular: boolean;
}

export interface RouteScope {
  path: string;
  /** What the names of routes start with. */
  name: string;
  /** The path and the name without the resources around, for `shallow`. */
  shallowPath: string;
  shallowName: string;
  isShallow: boolean;
  module: string;
  controller?: string;
  resource?: Resource;
  /** `resource` is directly in the block of one, where a route has not chosen among the others yet. */
  level?: 'resource' | 'collection' | 'member' | 'new' | 'nested';
  /** Those that `scope` and `with_options` give to all calls inside. */
  options: ReadonlyMap<string, Origin>;
}

export const TOP_SCOPE: RouteScope = {
  path: '',
  name: '',
  shallowPath: '',
  shallowName: '',
  module: '',
  isShallow: false,
  options: new Map(),
};

const HANDED_DOWN = ['only', 'except', 'via', 'to', 'action', 'path_names', 'format'];

export function joinNames(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join('_');
}

/** `nil` and `false` take away what would be there by default. */
export function settingOf(call: CallSite, scope: RouteScope, name: string): string | undefined {
  const given = optionOf(call, name) ?? scope.options.get(name);
  return (isSite(given) && given.id === NOTHING) || isFalse(given) ? '' : textOf(given);
}

/** The path of an action, which `path_names` may translate. */
export function pathNameOf(action: string, { options }: RouteScope): string {
  return textOf(entryOf(options.get('path_names'), action)) ?? action;
}

export function withOptionsOf(call: CallSite, scope: RouteScope, names: readonly string[] = HANDED_DOWN): RouteScope {
  const given = entriesOf(argumentsOf(call).at(-1)).filter(([name]) => names.includes(name));
  return { ...scope, options: new Map([...scope.options, ...given]) };
}

export function withAllOptions(table: Origin | undefined, scope: RouteScope): RouteScope {
  return { ...scope, options: new Map([...scope.options, ...entriesOf(table)]) };
}

export function joinModules(outer: string, inner: string = ''): string {
  return inner.startsWith('/') ? inner.slice(1) : [outer, inner].filter(Boolean).join('/');
}

export function isShallowIn(call: CallSite, scope: RouteScope): boolean {
  const given = optionOf(call, 'shallow');
  return given ? isTrue(given) : scope.isShallow;
}

/** For `scope` and `namespace`. `parts` are what the call says by other means than options. */
export function narrowed(
  call: CallSite,
  scope: RouteScope,
  parts: { path?: string; name?: string; module?: string },
): RouteScope {
  const setting = (name: string): string | undefined => settingOf(call, scope, name);
  const [path, name] = [setting('path') ?? parts.path ?? '', setting('as') ?? parts.name];
  const isInResource = scope.level === 'nested' && parts.module === undefined;
  return {
    ...withOptionsOf(call, scope),
    path: joinPaths(scope.path, path),
    name: joinNames(scope.name, name),
    shallowPath: joinPaths(scope.shallowPath, setting('shallow_path') ?? (isInResource ? '' : path)),
    shallowName: joinNames(scope.shallowName, setting('shallow_prefix') ?? (isInResource ? '' : name)),
    isShallow: isShallowIn(call, scope),
    module: joinModules(scope.module, setting('module') ?? parts.module),
    controller: setting('controller') ?? scope.controller,
  };
}

/** Enters `collection`, `member`, `new`, or the place of what is nested in a resource. */
export function atLevel(level: RouteScope['level'], scope: RouteScope): RouteScope {
  const { resource } = scope;
  if (!resource) return scope;
  const isOnItem = !resource.isSingular && (level === 'member' || level === 'nested');
  const base = isOnItem && scope.isShallow ? { path: scope.shallowPath, name: scope.shallowName } : scope;
  const parameter = level === 'nested' ? `${resource.memberName}_${resource.parameter}` : resource.parameter;
  const last = level === 'new' ? pathNameOf('new', scope) : '';
  return {
    ...scope,
    level,
    path: joinPaths(base.path, resource.path, isOnItem ? `:${parameter}` : last),
    name: level === 'nested' ? joinNames(base.name, resource.memberName) : base.name,
  };
}

export function nested(scope: RouteScope): RouteScope {
  return scope.level === 'resource' ? atLevel('nested', scope) : scope;
}

/** As in `edit_admin_user`, for the action `edit`. */
export function routeNameOf(action: string, { level, name, resource }: RouteScope): string {
  if (!resource || level === 'nested') return joinNames(name, action);
  if (level === 'collection') return joinNames(action, name, resource.collectionName);
  return joinNames(action, level === 'new' ? 'new' : '', name, resource.memberName);
}

/** Any path may end with a format. Only with `format: true` must it. */
export function withFormat(path: string, call: CallSite, { options }: RouteScope): string {
  const isRequired = isTrue(optionOf(call, 'format') ?? options.get('format'));
  return isRequired && !path.includes(':format') ? `${path}.:format` : path;
}
