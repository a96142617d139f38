import { ANY_METHOD } from '../../model/application.js';
import type { Framework } from '../framework.js';
import { argumentsOf, type CallSite, lastNameOf } from '../reading/calls.js';
import { textsOf } from '../reading/literals.js';
import { fromBraces, withoutFinalSlash } from '../routing/paths.js';
import { goFramework, methodNamedBy, methodsIn, routeOf, routerIn, routesOfPattern } from './routing.js';

function prefixesOf(call: CallSite): string[] {
  return textsOf(argumentsOf(call)[0]);
}

export const framework: Framework = goFramework({
  packages: ['github.com/go-chi/chi'],
  makers: ['NewRouter', 'NewMux'],
  rootTypes: ['Mux', 'Router'],
  groups: (call) => (lastNameOf(call) === 'Route' ? prefixesOf(call) : undefined),
  mounts(call, rules) {
    const [first, second] = argumentsOf(call);
    if (lastNameOf(call) === 'Group') return [{ child: first, prefixes: [''] }];
    if (lastNameOf(call) === 'Route') return [{ child: second, prefixes: prefixesOf(call) }];
    return lastNameOf(call) === 'Mount' ? [{ child: routerIn(second, rules), prefixes: prefixesOf(call) }] : undefined;
  },
  adds(call, rules) {
    const name = lastNameOf(call);
    const [first, second, third] = argumentsOf(call);
    if (!second) return undefined;
    if (name === 'Method' || name === 'MethodFunc') return routeOf(methodsIn(first), second, third);
    if (name === 'Handle' || name === 'HandleFunc') return routesOfPattern(first, second);
    if (name !== 'Mount') return third ? undefined : routeOf(methodNamedBy(call), first, second);
    const paths = prefixesOf(call).map((prefix) => `${prefix}/*`);
    return routerIn(second, rules) ? undefined : [{ methods: [ANY_METHOD], paths, handler: second }];
  },
  spell: (path) => withoutFinalSlash(fromBraces(path).replace(/\*$/, '{*}')),
});
