/** The standard library's `ServeMux`. */
import type { Site } from '../../semantic/inference/units.js';
import type { Framework } from '../framework.js';
import { argumentsOf, type CallSite, lastNameOf } from '../reading/calls.js';
import { fromBraces } from '../routing/paths.js';
import { goFramework, routerIn, routesOfPattern, strippedFrom } from './routing.js';

function handlerOf(call: CallSite): Site | undefined {
  return /^Handle(?:Func)?$/.test(lastNameOf(call)) ? argumentsOf(call)[1] : undefined;
}

export const framework: Framework = goFramework({
  packages: ['net/http'],
  makers: ['NewServeMux'],
  rootTypes: ['ServeMux'],
  defaultRouter: /^(?:http|DefaultServeMux)$/,
  mounts(call, rules) {
    const child = routerIn(handlerOf(call), rules);
    return child && [{ child, prefixes: strippedFrom(handlerOf(call)) ?? [''] }];
  },
  adds(call, rules) {
    const handler = handlerOf(call);
    return handler && !routerIn(handler, rules) ? routesOfPattern(argumentsOf(call)[0], handler) : undefined;
  },
  spell: (path) => fromBraces(path.replace('{$}', '')),
});
