import { foldName } from '../../../base/case.js';
import { lazy, memoize } from '../../../base/collections.js';
import { ANY_METHOD } from '../../../model/application.js';
import type { IndexedFile } from '../../../model/repository.js';
import { type Entity, is, type Site } from '../../../semantic/inference/units.js';
import type { FoundRoute, Framework, Project } from '../../framework.js';
import { composedOf, inheritedAnnotationOf } from '../../reading/annotations.js';
import { argumentsOf, labelledArgumentOf, lastNameOf } from '../../reading/calls.js';
import { allTextsOf, itemsOf } from '../../reading/literals.js';
import { typesIn } from '../../reading/types.js';
import { routesOfControllers } from '../../routing/controllers.js';
import { handlerAt } from '../../routing/handlers.js';
import { fromBraces, HTTP_METHODS, joinPaths } from '../../routing/paths.js';
import type { Added } from '../../routing/routers.js';
import { generatedOverridesOf, operationsIn } from '../operations.js';
import { settingOf, settingsFor, withSettings } from '../settings.js';
import { functionalRoutes } from './functional.js';

const MAPPING = /^(Request|Get|Post|Put|Patch|Delete)Mapping$|^(Http|Get|Post|Put|Patch|Delete)Exchange$/;
const CONTROLLERS = ['Controller', 'RestController', 'RepositoryRestController', 'BasePathAwareController'];

/** Kotlin gives several as arguments, and Java as an array. */
function pathsOf(mapping: Site | undefined): string[] {
  const named = labelledArgumentOf(mapping, 'value', 'path', 'url');
  const paths = (named ? [named] : argumentsOf(mapping)).flatMap((each) => allTextsOf(each));
  return paths.length > 0 ? paths : [''];
}

function methodsOf(mapping: Site): string[] {
  const verb = /^[A-Z][a-z]+/.exec(lastNameOf(mapping))?.[0].toUpperCase() ?? '';
  if (HTTP_METHODS.includes(verb)) return [verb];
  const given = labelledArgumentOf(mapping, 'method');
  const listed = [given, ...itemsOf(given)].map(lastNameOf).filter((name) => HTTP_METHODS.includes(name));
  return listed.length > 0 ? listed : [ANY_METHOD];
}

/** The repository's own annotation takes the method from the mapping that it is composed of, and may give the path. */
function declaredBy(annotation: Site): Omit<Added, 'handler'> | undefined {
  const mapping = composedOf(annotation).find((each) => MAPPING.test(lastNameOf(each)));
  const paths = pathsOf(annotation);
  return mapping && { methods: methodsOf(mapping), paths: paths.some(Boolean) ? paths : pathsOf(mapping) };
}

function isController(type: Entity): boolean {
  if (is(type, 'abstract') || is(type, 'interface') || inheritedAnnotationOf(type, 'FeignClient')) return false;
  return inheritedAnnotationOf(type, ...CONTROLLERS, 'RequestMapping') !== undefined;
}

function prefixesOf(type: Entity): string[] {
  return pathsOf(inheritedAnnotationOf(type, 'RequestMapping', 'HttpExchange'));
}

function routesIn(project: Project): readonly FoundRoute[] {
  const settingsOf = memoize((file: IndexedFile) => settingsFor(file, project));
  const spell = (file: IndexedFile, ...parts: string[]): string => {
    const settings = settingsOf(file);
    const context = settingOf(
      settings,
      'server.servlet.context-path',
      'server.context-path',
      'spring.webflux.base-path',
    );
    const path = joinPaths(
      context,
      settingOf(settings, 'spring.mvc.servlet.path'),
      ...parts.map((part) => withSettings(part, settings)),
    );
    return fromBraces(path)
      .replace(/\*\*$/, '{*path}')
      .replace(/(?<=\/)\*(?=\/|$)/g, '{any}');
  };
  const units = project.units();
  const controllers = units.flatMap(typesIn).filter(isController);
  const annotated = routesOfControllers(controllers, {
    prefixesOf,
    adds: declaredBy,
    spell: (prefix, path, { type }) => spell(type.unit.file, prefix, path),
  });
  const operations = lazy(() => operationsIn(project));
  const generated = controllers.flatMap((type) =>
    generatedOverridesOf(type).flatMap((method) => {
      const [operation, handler] = [operations().get(foldName(method.name)), handlerAt(method)];
      const isAnnotated = annotated.some(
        (route) => route.handler?.line === handler.line && route.path === handler.path,
      );
      if (!operation || isAnnotated) return [];
      const common = { method: operation.method, handler, path: handler.path, line: handler.line };
      return prefixesOf(type).map((prefix) => ({ ...common, route: spell(type.unit.file, prefix, operation.path) }));
    }),
  );
  return [...annotated, ...generated, ...functionalRoutes(units, spell)];
}

export const framework: Framework = { routes: routesIn };
