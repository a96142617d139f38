/** A procedure's route is its dotted path, such as `cart.items.add`. */
import type { Request } from '../../../model/application.js';
import { pathOf } from '../../../model/code.js';
import type { Site, Unit } from '../../../semantic/inference/units.js';
import type { FoundRoute, Framework, Project } from '../../framework.js';
import {
  argumentsOf,
  type CallSite,
  callsIn,
  isCall,
  lastNameOf,
  locationOf,
  mentionOf,
  receiverOf,
  resultsOf,
  typeArgumentsOf,
} from '../../reading/calls.js';
import { entriesOf } from '../../reading/literals.js';
import { isEntity, isSite, type Origin, originsOf } from '../../reading/origins.js';
import { handlerFields } from '../../routing/handlers.js';
import { withoutModule } from '../modules.js';
import { trpcRouters } from '../users.js';

const KINDS: readonly string[] = ['query', 'mutation', 'subscription'];
const MOST_STEPS = 20_000;
const CLIENT_METHOD =
  /^(?:use\w*(?:Query|Mutation|Subscription)|query|mutate|subscribe|\w+Options|(?:pre)?fetch(?:Infinite)?|ensureData)$/;
const CLIENT_NAME = /trpc|api|caller|client/i;

function isRouter(call: CallSite): boolean {
  return /router$|^mergeRouters$/i.test(lastNameOf(call)) && argumentsOf(call).length > 0;
}

/** For `lazy(() => import('./carts'))`. */
function loadedBy(call: CallSite): Origin[] {
  const loaders = originsOf(argumentsOf(call)[0]).filter(isEntity);
  const loaded = loaders.flatMap(resultsOf).flatMap(typeArgumentsOf);
  return loaded.flatMap((each) => originsOf(each)).map(withoutModule);
}

/** `inner` gets each router that is found inside the root. */
function proceduresOf(root: Site, inner: Set<Origin>): FoundRoute[] {
  const open = new Set<Origin>();
  let steps = 0;
  const inOrigin = (origin: Origin, path: readonly string[]): FoundRoute[] => {
    if (isEntity(origin)) return entriesOf(origin).flatMap(([key, value]) => visit(value, [...path, key]));
    if (!isCall(origin)) return [];
    const name = lastNameOf(origin);
    if (KINDS.includes(name) && receiverOf(origin) && path.length > 0)
      return [
        {
          method: name.toUpperCase(),
          route: path.join('.'),
          ...locationOf(origin),
          ...handlerFields(argumentsOf(origin)[0]),
        },
      ];
    if (origin !== root) inner.add(origin);
    const parts = name === 'lazy' ? loadedBy(origin) : argumentsOf(origin);
    return name === 'lazy' || isRouter(origin) ? parts.flatMap((part) => visit(part, path)) : [];
  };
  const visit = (value: Origin, path: readonly string[]): FoundRoute[] =>
    originsOf(value).flatMap((origin) => {
      if (open.has(origin) || ++steps > MOST_STEPS) return [];
      open.add(origin);
      const found = inOrigin(origin, path);
      open.delete(origin);
      return found;
    });
  return inOrigin(root, []);
}

function proceduresIn(units: readonly Unit[]): FoundRoute[] {
  const inner = new Set<Origin>();
  // A function of the repository that returns a router is no router itself.
  const routers = units.flatMap((unit) =>
    callsIn(unit).filter((call) => isRouter(call) && originsOf(call).filter(isSite).includes(call)),
  );
  const found = routers.map((router) => proceduresOf(router, inner));
  return routers.flatMap((router, at) => (inner.has(router) ? [] : (found[at] ?? [])));
}

/** `api.cart.add.useMutation()` in a client, and `caller.cart.add()` on the server. */
function procedureCalledBy(call: CallSite, procedures: ReadonlyMap<string, FoundRoute>): FoundRoute | undefined {
  const names = pathOf(call.unit.code.expressions, mentionOf(call)?.id ?? call.id) ?? [];
  const isClientMethod = CLIENT_METHOD.test(names.at(-1) ?? '');
  for (let start = 1; start < names.length; start++) {
    const direct = CLIENT_NAME.test(names[start - 1] ?? '') ? procedures.get(names.slice(start).join('.')) : undefined;
    const called = (isClientMethod && procedures.get(names.slice(start, -1).join('.'))) || direct;
    if (called) return called;
  }
  return undefined;
}

function clientCalls({ index, units }: Project): Request[] {
  const procedures = new Map(proceduresIn(units(trpcRouters(index))).map((each) => [each.route, each]));
  return units()
    .flatMap((unit) => callsIn(unit))
    .flatMap((call) => {
      const called = procedureCalledBy(call, procedures);
      return called ? { ...locationOf(call), method: called.method, url: called.route } : [];
    });
}

export const framework: Framework = { routes: (project) => proceduresIn(project.units()), requests: clientCalls };
