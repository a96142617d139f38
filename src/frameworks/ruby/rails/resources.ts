/** `resources` and `resource`. */

import { pluralize, singularize } from 'inflection';
import { type CallSite, lastNameOf } from '../../reading/calls.js';
import { optionOf } from '../../reading/literals.js';
import type { DeclaredRoute } from '../../routing/blocks.js';
import { joinPaths } from '../../routing/paths.js';
import { actionFilter, filterActions, type ResourceAction, resourceActions } from '../../routing/resources.js';
import { actionFields, railsRoutes } from './actions.js';
import { namesGivenTo } from './names.js';
import {
  atLevel,
  isShallowIn,
  joinModules,
  nested,
  pathNameOf,
  type RouteScope,
  routeNameOf,
  settingOf,
  withFormat,
  withOptionsOf,
} from './scope.js';

const ACTIONS = resourceActions({ form: 'new', create: 'create', destroy: 'destroy' });

function scopeOfResource(call: CallSite, written: string, outer: RouteScope): RouteScope {
  const isSingular = lastNameOf(call) === 'resource';
  const setting = (name: string): string | undefined => settingOf(call, outer, name);
  const name = setting('as') || written;
  const memberName = isSingular ? name : singularize(name);
  const collectionName = !isSingular && memberName === name ? `${name}_index` : name;
  const around = nested(outer);
  return {
    ...withOptionsOf(call, around, ['path_names', 'format']),
    isShallow: isShallowIn(call, around),
    module: joinModules(around.module, setting('module')),
    shallowPath: joinPaths(around.shallowPath, setting('shallow_path') ?? ''),
    shallowName: setting('shallow_prefix') ?? around.shallowName,
    controller: setting('controller') ?? (isSingular ? pluralize(written) : written),
    resource: {
      path: setting('path') ?? written,
      memberName,
      collectionName,
      isSingular,
      parameter: setting('param') ?? 'id',
    },
    level: 'resource',
  };
}

function actionsOf(call: CallSite, { options }: RouteScope, isApi: boolean): ResourceAction[] {
  const own = actionFilter((name) => optionOf(call, name));
  const filter = own.only || own.except ? own : actionFilter((name) => options.get(name));
  const hasIndex = lastNameOf(call) === 'resources';
  return filterActions(ACTIONS, filter).filter(
    ({ action, isForm }) => (hasIndex || action !== 'index') && !(isApi && isForm && !filter.only),
  );
}

/** The routes of `resources` or `resource`, and for each resource that it names the scope of its block. */
export function readResources(
  call: CallSite,
  outer: RouteScope,
  isApi: boolean,
): { routes: DeclaredRoute[]; scopes: RouteScope[] } {
  const scopes = namesGivenTo(call).map((name) => scopeOfResource(call, name, outer));
  const routes = scopes.flatMap((scope) =>
    actionsOf(call, outer, isApi).flatMap(({ action, methods, isOnMember }) => {
      const place = atLevel(isOnMember ? 'member' : action === 'new' ? 'new' : 'collection', scope);
      const path = action === 'edit' ? joinPaths(place.path, pathNameOf(action, scope)) : place.path;
      const fields = actionFields(call.unit, joinModules(scope.module, scope.controller), action);
      return railsRoutes(methods, withFormat(path, call, scope), {
        ...fields,
        name: routeNameOf(action === 'edit' ? action : '', place),
      });
    }),
  );
  return { routes, scopes };
}
