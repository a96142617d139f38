/** The options by which an application changes how the names of its controllers and actions stand in a path. */
import { siteAt, type Unit } from '../../../semantic/inference/units.js';
import { argumentOf, callsIn, lastNameOf } from '../../reading/calls.js';
import { snakeCase } from '../../reading/inflection.js';
import { isTrue } from '../../reading/literals.js';

export type NameSpeller = (name: string) => string;

function asksForLowerCase(unit: Unit): boolean {
  return unit.code.assignments.some(
    ({ target, value }) => lastNameOf(siteAt(unit, target)) === 'LowercaseUrls' && isTrue(siteAt(unit, value)),
  );
}

/** A transformer is the application's own code, so only its name can show what it does. */
function asksForHyphens(unit: Unit): boolean {
  return callsIn(unit, ['RouteTokenTransformerConvention']).some((call) =>
    /slug|kebab/i.test(lastNameOf(argumentOf(call, 0))),
  );
}

export function nameSpellerOf(units: readonly Unit[]): NameSpeller {
  if (units.some(asksForHyphens)) return (name) => snakeCase(name).replaceAll('_', '-');
  return units.some(asksForLowerCase) ? (name) => name.toLowerCase() : (name) => name;
}
