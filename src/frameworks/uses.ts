/** The references that frameworks make, and no rule of a language shows. */
import { memoizeWeakly } from '../base/collections.js';
import type { FrameworkUse, Request, Route } from '../model/application.js';
import type { Index } from '../model/repository.js';
import type { SemanticContext } from '../semantic/program.js';
import { findInApplication, TOLERANT } from './application.js';
import { placeOfTarget } from './reading/places.js';
import { type Match, requestMatcher } from './routing/matching.js';
import { usesOfRouteNames } from './routing/names.js';

export interface MatchedRequest extends Match {
  request: Request;
}

/** Tests count too: a test that asks for a URL runs its handler. */
const EVERYWHERE = { ...TOLERANT, all: true };

/** Each request of a client, with each of the routes that it may reach. */
export async function requestsTo(context: SemanticContext, routes: readonly Route[]): Promise<MatchedRequest[]> {
  if (routes.length === 0) return [];
  const match = requestMatcher(routes);
  const requests = await findInApplication(context, 'requests', EVERYWHERE);
  return requests.flatMap((request) => match(request).map((found) => ({ ...found, request })));
}

async function findUses(context: SemanticContext): Promise<FrameworkUse[]> {
  const routes = await findInApplication(context, 'routes', TOLERANT);
  const declarations = routes.flatMap(({ path, line, handler }) =>
    handler && (handler.qualifiedName !== undefined || handler.path !== path)
      ? { path, line, target: placeOfTarget(handler), runs: false }
      : [],
  );
  const calls = (await requestsTo(context, routes)).flatMap(({ request: { path, line }, route: { handler }, guess }) =>
    handler ? { path, line, target: placeOfTarget(handler), runs: true, guess } : [],
  );
  return [
    ...(await findInApplication(context, 'uses', EVERYWHERE)),
    ...declarations,
    ...calls,
    ...usesOfRouteNames(context, routes),
  ];
}

const knownUses = memoizeWeakly((_index: Index): { uses?: Promise<FrameworkUse[]> } => ({}));

/** What each framework gives as `uses`, each route's declaration, and each request for a route, by URL or name. May repeat. */
export function frameworkUsesOf(context: SemanticContext): Promise<readonly FrameworkUse[]> {
  const known = knownUses(context.index);
  known.uses ??= findUses(context);
  return known.uses;
}
