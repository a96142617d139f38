/** What Go's routers have in common. */
import { memoizeWeakly } from '../../base/collections.js';
import { ANY_METHOD } from '../../model/application.js';
import { isVariable, type Site, siteAt, type Unit } from '../../semantic/inference/units.js';
import type { Framework } from '../framework.js';
import { argumentsOf, type CallSite, chainUpTo, isCall, lastNameOf, receiverOf } from '../reading/calls.js';
import { knownTextOf, oneOrMany, textsOf } from '../reading/literals.js';
import { type Nesting, nestingUpTo } from '../reading/nesting.js';
import {
  callsBehind,
  declarationsAt,
  isEntity,
  isSite,
  type Origin,
  originsOf,
  valuesGivenTo,
} from '../reading/origins.js';
import { isFromPackage } from '../reading/packages.js';
import { basesNamedBy, declaredTypeOf } from '../reading/types.js';
import { HTTP_METHODS } from '../routing/paths.js';
import { type Added, type Mount, type RouterRules, routesOfRouters } from '../routing/routers.js';

/** The rules of one package. They are asked only about calls whose receiver may be one of its routers. */
export interface GoRouter extends Pick<RouterRules, 'groups' | 'spell'> {
  packages: readonly string[];
  /** The functions that make a router. */
  makers: readonly string[];
  /** The types of routers that stand at the root, and of those that have a prefix. */
  rootTypes: readonly string[];
  groupTypes?: readonly string[];
  /** The names in the package that stand for a router of its own. */
  defaultRouter?: RegExp;
  adds(call: CallSite, rules: RouterRules): readonly Added[] | undefined;
  mounts?(call: CallSite, rules: RouterRules): readonly Mount[] | undefined;
}

const DEEPEST_WRAPPER = 4;

/** For `"GET"`, `http.MethodGet` and a list of such. A computed method may be any. */
export function methodsIn(given: Site | undefined): string[] {
  return oneOrMany(given).flatMap((item) =>
    originsOf(item).map((origin) => {
      const constant = isSite(origin)
        ? /^(?:Method)?([A-Za-z]+)$/.exec(lastNameOf(origin))?.[1]?.toUpperCase()
        : undefined;
      return knownTextOf(origin)?.toUpperCase() ?? HTTP_METHODS.find((method) => method === constant) ?? ANY_METHOD;
    }),
  );
}

/** For a call such as `GET` or `Get`. */
export function methodNamedBy(call: CallSite): string[] | undefined {
  const name = lastNameOf(call).toUpperCase();
  if (name === 'ANY' || name === 'ALL') return [ANY_METHOD];
  return HTTP_METHODS.includes(name) ? [name] : undefined;
}

export function routeOf(
  methods: readonly string[] | undefined,
  path: Site | undefined,
  handler: Site | undefined,
): Added[] | undefined {
  return methods && path && handler ? [{ methods, paths: textsOf(path), handler }] : undefined;
}

/** For a pattern of `net/http`: `[METHOD ][host]/path`. */
export function routesOfPattern(pattern: Site | undefined, handler: Site): Added[] {
  return textsOf(pattern).map((text) => {
    const [path = '', written] = text.trim().split(/\s+/).reverse();
    const method = written !== undefined && /^[A-Z]+$/.test(written) ? written : ANY_METHOD;
    return { methods: [method], paths: [path.replace(/^[\w.:-]+(?=\/)/, '')], handler };
  });
}

/** A folder of files is served under a path. */
export function filesUnder(call: CallSite): Added[] {
  return [{ methods: ['GET'], paths: textsOf(argumentsOf(call)[0]).map((path) => `${path}/*`) }];
}

/** A handler, and all that the middleware around it is handed. */
function withWrapped(handler: Site | undefined, nesting: Nesting = nestingUpTo(DEEPEST_WRAPPER)): Site[] {
  const deeper = nesting.deeper();
  if (!handler || !deeper) return handler ? [handler] : [];
  const calls = callsBehind(handler, { results: false });
  return [handler, ...calls, ...calls.flatMap(argumentsOf).flatMap((each) => withWrapped(each, deeper))];
}

/** What `http.StripPrefix` takes off the path before a handler sees it. */
export function strippedFrom(handler: Site | undefined): string[] | undefined {
  const strip = withWrapped(handler).find((each) => lastNameOf(each) === 'StripPrefix');
  return strip && textsOf(argumentsOf(strip)[0]);
}

/** The router that a handler is, inside any middleware. */
export function routerIn(handler: Site | undefined, rules: RouterRules): Site | undefined {
  const isRouter = (origin: Origin): boolean =>
    (isEntity(origin) && rules.isRouter?.(origin)) ||
    (isSite(origin) && chainUpTo(origin).some((call) => rules.makes(call)));
  // Middleware is handed all sorts of things, so none of them is followed back to callers.
  return withWrapped(handler).find((each) => originsOf(each).some(isRouter));
}

/** The type that an origin is declared or written with, and those that this embeds. */
function typesOf(origin: Origin): Site[] {
  const written = isEntity(origin) ? (isVariable(origin) ? declaredTypeOf(origin) : undefined) : origin;
  if (written?.expression.form !== 'instance') return [];
  const own = declarationsAt(written).flatMap((type) =>
    type.kind === 'alias' ? (declaredTypeOf(type) ?? []) : basesNamedBy(type),
  );
  return [written, ...own];
}

const variableNamesIn = memoizeWeakly(
  ({ entities }: Unit) => new Set(entities.filter(isVariable).map(({ name }) => name)),
);

export function goFramework(router: GoRouter): Framework {
  const { packages, makers, rootTypes, groupTypes = [] } = router;
  const hasType = (origin: Origin, names: readonly string[]): boolean =>
    typesOf(origin).some((type) => names.includes(lastNameOf(type)) && isFromPackage(type, ...packages));
  const isDefaultRouter = (origin: Origin): boolean =>
    isSite(origin) && router.defaultRouter?.test(lastNameOf(origin)) === true && isFromPackage(origin, ...packages);
  // Most calls of `Get` are on something else, and following each of those would read much of the repository.
  const isOnRouter = (call: CallSite): boolean => {
    const typed = isCall(receiverOf(call))
      ? []
      : declarationsAt(receiverOf(call)).filter(({ type }) => type !== undefined);
    const callees = declarationsAt(call);
    if (callees.length > 0) return callees.every(({ modifiers }) => modifiers?.includes('abstract'));
    return typed.every((each) => hasType(each, [...rootTypes, ...groupTypes]));
  };
  const isPlainlyRouter = (origin: Origin): boolean =>
    isSite(origin) && isCall(origin)
      ? (rules.makes(origin) ?? rules.groups?.(origin)) !== undefined
      : hasType(origin, [...rootTypes, ...groupTypes]);
  // `register(group)`, where `register` is one of a list of functions.
  const isCallOfValue = (call: CallSite): boolean => {
    const [first] = receiverOf(call) || !variableNamesIn(call.unit).has(lastNameOf(call)) ? [] : argumentsOf(call);
    const declared = isCall(first) ? [first] : declarationsAt(first);
    return declared.flatMap((each) => [each, ...(isEntity(each) ? valuesGivenTo(each) : [])]).some(isPlainlyRouter);
  };
  const rules: RouterRules = {
    makes: (call) => (makers.includes(lastNameOf(call)) && isFromPackage(call, ...packages) ? [''] : undefined),
    groups: router.groups,
    routerOf: (call) => (isCallOfValue(call) ? argumentsOf(call)[0] : undefined),
    mounts(call) {
      if (isCallOfValue(call)) return [{ child: siteAt(call.unit, call.expression.callee), prefixes: [''] }];
      const mounts = router.mounts?.(call, rules);
      return mounts && isOnRouter(call) ? mounts : undefined;
    },
    adds(call) {
      const added = router.adds(call, rules);
      return added && isOnRouter(call) ? added : undefined;
    },
    isRouter: (origin) => hasType(origin, rootTypes) || isDefaultRouter(origin),
    isGroup: (origin) => hasType(origin, groupTypes),
    spell: router.spell,
  };
  return { routes: (project) => routesOfRouters(project.units(), rules) };
}
