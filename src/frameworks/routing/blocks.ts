/** Routes that nest by blocks. The code is walked from the outside in, as the framework would run it. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import { nearestAmong } from '../../languages/common/nearest.js';
import type { Route } from '../../model/application.js';
import {
  childrenOfKind,
  closest,
  type Entity,
  entityAt,
  holdsMembers,
  is,
  type Site,
  type Unit,
} from '../../semantic/inference/units.js';
import type { FoundRoute } from '../framework.js';
import {
  blockOf,
  type CallSite,
  callsIn,
  callTaking,
  lastNameOf,
  locationOf,
  receiverOf,
  scopeOf,
  sitesAt,
} from '../reading/calls.js';
import { inEachCase } from '../reading/cases.js';
import { itemsOf } from '../reading/literals.js';
import { declarationsAt } from '../reading/origins.js';
import { argumentsByParameter, type Bindings, withBindings } from '../reading/parameters.js';

/** A file, a function or a block, with what holds inside it, such as the prefix. */
export interface Opened<Scope> {
  body: Entity;
  scope: Scope;
}

export type DeclaredRoute = Omit<Route, 'framework' | 'path' | 'line'>;

export interface Step<Scope> {
  routes?: readonly DeclaredRoute[];
  opens?: readonly Opened<Scope>[];
}

/** Nothing for a call that means nothing to the framework. Its blocks and its function are then walked in the same scope. */
export type CallReader<Scope> = (call: CallSite, scope: Scope) => Step<Scope> | undefined;

/** Blocks that include one another, or a crafted lattice of them, end here. */
const DEEPEST_NESTING = 24;
const MOST_CALLS = 100_000;
const LOOP = /^(?:each|each_with_index|forEach|map)$/;

function isBody(entity: Entity): boolean {
  return entity.kind === 'file' || entity.kind === 'function' || holdsMembers(entity) || Boolean(callTaking(entity));
}

const callsByBody = memoizeWeakly((unit: Unit) => groupBy(callsIn(unit), (call) => closest(scopeOf(call), isBody)));

/** Without those in the blocks and functions inside it. */
export function callsDirectlyIn(body: Entity): CallSite[] {
  return callsByBody(body.unit).get(body) ?? [];
}

/** The block and the lambdas that are written in a call. */
export function blocksOf(call: CallSite): Entity[] {
  const lambdas = sitesAt(call.unit, call.expression.arguments).flatMap(({ unit, expression }) =>
    expression.form === 'declared' ? entityAt(unit, expression.declaration) : [],
  );
  return [...lambdas.filter(({ kind }) => kind === 'function'), blockOf(call) ?? []].flat();
}

export function opening<Scope>(call: CallSite, scope: Scope): Step<Scope> {
  return { opens: blocksOf(call).map((body) => ({ body, scope })) };
}

/** A loop over a list that is spelled out runs its block once for each item. */
function runsOf(block: Entity, call: CallSite): Bindings[] {
  const variable = childrenOfKind(block, 'parameter').find((each) => !is(each, 'receiver'));
  const items: Site[] = variable && LOOP.test(lastNameOf(call)) ? itemsOf(receiverOf(call)) : [];
  return items.length > 0 ? items.map((item) => new Map([[variable as Entity, item]])) : [new Map()];
}

/** Those with a name, at any depth. */
export function functionsIn(units: readonly Unit[]): Entity[] {
  return units.flatMap(({ entities }) => entities.filter(({ kind, name }) => kind === 'function' && name !== ''));
}

/** Inference cannot bind a function that extends the framework's own type, so the nearest of that name is taken. */
function calleesAmong(namesakes: readonly Entity[], call: CallSite): readonly Entity[] {
  const bound = namesakes.length > 0 ? declarationsAt(call) : [];
  if (bound.length > 0 || receiverOf(call)) return namesakes.filter((each) => bound.includes(each));
  const extensions = namesakes.filter((each) => is(each, 'extension'));
  const nearest = nearestAmong(extensions.map(({ unit }) => unit.file.path))(call.unit.file.path);
  const own = extensions.filter(({ unit }) => unit === call.unit);
  return own.length > 0 ? own : extensions.filter(({ unit }) => nearest.includes(unit.file.path));
}

/** `starts` are walked in their order, but for those that an earlier one has led to. Helpers are followed into `units`. */
export function routesOfBlocks<Scope>(
  units: readonly Unit[],
  starts: Iterable<Opened<Scope>>,
  readCall: CallReader<Scope>,
): FoundRoute[] {
  const functions = groupBy(functionsIn(units), ({ name }) => name);
  const routes: FoundRoute[] = [];
  const walked = new Set<Entity>();
  const open: Entity[] = [];
  let calls = 0;

  const follow = (call: CallSite, scope: Scope, bound: Bindings): void => {
    const enter = (body: Entity, given: Bindings): void => walk({ body, scope }, new Map([...bound, ...given]));
    for (const block of blocksOf(call)) for (const given of runsOf(block, call)) enter(block, given);
    for (const callee of calleesAmong(functions.get(lastNameOf(call)) ?? [], call))
      enter(callee, argumentsByParameter(call, callee));
  };
  const walk = ({ body, scope }: Opened<Scope>, bound: Bindings): void => {
    if (open.includes(body) || open.length >= DEEPEST_NESTING) return;
    open.push(body);
    walked.add(body);
    for (const call of callsDirectlyIn(body)) {
      if (calls > MOST_CALLS) break;
      const run = (): FoundRoute[] => {
        calls++;
        const step = readCall(call, scope);
        if (!step) follow(call, scope, bound);
        for (const inner of step?.opens ?? []) walk(inner, bound);
        return (step?.routes ?? []).map((route) => ({ ...route, ...locationOf(call) }));
      };
      // The walk has chosen the caller, so only loops are left to vary.
      routes.push(
        ...inEachCase(
          () => withBindings(bound, run),
          () => false,
        ),
      );
    }
    open.pop();
  };
  for (const start of starts) if (!walked.has(start.body)) walk(start, new Map());
  return routes;
}
