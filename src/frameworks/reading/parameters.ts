/** What one call gives the parameters of its function. */
import { pairArguments } from '../../semantic/inference/signatures.js';
import { childrenOfKind, type Entity, type Site, siteAt } from '../../semantic/inference/units.js';
import type { CallSite } from './calls.js';
import { isEntity, withShortcut } from './origins.js';

export type Bindings = ReadonlyMap<Entity, Site>;

/** One that gets no argument has its default. */
export function argumentsByParameter(call: CallSite, callee: Entity): Bindings {
  const defaults = childrenOfKind(callee, 'parameter').flatMap((parameter): [Entity, Site][] =>
    parameter.value === undefined ? [] : [[parameter, siteAt(callee.unit, parameter.value)]],
  );
  const given = pairArguments({ entity: callee, bindings: { types: new Map() } }, call.expression);
  return new Map([...defaults, ...given.map(([parameter, id]): [Entity, Site] => [parameter, siteAt(call.unit, id)])]);
}

/** While `read` runs, each parameter stands for what it is bound to. */
export function withBindings<Result>(bindings: Bindings, read: () => Result): Result {
  return withShortcut((origin) => [(isEntity(origin) && bindings.get(origin)) || []].flat(), read);
}
