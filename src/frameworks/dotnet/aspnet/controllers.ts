import { ANY_METHOD } from '../../../model/application.js';
import { partsOf } from '../../../semantic/inference/hierarchy.js';
import { childrenOfKind, type Entity, is, type Unit } from '../../../semantic/inference/units.js';
import { ifRead } from '../../../semantic/program.js';
import type { FoundRoute } from '../../framework.js';
import { argumentOf, locationOf } from '../../reading/calls.js';
import { textOf } from '../../reading/literals.js';
import { extendsNamed, lineageOf, methodsOf, typesIn, withOverridden } from '../../reading/types.js';
import { handlerAt } from '../../routing/handlers.js';
import { fromBraces, joinPaths, withoutFinalSlash } from '../../routing/paths.js';
import { attributesNamed, type RouteAttribute, routeAttributesOf } from './attributes.js';
import { type Convention, conventionsIn, pathsByConvention, type RouteValues } from './conventional.js';
import { type NameSpeller, nameSpellerOf } from './spelling.js';

const FILTER_HOOK = /^(?:Dispose|On(?:Action|Result)Execut\w+)$/;

/** An attribute may stand on any part of a partial class. */
function partsWithAncestors(type: Entity): Entity[] {
  const parts = ifRead([type], () => partsOf(type));
  return [...new Set([...parts, ...parts.flatMap(lineageOf)])];
}

function isController(type: Entity): boolean {
  if (is(type, 'abstract') || is(type, 'interface') || childrenOfKind(type, 'type-parameter').length > 0) return false;
  const isMarked = (...names: string[]): boolean =>
    partsWithAncestors(type).some((each) => attributesNamed(each, ...names).length > 0);
  const isOne =
    type.name.endsWith('Controller') ||
    extendsNamed(type, 'Controller', 'ControllerBase') ||
    isMarked('ApiController', 'Controller');
  return isOne && !isMarked('NonController');
}

function isAction(method: Entity, type: Entity): boolean {
  const isOther = (['static', 'constructor', 'getter', 'operator'] as const).some((modifier) => is(method, modifier));
  const isHidden = withOverridden(method, type).some((each) => attributesNamed(each, 'NonAction').length > 0);
  return is(method, 'public') && !isOther && !isHidden && !FILTER_HOOK.test(method.name);
}

function valuesOf(type: Entity, method: Entity): RouteValues {
  const stated = (entities: readonly Entity[], name: string): string | undefined =>
    textOf(argumentOf(entities.flatMap((each) => attributesNamed(each, name))[0], 0));
  return {
    area: stated(partsWithAncestors(type), 'Area') ?? '',
    controller: type.name.replace(/Controller$/, ''),
    action: stated([method], 'ActionName') ?? method.name.replace(/Async$/, ''),
  };
}

/** Each template is a route. Attributes with none give their methods to those that name none, or else are one route together. */
function selectorsOf(attributes: readonly RouteAttribute[]): Partial<RouteAttribute>[] {
  const templated = attributes.filter(({ template }) => template !== undefined);
  const silent = attributes.filter(({ template }) => template === undefined);
  const methods = silent.flatMap((each) => each.methods);
  const selectors = templated.map((each) => (each.methods.length > 0 ? each : { ...each, methods }));
  const isSilentUsed =
    templated.some((each) => each.methods.length === 0) || (silent.length === 0 && templated.length > 0);
  return isSilentUsed ? selectors : [...selectors, { ...silent[0], methods }];
}

function pathsOf(template: string | undefined, prefixes: readonly string[]): string[] {
  if (template !== undefined && (/^~?\//.test(template) || prefixes.length === 0)) return [template];
  return prefixes.map((prefix) => joinPaths(prefix.replace(/^~/, ''), template ?? ''));
}

function routesOfController(
  type: Entity,
  conventions: readonly Convention[],
  spell: NameSpeller,
): readonly FoundRoute[] {
  const nearest = (entities: readonly Entity[]): RouteAttribute[] =>
    entities.map(routeAttributesOf).find((each) => each.length > 0) ?? [];
  const prefixes = nearest(partsWithAncestors(type)).flatMap(({ template }) => template ?? []);
  const isMvc =
    prefixes.length > 0 ||
    extendsNamed(type, 'Controller', 'ControllerBase') ||
    type.unit.file.path.includes('Controllers/');
  return methodsOf(type)
    .filter((method) => isAction(method, type))
    .flatMap((method) => {
      const values = valuesOf(type, method);
      const handler = handlerAt(method);
      return selectorsOf(nearest(withOverridden(method, type))).flatMap(({ site, template, methods = [], name }) => {
        const attributed = pathsOf(template, prefixes);
        const paths =
          attributed.length > 0 || !isMvc ? attributed : conventions.flatMap((each) => pathsByConvention(each, values));
        const common = { ...(site ? locationOf(site) : { path: handler.path, line: handler.line }), handler, name };
        return paths
          .map((path) =>
            path
              .replace(/^~/, '')
              .replace(/\[(area|controller|action)\]/gi, (_, key: string) =>
                spell(values[key.toLowerCase() as keyof RouteValues]),
              ),
          )
          .map((path) => withoutFinalSlash(fromBraces(joinPaths(path))))
          .flatMap((route) =>
            (methods.length > 0 ? methods : [ANY_METHOD]).map((each) => ({ ...common, method: each, route })),
          );
      });
    });
}

export function controllerRoutes(units: readonly Unit[]): readonly FoundRoute[] {
  const [conventions, spell] = [conventionsIn(units), nameSpellerOf(units)];
  return units
    .flatMap(typesIn)
    .filter(isController)
    .flatMap((type) => routesOfController(type, conventions, spell));
}
