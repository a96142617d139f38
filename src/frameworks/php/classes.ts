/** PHP's ways to name a class or a method. */
import type { Route } from '../../model/application.js';
import type { Site, Unit } from '../../semantic/inference/units.js';
import type { NestedTarget } from '../../semantic/targets.js';
import { lastNameOf, mentionOf } from '../reading/calls.js';
import { knownTextOf } from '../reading/literals.js';
import { methodHandler, type TypeFinder, typeFinder } from '../reading/named-types.js';
import { isEntity, isSite, type Origin, originsOf } from '../reading/origins.js';

export const INVOKED = '__invoke';

const phpClassNamed: TypeFinder = typeFinder('php', ({ symbol }, { namespaces = [''] }) =>
  namespaces.map((namespace) => `${namespace}\\${symbol.name}`),
);

export interface NamedClass {
  name: string;
  /** Absent if it lies outside the repository. */
  target?: NestedTarget;
}

export function classCalled(from: Unit, written: string, namespace: string = ''): NamedClass {
  const name = written.split('\\').at(-1) ?? written;
  return { name, target: phpClassNamed(from, `${namespace}\\${written}`) ?? phpClassNamed(from, written) };
}

/** For `Cart::class`, and for a string, which is looked for in `namespace` first. */
export function classAt(from: Unit, given: Origin | undefined, namespace?: string): NamedClass | undefined {
  const written = knownTextOf(given);
  if (written !== undefined) return classCalled(from, written, namespace);
  const [origin] = originsOf(given);
  if (isEntity(origin)) return origin.kind === 'type' ? { name: origin.name, target: origin.target } : undefined;
  return isClassName(origin) ? { name: lastNameOf(origin) } : undefined;
}

function isClassName(origin: Origin | undefined): origin is Site {
  return isSite(origin) && mentionOf(origin)?.expression.use === 'type';
}

export function methodFields(
  from: Unit,
  { name, target }: NamedClass,
  method: string,
): Pick<Route, 'handler' | 'handlerName'> {
  const handler = methodHandler(from, target, method);
  return handler ? { handler } : { handlerName: `${name}::${method}` };
}
