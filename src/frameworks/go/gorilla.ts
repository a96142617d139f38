/** gorilla/mux, in which a chain of calls builds up one route. */
import { ANY_METHOD } from '../../model/application.js';
import type { Site } from '../../semantic/inference/units.js';
import type { Framework } from '../framework.js';
import { argumentsOf, type CallSite, chainAfter, chainUpTo, isCall, lastNameOf, receiverOf } from '../reading/calls.js';
import { knownTextOf, textsOf } from '../reading/literals.js';
import { isSite, originsOf } from '../reading/origins.js';
import { fromBraces } from '../routing/paths.js';
import { goFramework, methodsIn, routerIn, strippedFrom } from './routing.js';

function handlerOf(call: CallSite): Site | undefined {
  if (/^Handle(?:Func)?$/.test(lastNameOf(call))) return argumentsOf(call)[1];
  return /^Handler(?:Func)?$/.test(lastNameOf(call)) && isCall(receiverOf(call)) ? argumentsOf(call)[0] : undefined;
}

/** A subrouter may be limited to some methods, as `r.Methods("GET").Subrouter()` is. */
function methodsOf(chain: readonly CallSite[]): string[] {
  const subrouters = originsOf(receiverOf(chain[0])).filter(isSite).flatMap(chainUpTo);
  const limit = [...subrouters, ...chain].findLast((each) => lastNameOf(each) === 'Methods');
  return limit ? argumentsOf(limit).flatMap(methodsIn) : [ANY_METHOD];
}

/** What follows the prefix that the calls before it have given. */
function pathsOf(call: CallSite, chain: readonly CallSite[]): string[] {
  if (/^Handle(?:Func)?$/.test(lastNameOf(call))) return textsOf(argumentsOf(call)[0]);
  const last = chain.findLast((each) => /^(?:Path|PathPrefix|Subrouter)$/.test(lastNameOf(each)));
  const later = last && last.id > call.id ? textsOf(argumentsOf(last)[0]) : [''];
  return lastNameOf(last) === 'PathPrefix' ? later.map((path) => `${path}/{*}`) : later;
}

export const framework: Framework = goFramework({
  packages: ['github.com/gorilla/mux'],
  makers: ['NewRouter'],
  rootTypes: ['Router'],
  groups: (call) => (/^Path(?:Prefix)?$/.test(lastNameOf(call)) ? textsOf(argumentsOf(call)[0]) : undefined),
  // A router that is a handler sees the whole path, unless the prefix is stripped.
  mounts(call, rules) {
    const child = strippedFrom(handlerOf(call)) && routerIn(handlerOf(call), rules);
    return child && [{ child, prefixes: [''] }];
  },
  adds(call, rules) {
    const handler = handlerOf(call);
    if (!handler || routerIn(handler, rules)) return undefined;
    const chain = [...chainUpTo(call), ...chainAfter(call)];
    const name = knownTextOf(argumentsOf(chain.find((each) => lastNameOf(each) === 'Name'))[0]);
    return [{ methods: methodsOf(chain), paths: pathsOf(call, chain), handler, name }];
  },
  spell: fromBraces,
});
