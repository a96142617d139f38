/** Routes that are added to router objects, which are grouped and mounted on one another across files. */
import { appendTo } from '../../base/collections.js';
import { UNKNOWN_PART } from '../../model/application.js';
import { type Entity, isWithin, type Site, type Unit } from '../../semantic/inference/units.js';
import type { FoundRoute } from '../framework.js';
import { type CallSite, callsIn, isCall, locationOf, receiverOf, resultsOf, scopeOf } from '../reading/calls.js';
import { inEachCase } from '../reading/cases.js';
import { declarationsAt, isEntity, isSite, type Origin, originsOf } from '../reading/origins.js';
import { handlerFields } from './handlers.js';
import { joinPaths } from './paths.js';

export interface Added {
  methods: readonly string[];
  paths: readonly string[];
  handler?: Origin;
  name?: string;
  /** Where it is declared, if not at the call. */
  at?: Site;
}

export interface Mount {
  /** A router, or a function that is called with one. */
  child: Origin | undefined;
  prefixes: readonly string[];
  /** They take the place of the prefix that the child was made with. */
  replacesOwn?: boolean;
}

/** What each call means to one framework. A rule gives nothing for a call that is not its sort. */
export interface RouterRules {
  /** The prefixes of a new router, as for `Router()`. */
  makes(call: CallSite): readonly string[] | undefined;
  /** The prefixes of a router that is derived from the call's receiver, as for `app.group('/a')`. */
  groups?(call: CallSite): readonly string[] | undefined;
  /** What is put under the call's receiver. */
  mounts?(call: CallSite): readonly Mount[] | undefined;
  /** The routes that the call's receiver gets. */
  adds(call: CallSite): readonly Added[] | undefined;
  /** What stands for the receiver in the rules above, for a call that is handed its router or is one itself. */
  routerOf?(call: CallSite): Site | undefined;
  /** Whether an origin that no rule explains is a router all the same, as a parameter of the router's type is. */
  isRouter?(origin: Origin): boolean;
  /** The same for a router that has a prefix, which is then unknown. */
  isGroup?(origin: Origin): boolean;
  /** Turns a whole path into the shared spelling. */
  spell(path: string): string;
}

/** A factory makes a new router for each call, so its calls tell apart the routers of one origin. */
interface Router {
  origin: Origin;
  /** Innermost first. */
  madeBy: readonly CallSite[];
}

interface Parent extends Omit<Mount, 'child'> {
  routers: readonly Router[];
  childMadeBy: Router['madeBy'];
}

const MOST_PREFIXES = 16;
/** Routers that are mounted in a ring, or in a crafted lattice, end here. */
const MOST_STEPS = 2000;

function joinEach(starts: readonly string[], ends: readonly string[]): string[] {
  return [...new Set(starts.flatMap((start) => ends.map((end) => joinPaths(start, end))))].slice(0, MOST_PREFIXES);
}

function routerOf(call: CallSite, rules: RouterRules): Site | undefined {
  return rules.routerOf?.(call) ?? receiverOf(call);
}

/** What a function hands on from outside itself is the same for each of its calls. */
function returnedBy(call: CallSite, router: Router): Router {
  const made = router.madeBy.at(-1) ?? router.origin;
  const scope = isEntity(made) ? undefined : scopeOf(made);
  const isNew = scope && declarationsAt(call).some((callee) => isWithin(scope, callee));
  return isNew ? { ...router, madeBy: [...router.madeBy, call] } : router;
}

/** A method of a router that no rule explains, such as `use`, gives the router again. */
function routersBehind(start: Origin | undefined, rules: RouterRules, seen: Set<Origin> = new Set()): Router[] {
  return originsOf(start, { arguments: true, results: false }).flatMap((origin) => {
    if (seen.has(origin) || seen.size > MOST_STEPS) return [];
    seen.add(origin);
    if (isEntity(origin) || !isCall(origin)) return { origin, madeBy: [] };
    const results = declarationsAt(origin).flatMap(resultsOf);
    if (results.length > 0)
      return results.flatMap((each) => routersBehind(each, rules, seen)).map((each) => returnedBy(origin, each));
    const isChained = receiverOf(origin) && !rules.makes(origin) && !rules.groups?.(origin);
    return isChained ? routersBehind(receiverOf(origin), rules, seen) : { origin, madeBy: [] };
  });
}

/** The calls that made a router, and nothing for what is no router. */
export function makersOf(router: Origin | undefined, rules: RouterRules): CallSite[] {
  const origins = routersBehind(router, rules).map(({ origin }) => origin);
  return origins
    .filter(isSite)
    .filter(isCall)
    .filter((call) => rules.makes(call) ?? rules.groups?.(call));
}

function parentsByChild(calls: readonly CallSite[], rules: RouterRules): Map<Origin, Parent[]> {
  const parents = new Map<Origin, Parent[]>();
  const mountsIn = (call: CallSite): [Origin, Parent][] => {
    const routers = routersBehind(routerOf(call, rules), rules);
    return (rules.mounts?.(call) ?? []).flatMap(({ child, ...mount }) =>
      routersBehind(child, rules).map(({ origin, madeBy }): [Origin, Parent] => [
        origin,
        { ...mount, routers, childMadeBy: madeBy },
      ]),
    );
  };
  for (const call of calls.filter((each) => routerOf(each, rules) && rules.mounts?.(each)))
    for (const [child, parent] of inEachCase(() => mountsIn(call))) appendTo(parents, child, parent);
  return parents;
}

function isFirstParameter(entity: Entity): boolean {
  return entity.kind === 'parameter' && entity.parent?.children.find(({ kind }) => kind === 'parameter') === entity;
}

/** For an origin that no call explains. */
function prefixesByType(origin: Origin, rules: RouterRules): string[] {
  if (rules.isRouter?.(origin)) return [''];
  return rules.isGroup?.(origin) ? [UNKNOWN_PART] : [];
}

/** Gives the full prefixes of an expression, or none if it is no router. */
function prefixFinder(parents: ReadonlyMap<Origin, Parent[]>, rules: RouterRules): (router?: Site) => string[] {
  const open = new Set<Origin>();
  let steps = 0;
  const under = (mounts: readonly Parent[], own: readonly string[]): string[] =>
    mounts.flatMap(({ routers, prefixes, replacesOwn }) => {
      const outer = prefixesOf(routers);
      return joinEach(joinEach(outer.length > 0 ? outer : [UNKNOWN_PART], prefixes), replacesOwn ? [''] : own);
    });
  const mountsOf = ({ origin, madeBy }: Router): Parent[] =>
    (parents.get(isEntity(origin) && isFirstParameter(origin) ? (origin.parent as Entity) : origin) ?? []).filter(
      ({ childMadeBy }) => childMadeBy.every((call, at) => call === (madeBy[at] ?? call)),
    );
  const prefixesOfRouter = (router: Router): string[] => {
    const { origin } = router;
    const call = !isEntity(origin) && isCall(origin) ? origin : undefined;
    const mounts = mountsOf(router);
    const grouped = call && rules.groups?.(call);
    const isHandedOne =
      isEntity(origin) && origin.kind === 'parameter' && mounts.some(({ routers }) => prefixesOf(routers).length > 0);
    const declared = isHandedOne ? [''] : prefixesByType(origin, rules);
    const own = grouped
      ? joinEach(prefixesOf(routersBehind(receiverOf(call), rules)), grouped)
      : ((call && rules.makes(call)) ?? declared);
    return mounts.length > 0 && own.length > 0 ? under(mounts, own) : [...own];
  };
  const prefixesOf = (routers: readonly Router[]): string[] =>
    routers.flatMap((router) => {
      const identity = router.madeBy.at(-1) ?? router.origin;
      if (open.has(identity) || ++steps > MOST_STEPS) return [];
      open.add(identity);
      const prefixes = prefixesOfRouter(router);
      open.delete(identity);
      return prefixes;
    });
  return (router) => {
    steps = 0;
    const prefixes = prefixesOf(routersBehind(router, rules));
    // What is declared as a router is one, even if its value cannot be followed.
    const isLost =
      prefixes.length === 0 &&
      !isCall(router) &&
      declarationsAt(router).some((each) => prefixesByType(each, rules).length > 0);
    return isLost ? [UNKNOWN_PART] : prefixes;
  };
}

export function routesOfRouters(units: readonly Unit[], rules: RouterRules): readonly FoundRoute[] {
  const calls = units.flatMap((unit) => callsIn(unit));
  const prefixesOf = prefixFinder(parentsByChild(calls, rules), rules);
  const routesAddedBy = (call: CallSite): readonly FoundRoute[] => {
    const prefixes = prefixesOf(routerOf(call, rules));
    if (prefixes.length === 0) return [];
    return (rules.adds(call) ?? []).flatMap(({ methods, paths, handler, name, at = call }) => {
      const common = { ...locationOf(at), ...handlerFields(handler), name };
      const routes = paths.flatMap((path) => joinEach(prefixes, [path])).map((path) => rules.spell(path));
      return routes.flatMap((route) => methods.map((method) => ({ method, route, ...common })));
    });
  };
  const adding = calls.filter((call) => routerOf(call, rules) && rules.adds(call));
  return adding.flatMap((call) => inEachCase(() => routesAddedBy(call)));
}
