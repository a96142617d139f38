import { isInside } from '../../../base/paths.js';
import { ANY_METHOD } from '../../../model/application.js';
import { type Entity, is, type Site } from '../../../semantic/inference/units.js';
import type { FoundRoute, Framework, Project } from '../../framework.js';
import {
  annotationsOf,
  argumentOf,
  argumentsOf,
  labelledArgumentOf,
  lastNameOf,
  locationOf,
} from '../../reading/calls.js';
import { allTextsOf, textOf } from '../../reading/literals.js';
import { declarationsAt } from '../../reading/origins.js';
import { isFromPackage } from '../../reading/packages.js';
import { memberNamed, typesIn } from '../../reading/types.js';
import { routesOfControllers } from '../../routing/controllers.js';
import { handlerAt } from '../../routing/handlers.js';
import { fromBraces, HTTP_METHODS, joinPaths } from '../../routing/paths.js';
import type { Added } from '../../routing/routers.js';
import { classCalled, INVOKED, methodFields } from '../classes.js';
import { type Prefixes, type RouteFiles, readRouteFiles } from './route-files.js';

/** A parameter may have its pattern and its default beside it, as in `{page<\d+>?1}`. */
function spell(path: string): string {
  return fromBraces(path.replace(/<[^<>]*>/g, '').replace(/\{!?(\w+)\?[^{}]*\}/g, '{$1?}'));
}

function upperOrAny(methods: readonly string[]): string[] {
  return methods.length > 0 ? methods.map((method) => method.toUpperCase()) : [ANY_METHOD];
}

/** OpenAPI's attributes are also named after methods. A comment loses the qualifier, but there they label their path. */
function isRouting(attribute: Site | undefined): boolean {
  return argumentsOf(attribute).length > 0 || isFromPackage(attribute, 'FOS') || declarationsAt(attribute).length > 0;
}

function declaredBy(attribute: Site | undefined): Omit<Added, 'handler'> | undefined {
  const verb = lastNameOf(attribute).toUpperCase();
  if (verb !== 'ROUTE' && !(HTTP_METHODS.includes(verb) && isRouting(attribute))) return undefined;
  const path = argumentOf(attribute, 0, 'path');
  const methods = verb === 'ROUTE' ? upperOrAny(allTextsOf(labelledArgumentOf(attribute, 'methods'))) : [verb];
  return { methods, paths: path ? allTextsOf(path) : [''], name: textOf(argumentOf(attribute, 1, 'name')) };
}

/** The narrowest import counts: it takes the place of a wider one's routes, which have the same names. */
function importsOf({ unit: { file } }: Entity, { imports }: RouteFiles): Prefixes[] {
  const around = imports.filter(({ of }) => of === file.path || isInside(file.path, of));
  const narrowest = Math.max(...around.map(({ of }) => of.length));
  return around.length > 0 ? around.filter(({ of }) => of.length === narrowest) : [{ path: '', name: '' }];
}

/** The route of a class is a prefix, unless no method has one and the class can be called. */
function routesOfClass(type: Entity, imported: Prefixes): readonly FoundRoute[] {
  const attributes = annotationsOf(type, 'Route');
  const own = declaredBy(attributes[0]);
  const routes = routesOfControllers([type], {
    prefixesOf: () => own?.paths ?? [''],
    adds(attribute) {
      const added = declaredBy(attribute);
      return added && { ...added, name: added.name && imported.name + (own?.name ?? '') + added.name };
    },
    spell: (prefix, path) => spell(joinPaths(imported.path, prefix + path)),
  });
  const invoked = memberNamed(type, INVOKED);
  if (routes.length > 0 || !invoked) return routes;
  return attributes.flatMap((attribute) => {
    const { methods = [], paths = [], name } = declaredBy(attribute) ?? {};
    const common = { ...locationOf(attribute), handler: handlerAt(invoked), name: name && imported.name + name };
    return paths.flatMap((path) =>
      methods.map((method) => ({ ...common, method, route: spell(joinPaths(imported.path, path)) })),
    );
  });
}

function routesIn(project: Project): readonly FoundRoute[] {
  const routeFiles = readRouteFiles(project);
  const units = project.units(project.files.filter(({ language }) => language === 'php'));
  const classes = units.flatMap(typesIn).filter((type) => !is(type, 'abstract'));
  const written = routeFiles.routes.flatMap(({ paths, methods, controller, ...common }) => {
    const [from] = project.units([project.index.files.get(common.path) ?? []].flat());
    const [type, method = INVOKED] = controller?.split(/::?/) ?? [];
    const fields = from && type ? methodFields(from, classCalled(from, type), method) : {};
    return paths.flatMap((path) =>
      upperOrAny(methods).map((each) => ({ ...common, ...fields, method: each, route: spell(path) })),
    );
  });
  return [
    ...written,
    ...classes.flatMap((type) => importsOf(type, routeFiles).flatMap((each) => routesOfClass(type, each))),
  ];
}

export const framework: Framework = { routes: routesIn };
