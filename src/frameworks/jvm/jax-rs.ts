import { nearestAmong } from '../../languages/common/nearest.js';
import { type Entity, is, type Site } from '../../semantic/inference/units.js';
import type { FoundRoute, Framework, Project } from '../framework.js';
import { classInLiteral, inheritedAnnotationOf } from '../reading/annotations.js';
import {
  annotationsOf,
  argumentOf,
  callsIn,
  lastNameOf,
  locationOf,
  resultsOf,
  typeArgumentsOf,
} from '../reading/calls.js';
import { textOf } from '../reading/literals.js';
import { declarationsAt } from '../reading/origins.js';
import { declaredTypeOf, heirsOf, methodsOf, typesIn, withOverridden } from '../reading/types.js';
import { handlerAt } from '../routing/handlers.js';
import { fromBraces, HTTP_METHODS, joinPaths, withoutFinalSlash } from '../routing/paths.js';
import { servletMappingsIn } from './servlets.js';
import { settingOf, settingsFor } from './settings.js';

/** Resources may locate one another in a ring, or in a crafted lattice. */
const MOST_RESOURCES = 5000;
const REST_PATHS = [
  'quarkus.rest.path',
  'quarkus.resteasy.path',
  'quarkus.resteasy-reactive.path',
  'spring.jersey.application-path',
];

interface Walk {
  /** The resources on the way from the root. */
  open: readonly Entity[];
  /** Each that some method has located, as often as it has. */
  located: Entity[];
}

function pathOf(annotation: Site | undefined): string {
  return textOf(argumentOf(annotation, 0, 'value')) ?? '';
}

function isConcrete(type: Entity): boolean {
  return !is(type, 'abstract') && !is(type, 'interface');
}

/** The class that a method with a path and no HTTP method hands the request to. */
function locatedBy(method: Entity): Entity | undefined {
  const declared = declaredTypeOf(method);
  const named = [declared, declared && typeArgumentsOf(declared)[0], ...resultsOf(method).map(classInLiteral)];
  const found = named.flatMap(declarationsAt).map((each) => (is(each, 'constructor') ? (each.parent as Entity) : each));
  const type = found.find(({ kind }) => kind === 'type');
  const implementations = type && !isConcrete(type) ? heirsOf(type).filter(isConcrete) : [];
  return implementations.length === 1 ? implementations[0] : type;
}

function routesOfResource(type: Entity, prefix: string, { open, located }: Walk): readonly FoundRoute[] {
  if (open.includes(type) || located.length > MOST_RESOURCES) return [];
  return methodsOf(type).flatMap((method) => {
    // A method with any of these annotations inherits none of them.
    const annotated = withOverridden(method, type).find(
      (each) => annotationsOf(each, 'Path', ...HTTP_METHODS).length > 0,
    );
    if (!annotated) return [];
    const path = joinPaths(prefix, pathOf(annotationsOf(annotated, 'Path')[0]));
    const verbs = annotationsOf(annotated, ...HTTP_METHODS);
    const inner = verbs.length === 0 ? locatedBy(method) : undefined;
    if (inner) located.push(inner);
    if (inner) return routesOfResource(inner, path, { open: [...open, type], located });
    const route = withoutFinalSlash(fromBraces(path));
    return verbs.map((verb) => ({ method: lastNameOf(verb), route, handler: handlerAt(method), ...locationOf(verb) }));
  });
}

/** By the file that declares each. */
function applicationPaths(project: Project): Map<string, string> {
  const declared = project.units().flatMap((unit) => callsIn(unit, ['ApplicationPath', 'setUrlPattern']));
  const patterns = [
    ...declared.map((call) => [call.unit.file.path, pathOf(call)] as const),
    ...servletMappingsIn(project),
  ];
  return new Map(patterns.map(([path, pattern]) => [path, pattern.replace(/\*$/, '')]));
}

function routesIn(project: Project): readonly FoundRoute[] {
  const units = project.units();
  const applications = applicationPaths(project);
  const applicationNear = nearestAmong([...applications.keys()]);
  const annotated = units.flatMap(typesIn).filter((type) => annotationsOf(type, 'Path').length > 0);
  const classes = new Set(annotated.flatMap((type) => (isConcrete(type) ? [type] : heirsOf(type).filter(isConcrete))));
  const located: Entity[] = [];
  const roots = [...classes]
    .filter((type) => type.name !== '' && !inheritedAnnotationOf(type, 'RegisterRestClient'))
    .map((type) => {
      const { file } = type.unit;
      const settings = settingsFor(file, project);
      const context = settingOf(settings, 'quarkus.http.root-path', 'server.servlet.context-path');
      const base = settingOf(settings, ...REST_PATHS) || applications.get(applicationNear(file.path)[0] ?? '') || '';
      const own = joinPaths(pathOf(inheritedAnnotationOf(type, 'Path')));
      return {
        type,
        own,
        routes: routesOfResource(type, joinPaths(context, base, own.replace(/^\/$/, '')), { open: [], located }),
      };
    });
  // A sub-resource is often given the empty path only so that a container makes it.
  return roots.flatMap(({ type, own, routes }) => (own === '/' && located.includes(type) ? [] : routes));
}

export const framework: Framework = { routes: routesIn };
