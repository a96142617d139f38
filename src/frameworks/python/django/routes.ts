/** Django's routes, with those of the REST framework. */
import { groupBy } from '../../../base/collections.js';
import { UNKNOWN_PART } from '../../../model/application.js';
import { childrenNamed, fileEntity, type Unit } from '../../../semantic/inference/units.js';
import { ifRead } from '../../../semantic/program.js';
import type { Finder, Framework, Project } from '../../framework.js';
import { locationOf } from '../../reading/calls.js';
import { knownTextOf, textsOf } from '../../reading/literals.js';
import { isSite } from '../../reading/origins.js';
import { handlerFields } from '../../routing/handlers.js';
import { joinPaths } from '../../routing/paths.js';
import { moduleNamed } from '../modules.js';
import { settingsNamed, withSettings } from './settings.js';
import { endpointsFrom, type Walk } from './urls.js';
import type { Endpoint } from './viewsets.js';

/** For all walks together. It is enough for some ten thousand patterns, and ends a crafted lattice of includes. */
const MOST_STEPS = 30_000;

interface Tree {
  unit: Unit;
  walk: Walk;
  endpoints: Endpoint[];
}

function treeOf(unit: Unit, project: Project, budget: Walk['budget']): Tree {
  const walk: Walk = {
    units: project.units(),
    unitOf: (file) => ifRead(undefined, () => project.units([file])[0]),
    reached: new Set(),
    hasComputedInclude: false,
    budget,
  };
  const lists = childrenNamed(fileEntity(unit), 'urlpatterns');
  return { unit, walk, endpoints: lists.flatMap((patterns) => endpointsFrom(patterns, walk)) };
}

function isNamedAsRoot({ program, file }: Unit): boolean {
  return settingsNamed(program, 'ROOT_URLCONF').some((setting) =>
    textsOf(setting).some((name) => moduleNamed(program.index, name, setting.unit.file) === file),
  );
}

/** Those that the settings name, and those that no other includes. Where an include is computed, these may lie under it. */
function endpointsOfRoots(project: Project): Endpoint[] {
  const modules = project.units().filter((unit) => childrenNamed(fileEntity(unit), 'urlpatterns').length > 0);
  const budget = { steps: MOST_STEPS };
  const named = modules.filter(isNamedAsRoot).map((unit) => treeOf(unit, project, budget));
  const isReached = (unit: Unit, trees: readonly Tree[]): boolean =>
    trees.some((tree) => tree.unit !== unit && tree.walk.reached.has(unit));
  const others = modules
    .filter((unit) => !isNamedAsRoot(unit) && !isReached(unit, named))
    .map((unit) => treeOf(unit, project, budget));
  const prefix = named.some(({ walk }) => walk.hasComputedInclude) ? `${UNKNOWN_PART}/` : '';
  const loose = others.filter(({ unit }) => !isReached(unit, others)).flatMap(({ endpoints }) => endpoints);
  return [
    ...named.flatMap(({ endpoints }) => endpoints),
    ...loose.map((each) => ({ ...each, path: prefix + each.path })),
  ];
}

/** Many sites can be moved under a prefix by a setting. Their patterns are listed as they are without one. */
function withoutOptionalPrefixes(endpoints: readonly Endpoint[]): Endpoint[] {
  return [...groupBy(endpoints, ({ at }) => at).values()].flatMap((same) => {
    const known = same.filter(({ path }) => !path.startsWith(UNKNOWN_PART));
    return known.length > 0 ? known : same;
  });
}

const routes: Finder<'routes'> = (project) =>
  withoutOptionalPrefixes(withSettings(() => endpointsOfRoots(project))).flatMap(({ path, answers, name, at }) =>
    answers.map(([method, handler]) => {
      const isModuleName = isSite(handler) && handler.expression.form === 'text';
      const fields = isModuleName ? { handlerName: knownTextOf(handler) } : handlerFields(handler);
      return { method, route: joinPaths(path), ...locationOf(at), ...fields, name };
    }),
  );

export const framework: Framework = { routes };
