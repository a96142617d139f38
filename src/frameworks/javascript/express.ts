import { ANY_METHOD, UNKNOWN_PART } from '../../model/application.js';
import type { Framework } from '../framework.js';
import { argumentsOf, type CallSite, chainUpTo, lastNameOf } from '../reading/calls.js';
import { allTextsOf } from '../reading/literals.js';
import { isFromPackage } from '../reading/packages.js';
import { fromColons, HTTP_METHODS, withoutFinalSlash } from '../routing/paths.js';
import { type RouterRules, routesOfRouters } from '../routing/routers.js';

function methodOf(call: CallSite): string | undefined {
  const name = lastNameOf(call).toUpperCase();
  return name === 'ALL' ? ANY_METHOD : HTTP_METHODS.find((method) => method === name);
}

const RULES: RouterRules = {
  makes: (call) => (isFromPackage(call, 'express') && lastNameOf(call) !== 'use' ? [''] : undefined),
  groups: (call) => (lastNameOf(call) === 'route' ? allTextsOf(argumentsOf(call)[0]) : undefined),
  mounts(call) {
    if (lastNameOf(call) !== 'use') return undefined;
    const given = argumentsOf(call);
    const paths = allTextsOf(given[0]);
    const prefixes = paths.every((path) => path === UNKNOWN_PART) ? [''] : paths;
    return given.map((child) => ({ child, prefixes }));
  },
  adds(call) {
    const method = methodOf(call);
    const given = argumentsOf(call);
    const hasPath = !chainUpTo(call).some((each) => lastNameOf(each) === 'route');
    // With one argument, `app.get` reads a setting.
    if (!method || given.length < (hasPath ? 2 : 1)) return undefined;
    return [{ methods: [method], paths: hasPath ? allTextsOf(given[0]) : [''], handler: given.at(-1) }];
  },
  spell: (path) => withoutFinalSlash(fromColons(path)),
};

export const framework: Framework = { routes: (project) => routesOfRouters(project.units(), RULES) };
