/** What the routers that follow Express have in common. */
import { ANY_METHOD, UNKNOWN_PART } from '../../../model/application.js';
import type { Site } from '../../../semantic/inference/units.js';
import { argumentsOf, type CallSite, computedNameOf, lastNameOf } from '../../reading/calls.js';
import { allTextsOf, itemsOf, textsOf } from '../../reading/literals.js';
import { isEntity, isSite, type Origin, originsOf } from '../../reading/origins.js';
import { isFromPackage } from '../../reading/packages.js';
import { declaredTypeOf } from '../../reading/types.js';
import { fromColons, HTTP_METHODS, withoutFinalSlash } from '../../routing/paths.js';
import type { Mount } from '../../routing/routers.js';

const OTHER_VERBS: ReadonlyMap<string, string> = new Map([
  ['ALL', ANY_METHOD],
  ['DEL', 'DELETE'],
  ['WS', 'WS'],
  // The method of `app[name](…)` may be any, until the row that gives it is known.
  [UNKNOWN_PART, ANY_METHOD],
]);

export function methodsNamed(names: readonly string[]): string[] {
  const verbs = names.map((name) => name.toUpperCase());
  return verbs.flatMap((verb) => (HTTP_METHODS.includes(verb) ? verb : (OTHER_VERBS.get(verb) ?? [])));
}

/** For `app.get(…)` and `app[row.method](…)`. */
export function methodsOfVerb(call: CallSite): string[] {
  const computed = computedNameOf(call);
  return methodsNamed(computed ? textsOf(computed) : [lastNameOf(call)]);
}

/** Tells a path, even one that is computed, from a function or a router. */
export function isPath(given: Site | undefined): boolean {
  if (allTextsOf(given).some((text) => text !== UNKNOWN_PART)) return true;
  const isPattern = (origin: Origin): boolean => isSite(origin) && lastNameOf(origin) === 'RegExp';
  return /(?:path|prefix|url|base|root)$/i.test(lastNameOf(given)) || originsOf(given).some(isPattern);
}

/** In a list, the others are middleware. */
export function lastHandlerOf(given: Site | undefined): Site | undefined {
  return itemsOf(given).at(-1) ?? given;
}

/** For `use('/carts', guard, carts)`, where the path may be left out. */
export function mountsOfUse(call: CallSite): Mount[] {
  const given = argumentsOf(call);
  const prefixes = given.length > 1 && isPath(given[0]) ? allTextsOf(given[0]) : [''];
  return given.map((child) => ({ child, prefixes }));
}

/** A parameter or a field that is declared with one of a package's types. */
export function hasTypeFrom(origin: Origin, type: RegExp, ...packages: string[]): boolean {
  const declared = isEntity(origin) ? declaredTypeOf(origin) : undefined;
  return type.test(lastNameOf(declared)) && isFromPackage(declared, ...packages);
}

export function isUntypedParameter(origin: Origin, ...names: string[]): boolean {
  return isEntity(origin) && origin.kind === 'parameter' && origin.type === undefined && names.includes(origin.name);
}

/** Express 5 puts what may be absent in braces: `/carts{/:id}` and `/{*rest}`. */
export function spellPath(path: string): string {
  const plain = path
    .replace(/\{(\/?\*\w+)\}/g, '$1')
    .replace(/\{([/.]?:\w+)\}/g, '$1?')
    .replaceAll('(.*)', '*')
    .replace(/(:\w+)\*(?=\w)/g, '$1');
  return withoutFinalSlash(fromColons(plain));
}
