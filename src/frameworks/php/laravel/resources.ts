/** `Route::resource` and its like. */

import { singularize } from 'inflection';
import { UNKNOWN_PART } from '../../../model/application.js';
import { argumentsOf, type CallSite, lastNameOf } from '../../reading/calls.js';
import { allTextsOf, entriesOf, entryOf, knownTextOf, optionOf, textOf } from '../../reading/literals.js';
import type { Origin } from '../../reading/origins.js';
import type { DeclaredRoute } from '../../routing/blocks.js';
import { fromBraces, joinPaths, withoutFinalSlash } from '../../routing/paths.js';
import { filterActions, type ResourceAction, resourceActions } from '../../routing/resources.js';
import { classAt, methodFields } from '../classes.js';
import { attributesOf, chained, type Group } from './groups.js';

export const RESOURCE_CALL = /^(?:api)?(?:resource|singleton)s?$/i;
const ACTIONS = resourceActions({ form: 'create', create: 'store', destroy: 'destroy' });

function has(call: CallSite, setting: string): boolean {
  return chained(call, setting).length > 0 || optionOf(call, setting) !== undefined;
}

/** Given as `only('a', 'b')`, as `only(['a', 'b'])` or among the options. */
function listed(call: CallSite, setting: string): string[] | undefined {
  const given = [...chained(call, setting).flatMap(argumentsOf), optionOf(call, setting)];
  return has(call, setting) ? given.flatMap((each) => allTextsOf(each)) : undefined;
}

function actionsOf(call: CallSite): ResourceAction[] {
  const kind = lastNameOf(call);
  const only = listed(call, 'only');
  const ofSingleton = [
    ...['show', 'edit', 'update'],
    ...(has(call, 'creatable') ? ['create', 'store', 'destroy'] : []),
    ...(has(call, 'destroyable') ? ['destroy'] : []),
  ];
  return filterActions(ACTIONS, { only, except: listed(call, 'except') })
    .filter(({ action }) => !/singleton/i.test(kind) || ofSingleton.includes(action))
    .filter(({ isForm }) => !isForm || !kind.startsWith('api') || only);
}

function parameterOf(call: CallSite, word: string): string {
  const single = chained(call, 'parameter').find((each) => textOf(argumentsOf(each)[0]) === word);
  const renamed = entryOf(attributesOf(call, 'parameters')[0], word) ?? argumentsOf(single)[1];
  return `{${textOf(renamed) ?? (word.includes(UNKNOWN_PART) ? 'id' : singularize(word).replaceAll('-', '_'))}}`;
}

/** In `admin/photos.comments`, a slash ends a prefix and a dot nests one resource in another. */
function routesOfResource(call: CallSite, group: Group, written: string, given: Origin | undefined): DeclaredRoute[] {
  const prefix = written.slice(0, written.lastIndexOf('/') + 1);
  const words = written.slice(prefix.length).split('.');
  const last = words.at(-1) as string;
  const parents = words.slice(0, -1).flatMap((word) => [word, parameterOf(call, word)]);
  const own = /singleton/i.test(lastNameOf(call)) ? '' : parameterOf(call, last);
  const controller = classAt(call.unit, given, group.namespace);
  const [names] = attributesOf(call, 'names');
  return actionsOf(call).flatMap(({ action, methods, isOnMember, isForm }) => {
    const isShallow = isOnMember && has(call, 'shallow');
    const path = joinPaths(
      group.prefix,
      prefix,
      ...(isShallow ? [] : parents),
      last,
      isOnMember ? own : '',
      isForm ? action : '',
    );
    const base = knownTextOf(names) ?? (isShallow ? last : words.join('.'));
    const name = group.name + (textOf(entryOf(names, action)) ?? `${base}.${action}`);
    const common = {
      route: withoutFinalSlash(fromBraces(path)),
      name,
      ...(controller && methodFields(call.unit, controller, action)),
    };
    return methods.map((method) => ({ method, ...common }));
  });
}

export function routesOfResources(call: CallSite, group: Group): DeclaredRoute[] {
  const [first, second] = argumentsOf(call);
  if (!lastNameOf(call).endsWith('s')) return routesOfResource(call, group, textOf(first) ?? UNKNOWN_PART, second);
  return entriesOf(first).flatMap(([name, controller]) => routesOfResource(call, group, name, controller));
}
