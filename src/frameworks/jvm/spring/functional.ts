/** Routes that a `RouterFunction` is built from, in Java's builder and in Kotlin's `router { }`. */
import type { IndexedFile } from '../../../model/repository.js';
import { contextOf } from '../../../semantic/inference/contexts.js';
import { type Site, siteAt, type Unit } from '../../../semantic/inference/units.js';
import { mentionsAny } from '../../detect.js';
import type { FoundRoute } from '../../framework.js';
import {
  argumentsOf,
  type CallSite,
  chainAfter,
  chainUpTo,
  isCall,
  lastNameOf,
  receiverOf,
} from '../../reading/calls.js';
import { knownTextOf } from '../../reading/literals.js';
import type { Origin } from '../../reading/origins.js';
import { blocksOf, functionsIn, opening, routesOfBlocks, type Step } from '../../routing/blocks.js';
import { handlerFields } from '../../routing/handlers.js';
import { HTTP_METHODS, joinPaths } from '../../routing/paths.js';

type Speller = (file: IndexedFile, path: string) => string;

/** A string, or a predicate such as `path("/a").and(…)`. */
function pathIn(predicate: Site | undefined): string {
  const call = chainUpTo(predicate).find((each) => lastNameOf(each) === 'path');
  return knownTextOf(call ? argumentsOf(call)[0] : predicate) ?? '';
}

/** In `route(GET("/a").and(…), handler)`, the handler belongs to the call around. */
function handlerOf(call: CallSite): Origin | undefined {
  const own = blocksOf(call).at(-1) ?? argumentsOf(call).slice(1).at(-1);
  const context = contextOf(chainAfter(call).at(-1) ?? call);
  const outer = context?.role === 'argument' ? siteAt(call.unit, context.call) : undefined;
  return own ?? (isCall(outer) ? argumentsOf(outer).at(-1) : undefined);
}

function readCall(call: CallSite, prefix: string, spell: Speller): Step<string> | undefined {
  const name = lastNameOf(call);
  const [first] = argumentsOf(call);
  if (name === 'nest' || (name === 'path' && blocksOf(call).length > 0))
    return opening(call, joinPaths(prefix, pathIn(first ?? receiverOf(call))));
  if (!HTTP_METHODS.includes(name)) return undefined;
  const route = spell(call.unit.file, joinPaths(prefix, pathIn(first)));
  return { routes: [{ method: name, route, ...handlerFields(handlerOf(call)) }] };
}

export function functionalRoutes(all: readonly Unit[], spell: Speller): FoundRoute[] {
  const units = all.filter(({ file }) => mentionsAny(file, ['RouterFunction', 'router', 'coRouter']));
  const functions = functionsIn(units);
  const starts = functions.map((body) => ({ body, scope: '' }));
  return routesOfBlocks(units, starts, (call, prefix) => readCall(call, prefix, spell));
}
