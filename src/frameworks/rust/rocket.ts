import type { Finder, Framework } from '../framework.js';
import { argumentsOf, callsIn } from '../reading/calls.js';
import { inEachCase } from '../reading/cases.js';
import { itemsOf, textsOf } from '../reading/literals.js';
import { startedByAnnotation } from '../reading/started.js';
import { withoutFinalSlash } from '../routing/paths.js';
import { routesDeclaredAt, routesUnder, withUnregistered } from './attributes.js';

/** For `/carts/<id>`, `/<rest..>` and `/carts?<page>`. */
function spell(path: string): string {
  const named = path
    .replace(/(?<!\{)\?.*/, '')
    .replace(/<(\w+)(\.\.)?>/g, (_, name, rest) => `{${rest ? '*' : ''}${name}}`);
  return withoutFinalSlash(named);
}

const routes: Finder<'routes'> = (project) => {
  const units = project.units();
  const mounted = units
    .flatMap((unit) => callsIn(unit, ['mount']))
    .flatMap((call) =>
      inEachCase(() => {
        const [base, list] = argumentsOf(call);
        const added = itemsOf(list).flatMap(routesDeclaredAt);
        return textsOf(base).flatMap((prefix) => routesUnder(prefix, added, spell));
      }),
    );
  return withUnregistered(mounted, units, spell);
};

export const framework: Framework = { routes, started: (project) => startedByAnnotation(project.units(), /^launch$/) };
