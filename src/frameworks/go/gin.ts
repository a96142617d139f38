import type { Framework } from '../framework.js';
import { argumentsOf, lastNameOf } from '../reading/calls.js';
import { textsOf } from '../reading/literals.js';
import { fromColons } from '../routing/paths.js';
import { filesUnder, goFramework, methodNamedBy, methodsIn, routeOf } from './routing.js';

export const framework: Framework = goFramework({
  packages: ['github.com/gin-gonic/gin'],
  makers: ['New', 'Default'],
  rootTypes: ['Engine', 'IRouter', 'IRoutes'],
  groupTypes: ['RouterGroup'],
  groups: (call) => (lastNameOf(call) === 'Group' ? textsOf(argumentsOf(call)[0]) : undefined),
  adds(call) {
    const name = lastNameOf(call);
    const [first, ...rest] = argumentsOf(call);
    if (name === 'Handle' || name === 'Match')
      return rest.length > 1 ? routeOf(methodsIn(first), rest[0], rest.at(-1)) : undefined;
    if (name === 'Static' || name === 'StaticFS') return filesUnder(call);
    if (name.startsWith('StaticFile')) return [{ methods: ['GET'], paths: textsOf(first) }];
    return /^(?:[A-Z]+|Any)$/.test(name) ? routeOf(methodNamedBy(call), first, rest.at(-1)) : undefined;
  },
  spell: fromColons,
});
