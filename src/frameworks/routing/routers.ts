/** Routes that are added to router objects, which are grouped and mounted on one another across files. */
import { appendTo } from '../../base/collections.js';
import { UNKNOWN_PART } from '../../model/application.js';
import type { Entity, Site, Unit } from '../../semantic/inference/units.js';
import type { Finder } from '../framework.js';
import { type CallSite, callsIn, isCall, locationOf, receiverOf } from '../reading/calls.js';
import { isEntity, type Origin, originsOf } from '../reading/origins.js';
import { handlerFields } from './handlers.js';
import { joinPaths } from './paths.js';

export interface Added {
  methods: readonly string[];
  paths: readonly string[];
  handler?: Origin;
  name?: string;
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
  /** Whether an origin that no rule explains is a router all the same, as a parameter of the router's type is. */
  isRouter?(origin: Origin): boolean;
  /** Turns a whole path into the shared spelling. */
  spell(path: string): string;
}

interface Parent extends Omit<Mount, 'child'> {
  router: Site;
}

const MOST_PREFIXES = 16;
/** Routers that are mounted in a ring, or in a crafted lattice, end here. */
const MOST_STEPS = 2000;

function joinEach(starts: readonly string[], ends: readonly string[]): string[] {
  return [...new Set(starts.flatMap((start) => ends.map((end) => joinPaths(start, end))))].slice(0, MOST_PREFIXES);
}

/** A method of a router that no rule explains, such as `use`, gives the router again. */
function routersBehind(start: Origin | undefined, rules: RouterRules, seen: Set<Origin> = new Set()): Origin[] {
  return originsOf(start, { arguments: true }).flatMap((origin) => {
    if (seen.has(origin)) return [];
    seen.add(origin);
    const isChained = !isEntity(origin) && isCall(origin) && !rules.makes(origin) && !rules.groups?.(origin);
    return isChained && receiverOf(origin) ? routersBehind(receiverOf(origin), rules, seen) : [origin];
  });
}

function parentsByChild(calls: readonly CallSite[], rules: RouterRules): Map<Origin, Parent[]> {
  const parents = new Map<Origin, Parent[]>();
  for (const call of calls) {
    const router = receiverOf(call);
    for (const { child, ...mount } of (router && rules.mounts?.(call)) ?? [])
      for (const each of routersBehind(child, rules)) appendTo(parents, each, { ...mount, router: router as Site });
  }
  return parents;
}

function isFirstParameter(entity: Entity): boolean {
  return entity.kind === 'parameter' && entity.parent?.children.find(({ kind }) => kind === 'parameter') === entity;
}

/** Gives the full prefixes of an expression, or none if it is no router. */
function prefixFinder(parents: ReadonlyMap<Origin, Parent[]>, rules: RouterRules): (router: Site) => string[] {
  const open = new Set<Origin>();
  let steps = 0;
  const under = (mounts: readonly Parent[], own: readonly string[]): string[] =>
    mounts.flatMap(({ router, prefixes, replacesOwn }) => {
      const outer = prefixesOf(router);
      return joinEach(joinEach(outer.length > 0 ? outer : [UNKNOWN_PART], prefixes), replacesOwn ? [''] : own);
    });
  const prefixesOfOrigin = (origin: Origin): string[] => {
    const call = !isEntity(origin) && isCall(origin) ? origin : undefined;
    const mounts = parents.get(isEntity(origin) && isFirstParameter(origin) ? (origin.parent as Entity) : origin) ?? [];
    const grouped = call && rules.groups?.(call);
    const isHandedOne =
      isEntity(origin) && origin.kind === 'parameter' && mounts.some(({ router }) => prefixesOf(router).length > 0);
    const own = grouped
      ? joinEach(prefixesOf(receiverOf(call)), grouped)
      : ((call && rules.makes(call)) ?? (isHandedOne || rules.isRouter?.(origin) ? [''] : []));
    return mounts.length > 0 && own.length > 0 ? under(mounts, own) : [...own];
  };
  const prefixesOf = (router: Site | undefined): string[] =>
    routersBehind(router, rules).flatMap((origin) => {
      if (open.has(origin) || ++steps > MOST_STEPS) return [];
      open.add(origin);
      const prefixes = prefixesOfOrigin(origin);
      open.delete(origin);
      return prefixes;
    });
  return (router) => {
    steps = 0;
    return prefixesOf(router);
  };
}

export function routesOfRouters(units: readonly Unit[], rules: RouterRules): ReturnType<Finder<'routes'>> {
  const calls = units.flatMap((unit) => callsIn(unit));
  const prefixesOf = prefixFinder(parentsByChild(calls, rules), rules);
  return calls.flatMap((call) => {
    const router = receiverOf(call);
    const added = (router && rules.adds(call)) ?? [];
    const prefixes = router && added.length > 0 ? prefixesOf(router) : [];
    if (prefixes.length === 0) return [];
    return added.flatMap(({ methods, paths, handler, name }) => {
      const common = { ...locationOf(call), ...handlerFields(handler), name };
      const routes = paths.flatMap((path) => joinEach(prefixes, [path])).map((path) => rules.spell(path));
      return routes.flatMap((route) => methods.map((method) => ({ method, route, ...common })));
    });
  });
}
