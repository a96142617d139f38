import type { Framework } from '../framework.js';
import { argumentsOf, chainAfter, lastNameOf, receiverOf } from '../reading/calls.js';
import { knownTextOf, textsOf } from '../reading/literals.js';
import { fromColons, withoutFinalSlash } from '../routing/paths.js';
import { filesUnder, goFramework, methodNamedBy, methodsIn, routeOf } from './routing.js';

export const framework: Framework = goFramework({
  packages: ['github.com/gofiber/fiber'],
  makers: ['New'],
  rootTypes: ['App', 'Router'],
  groupTypes: ['Group'],
  groups: (call) =>
    /^(?:Group|Route)$/.test(lastNameOf(call)) && receiverOf(call) ? textsOf(argumentsOf(call)[0]) : undefined,
  mounts(call) {
    const [prefix, child] = argumentsOf(call);
    return /^(?:Route|Mount|Use)$/.test(lastNameOf(call)) && child ? [{ child, prefixes: textsOf(prefix) }] : undefined;
  },
  adds(call) {
    const [first, ...rest] = argumentsOf(call);
    if (lastNameOf(call) === 'Static') return filesUnder(call);
    const isAdd = lastNameOf(call) === 'Add' && rest.length > 1;
    const added = isAdd
      ? routeOf(methodsIn(first), rest[0], rest.at(-1))
      : routeOf(methodNamedBy(call), first, rest.at(-1));
    const [next] = chainAfter(call);
    return added?.map((each) => ({
      ...each,
      name: lastNameOf(next) === 'Name' ? knownTextOf(argumentsOf(next)[0]) : undefined,
    }));
  },
  spell: (path) => withoutFinalSlash(fromColons(path)),
});
