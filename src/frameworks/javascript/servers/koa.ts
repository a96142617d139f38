import type { Framework } from '../../framework.js';
import { argumentsOf, type CallSite, callsIn, chainUpTo, isCall, lastNameOf, receiverOf } from '../../reading/calls.js';
import { allTextsOf, knownTextOf, optionOf, textsOf } from '../../reading/literals.js';
import { originsOf } from '../../reading/origins.js';
import { isFromPackage } from '../../reading/packages.js';
import { type Mount, type RouterRules, routesOfRouters } from '../../routing/routers.js';
import { hasTypeFrom, lastHandlerOf, methodsNamed, methodsOfVerb, mountsOfUse, spellPath } from './verbs.js';

const ROUTER_PACKAGES = ['@koa/router', 'koa-router'];

/** It is an option, or is set afterwards by `router.prefix('/a')`. */
function ownPrefixesOf(made: CallSite): string[] {
  const setter = callsIn(made.unit, ['prefix']).findLast(
    (call) => chainUpTo(call).includes(made) || originsOf(receiverOf(call)).includes(made),
  );
  const prefix = argumentsOf(setter)[0] ?? optionOf(made, 'prefix');
  return prefix ? textsOf(prefix) : [''];
}

function mountsOf(call: CallSite): Mount[] {
  const [first] = argumentsOf(call);
  return mountsOfUse(isCall(first) && isFromPackage(first, 'koa-mount') ? first : call);
}

const RULES: RouterRules = {
  makes(call) {
    if (receiverOf(call) && lastNameOf(call) !== 'Router') return undefined;
    return isFromPackage(call, 'koa', ...ROUTER_PACKAGES) ? ownPrefixesOf(call) : undefined;
  },
  mounts: (call) => (lastNameOf(call) === 'use' ? mountsOf(call) : undefined),
  adds(call) {
    const given = argumentsOf(call);
    if (lastNameOf(call) === 'register' && given.length > 2)
      return [
        { methods: methodsNamed(allTextsOf(given[1])), paths: allTextsOf(given[0]), handler: lastHandlerOf(given[2]) },
      ];
    const methods = methodsOfVerb(call);
    if (methods.length === 0 || given.length < 2) return undefined;
    const isNamed = given.length > 2 && knownTextOf(given[1]) !== undefined;
    const name = isNamed ? knownTextOf(given[0]) : undefined;
    return [{ methods, paths: allTextsOf(given[isNamed ? 1 : 0]), handler: given.at(-1), name }];
  },
  isRouter: (origin) => hasTypeFrom(origin, /Router$|^Koa$/, 'koa', ...ROUTER_PACKAGES),
  spell: spellPath,
};

export const framework: Framework = { routes: (project) => routesOfRouters(project.units(), RULES) };
