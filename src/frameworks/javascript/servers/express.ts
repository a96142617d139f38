import type { Framework } from '../../framework.js';
import { argumentsOf, type CallSite, lastNameOf, receiverOf } from '../../reading/calls.js';
import { allTextsOf, itemsOf } from '../../reading/literals.js';
import { callsBehind } from '../../reading/origins.js';
import { isFromPackage } from '../../reading/packages.js';
import { type RouterRules, routesOfRouters } from '../../routing/routers.js';
import { hasTypeFrom, isUntypedParameter, lastHandlerOf, methodsOfVerb, mountsOfUse, spellPath } from './verbs.js';

const PACKAGES = ['express', 'express-promise-router'];
const LONGEST_CHAIN = 12;

/** In `route('/a').get(show).put(save)` the methods take no path. */
function followsRoute(call: CallSite, depth: number = 0): boolean {
  const before = depth < LONGEST_CHAIN ? callsBehind(receiverOf(call))[0] : undefined;
  return before !== undefined && (lastNameOf(before) === 'route' || followsRoute(before, depth + 1));
}

const RULES: RouterRules = {
  makes(call) {
    const isMaker = !receiverOf(call) || /^(?:Router|default)$/.test(lastNameOf(call));
    return isMaker && isFromPackage(call, ...PACKAGES) ? [''] : undefined;
  },
  groups: (call) => (lastNameOf(call) === 'route' ? allTextsOf(argumentsOf(call)[0]) : undefined),
  mounts: (call) =>
    lastNameOf(call) === 'use'
      ? mountsOfUse(call).flatMap(({ child, prefixes }) =>
          [child, ...itemsOf(child)].map((each) => ({ child: each, prefixes })),
        )
      : undefined,
  adds(call) {
    const methods = methodsOfVerb(call);
    if (methods.length === 0) return undefined;
    const given = argumentsOf(call);
    const hasPath = !followsRoute(call);
    // With one argument, `app.get` reads a setting.
    if (given.length < (hasPath ? 2 : 1)) return undefined;
    return [{ methods, paths: hasPath ? allTextsOf(given[0]) : [''], handler: lastHandlerOf(given.at(-1)) }];
  },
  isRouter: (origin) =>
    hasTypeFrom(origin, /^(?:Express|Application|I?Router)$/, 'express', 'express-serve-static-core') ||
    isUntypedParameter(origin, 'app'),
  spell: spellPath,
};

export const framework: Framework = { routes: (project) => routesOfRouters(project.units(), RULES) };
