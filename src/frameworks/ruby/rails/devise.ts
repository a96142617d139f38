/** The routes of `devise_for`, which depend on the modules that its model turns on. */

import { singularize } from 'inflection';
import { type CallSite, callsIn } from '../../reading/calls.js';
import { allTextsOf, entryOf, knownTextOf, optionOf, textOf } from '../../reading/literals.js';
import { entityOfTarget } from '../../reading/named-types.js';
import type { DeclaredRoute } from '../../routing/blocks.js';
import { joinPaths } from '../../routing/paths.js';
import { actionFields, railsRoutes } from './actions.js';
import { namesGivenTo, rubyClassNamed, textOption } from './names.js';
import type { RouteScope } from './scope.js';

/** By module: its controller, and its routes as `methods path action`. A word of a path may be renamed by `path_names`. */
const MODULES: ReadonlyMap<string, readonly [controller: string, routes: string]> = new Map([
  ['database_authenticatable', ['sessions', 'GET sign_in new; POST sign_in create; DELETE sign_out destroy']],
  [
    'recoverable',
    ['passwords', 'GET password/new new; GET password/edit edit; POST password create; PATCH,PUT password update'],
  ],
  [
    'registerable',
    [
      'registrations',
      'GET cancel cancel; GET sign_up new; GET edit edit; POST / create; PATCH,PUT / update; DELETE / destroy',
    ],
  ],
  ['confirmable', ['confirmations', 'GET confirmation/new new; GET confirmation show; POST confirmation create']],
  ['lockable', ['unlocks', 'GET unlock/new new; GET unlock show; POST unlock create']],
]);

function modulesOf(call: CallSite, name: string): Set<string> {
  const model = entityOfTarget(
    call.unit,
    rubyClassNamed(call.unit, textOption(call, 'class_name') ?? singularize(name)),
  );
  const named = model ? callsIn(model.unit, ['devise']).flatMap(namesGivenTo) : [];
  return new Set(named.map((each) => each.replace('two_factor_authenticatable', 'database_authenticatable')));
}

function isWanted(call: CallSite, controller: string): boolean {
  const [only, skipped] = [optionOf(call, 'only'), allTextsOf(optionOf(call, 'skip'))];
  const isAmong = (names: readonly string[]): boolean =>
    names.some((each) => controller.startsWith(each) || each === 'all');
  return (!only || isAmong(allTextsOf(only))) && !isAmong(skipped);
}

export function routesOfDevise(call: CallSite, scope: RouteScope): DeclaredRoute[] {
  const renamed = (word: string): string => textOf(entryOf(optionOf(call, 'path_names'), word)) ?? word;
  return namesGivenTo(call).flatMap((name) =>
    [...modulesOf(call, name)].flatMap((module) => {
      const [controller, routes] = MODULES.get(module) ?? [];
      if (!controller || !routes || !isWanted(call, controller)) return [];
      const own = knownTextOf(entryOf(optionOf(call, 'controllers'), controller));
      return routes.split('; ').flatMap((route) => {
        const [methods = '', path = '', action = ''] = route.split(' ');
        const whole = joinPaths(scope.path, textOption(call, 'path') ?? name, ...path.split('/').map(renamed));
        return railsRoutes(methods.split(','), whole, actionFields(call.unit, own ?? `devise/${controller}`, action));
      });
    }),
  );
}
