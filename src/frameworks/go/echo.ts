import type { Framework } from '../framework.js';
import { argumentsOf, lastNameOf } from '../reading/calls.js';
import { textsOf } from '../reading/literals.js';
import { fromColons } from '../routing/paths.js';
import { filesUnder, goFramework, methodNamedBy, methodsIn, routeOf } from './routing.js';

/** Middleware follows the handler here, where other routers take it first. */
export const framework: Framework = goFramework({
  packages: ['github.com/labstack/echo'],
  makers: ['New', 'NewWithConfig'],
  rootTypes: ['Echo'],
  groupTypes: ['Group'],
  groups: (call) => (lastNameOf(call) === 'Group' ? textsOf(argumentsOf(call)[0]) : undefined),
  adds(call) {
    const name = lastNameOf(call);
    const [first, second, third] = argumentsOf(call);
    if (name === 'Add' || name === 'Match') return third && routeOf(methodsIn(first), second, third);
    if (name === 'Static' || name === 'StaticFS') return filesUnder(call);
    if (name === 'File' || name === 'FileFS') return second && [{ methods: ['GET'], paths: textsOf(first) }];
    return /^(?:[A-Z]+|Any)$/.test(name) ? routeOf(methodNamedBy(call), first, second) : undefined;
  },
  spell: fromColons,
});
