import { capitalized } from '../../../base/case.js';
import { appendTo } from '../../../base/collections.js';
import { ANY_METHOD } from '../../../model/application.js';
import type { Entity, Site, Unit } from '../../../semantic/inference/units.js';
import type { FoundRoute, Framework } from '../../framework.js';
import { annotationsOf, argumentsOf, callsIn, dottedNameOf, lastNameOf } from '../../reading/calls.js';
import { allTextsOf, entriesOf, entryOf, itemsOf, oneOrMany, optionOf, textOf } from '../../reading/literals.js';
import { declarationsAt, isSite, type Origin } from '../../reading/origins.js';
import { typesIn } from '../../reading/types.js';
import { routesOfControllers } from '../../routing/controllers.js';
import { HTTP_METHODS, joinPaths } from '../../routing/paths.js';
import { segmentsOf, takes } from '../../routing/segments.js';
import { spellPath } from '../servers/verbs.js';
import { type Application, applicationFinder } from './applications.js';

const METHODS: ReadonlyMap<string, string> = new Map([
  ...HTTP_METHODS.map((method): [string, string] => [capitalized(method.toLowerCase()), method]),
  ['All', ANY_METHOD],
  ['Sse', 'GET'],
]);

/** What `RouterModule.register` puts before the controllers of each module. */
function modulePrefixesIn(units: readonly Unit[]): Map<Entity, string[]> {
  const prefixes = new Map<Entity, string[]>();
  const seen = new Set<Site>();
  const visit = (route: Site, outer: string): void => {
    if (seen.has(route)) return;
    seen.add(route);
    const prefix = joinPaths(outer, textOf(entryOf(route, 'path')) ?? '');
    const named = entryOf(route, 'module') ?? route;
    const settings = isSite(named) ? declarationsAt(named).flatMap((type) => annotationsOf(type, 'Module')) : [];
    for (const controller of itemsOf(optionOf(settings[0], 'controllers')).flatMap(declarationsAt))
      appendTo(prefixes, controller, prefix);
    for (const child of itemsOf(entryOf(route, 'children'))) visit(child, prefix);
  };
  const calls = units.flatMap((unit) => callsIn(unit, ['register', 'forRoutes']));
  for (const call of calls.filter((each) => dottedNameOf(each).startsWith('RouterModule.')))
    for (const route of itemsOf(argumentsOf(call)[0])) visit(route, '');
  return prefixes;
}

function pathsOf(annotation: Site): string[] {
  const [first] = argumentsOf(annotation);
  const path = entriesOf(first).length > 0 ? entryOf(first, 'path') : first;
  return path ? allTextsOf(path) : [''];
}

/** Each as a segment of a path. A method's own go before its controller's, and those before the application's. */
function versionsOf(method: Entity, controller: Site, { versioning }: Application): string[] {
  const [own] = annotationsOf(method, 'Version').flatMap(argumentsOf);
  const given = own ?? optionOf(controller, 'version') ?? versioning?.byDefault;
  if (!versioning || !given) return [''];
  const segmentOf = (version: Origin): string =>
    isSite(version) && lastNameOf(version) === 'VERSION_NEUTRAL' ? '' : versioning.prefix + textOf(version);
  return oneOrMany(given).map(segmentOf);
}

function globalPrefixOf(method: string, path: string, { prefix, excluded }: Application): string {
  const isExcluded = excluded.some(
    (each) =>
      (each.method ?? method) === method && takes(segmentsOf(spellPath(each.path)), segmentsOf(spellPath(path))),
  );
  return isExcluded ? '' : prefix;
}

function routesOfController(
  type: Entity,
  controller: Site,
  modules: readonly string[],
  application: Application,
): readonly FoundRoute[] {
  const prefixes = modules.flatMap((prefix) => pathsOf(controller).map((path) => joinPaths(prefix, path)));
  return routesOfControllers([type], {
    // The application's parts go before the controller's, and depend on the method, so `adds` gives whole paths.
    prefixesOf: () => [''],
    adds(annotation, handler) {
      const method = METHODS.get(lastNameOf(annotation));
      if (!method) return undefined;
      const inner = prefixes.flatMap((prefix) => pathsOf(annotation).map((path) => joinPaths(prefix, path)));
      const paths = versionsOf(handler, controller, application).flatMap((version) =>
        inner.map((path) => joinPaths(globalPrefixOf(method, path, application), version, path)),
      );
      return { methods: [method], paths };
    },
    spell: (_, path) => spellPath(path),
  });
}

export const framework: Framework = {
  routes(project) {
    const units = project.units();
    const applicationsOf = applicationFinder(project.index, units);
    const modulePrefixes = modulePrefixesIn(units);
    const routesOfType = (type: Entity): readonly FoundRoute[] =>
      annotationsOf(type, 'Controller').flatMap((controller) =>
        applicationsOf(type.unit.file.path).flatMap((application) =>
          routesOfController(type, controller, modulePrefixes.get(type) ?? [''], application),
        ),
      );
    return units.flatMap(typesIn).flatMap(routesOfType);
  },
};
