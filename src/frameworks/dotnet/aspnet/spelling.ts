/** The options by which an application changes how the names of its controllers and actions stand in a path. */

import { snakeCase } from '../../../base/case.js';
import type { Unit } from '../../../semantic/inference/units.js';
import { argumentOf, callsIn, lastNameOf } from '../../reading/calls.js';
import { switchesOn } from '../../reading/literals.js';

export type NameSpeller = (name: string) => string;

/** A transformer is the application's own code, so only its name can show what it does. */
function asksForHyphens(unit: Unit): boolean {
  return callsIn(unit, ['RouteTokenTransformerConvention']).some((call) =>
    /slug|kebab/i.test(lastNameOf(argumentOf(call, 0))),
  );
}

export function nameSpellerOf(units: readonly Unit[]): NameSpeller {
  if (units.some(asksForHyphens)) return (name) => snakeCase(name).replaceAll('_', '-');
  return units.some((unit) => switchesOn(unit, 'LowercaseUrls')) ? (name) => name.toLowerCase() : (name) => name;
}
