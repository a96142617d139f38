/** From what a route is given to the code that answers it. */
import type { Handler, Route } from '../../model/application.js';
import type { Entity } from '../../semantic/inference/units.js';
import { targetAround } from '../../semantic/targets.js';
import { argumentsOf, dottedNameOf, isCall, lastNameOf, receiverOf } from '../reading/calls.js';
import { type Nesting, nestingUpTo } from '../reading/nesting.js';
import { declarationsAt, isEntity, isSite, type Origin, originsOf } from '../reading/origins.js';
import { placeOf } from '../reading/types.js';

const DEEPEST_WRAPPER = 4;

/** A function with no name may lie in the value of a constant, which is no scope and still its symbol. */
export function handlerAt(entity: Entity): Handler {
  const { path, qualifiedName = targetAround(entity.unit.file, entity.line)?.qualifiedName } = placeOf(entity);
  return { path, qualifiedName: entity.kind === 'file' ? undefined : qualifiedName, line: entity.line };
}

/** A wrapper such as `requireLogin(show)` stands for what it wraps, and a factory such as `show(db)` for itself. */
function declarationFor(given: Origin, nesting: Nesting = nestingUpTo(DEEPEST_WRAPPER)): Entity | undefined {
  const origins = originsOf(given, { results: false });
  const written = origins.filter(isEntity).find(({ kind }) => kind === 'function' || kind === 'type');
  const named = isSite(given) && !isCall(given) ? declarationsAt(given).find(({ target }) => target) : undefined;
  const call = origins.filter(isSite).find(isCall);
  if (written?.target) return written;
  const deeper = nesting.deeper();
  if (named || !call || !deeper) return named ?? written;
  const inner = lastNameOf(call) === 'bind' ? [receiverOf(call)] : argumentsOf(call).reverse();
  const wrapped = inner.flatMap((each) => (each && declarationFor(each, deeper)) ?? []);
  return wrapped.find(({ kind }) => kind === 'function') ?? declarationsAt(call)[0];
}

export function handlerFields(given: Origin | undefined): Pick<Route, 'handler' | 'handlerName'> {
  const declaration = given && (isEntity(given) ? given : declarationFor(given));
  if (declaration) return { handler: handlerAt(declaration) };
  return { handlerName: (isSite(given) && dottedNameOf(given)) || undefined };
}
