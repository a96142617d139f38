/** Variables of the environment that are read through pydantic's settings, django-environ, environs, decouple or Starlette. */
import type { EnvUse } from '../../model/application.js';
import { type Entity, type Site, siteAt } from '../../semantic/inference/units.js';
import type { Finder, Framework } from '../framework.js';
import {
  argumentOf,
  argumentsOf,
  type CallSite,
  callsIn,
  isCall,
  labelledArgumentOf,
  lastNameOf,
  locationOf,
  receiverOf,
} from '../reading/calls.js';
import { entryOf, isTrue, knownTextOf } from '../reading/literals.js';
import { type Nesting, nestingUpTo } from '../reading/nesting.js';
import { isSite, type Origin, originsOf } from '../reading/origins.js';
import { isFromPackage } from '../reading/packages.js';
import { declaredTypeOf, lineageOf, memberNamed, typesIn } from '../reading/types.js';
import {
  attributeOf,
  classAt,
  classOptionOf,
  foreignBasesOf,
  membersOfClasses,
  ownAttributeOf,
  valueOfAttribute,
} from './classes.js';

const DEEPEST_NESTING = 3;
/** What django-environ reads when it is given no name. */
const DEFAULT_NAMES = new Map(
  Object.entries({ db: 'DATABASE', cache: 'CACHE', email: 'EMAIL', search: 'SEARCH' }).flatMap(([method, name]) => [
    [method, `${name}_URL`],
    [`${method}_url`, `${name}_URL`],
  ]),
);

/** From `model_config`, the class's keywords, or the `Config` class of pydantic 1. */
function configOf(type: Entity, name: string): Origin | undefined {
  const inClass = (each: Entity): Origin | undefined => {
    const config = ownAttributeOf(each, 'model_config');
    return labelledArgumentOf(config, name) ?? entryOf(config, name) ?? classOptionOf(each, name);
  };
  return lineageOf(type).map(inClass).find(Boolean) ?? attributeOf(memberNamed(type, 'Config'), name);
}

function aliasesOf(field: Entity): string[] {
  const alias = ['validation_alias', 'env', 'alias']
    .map((label) => labelledArgumentOf(valueOfAttribute(field), label))
    .find(Boolean);
  const choices = lastNameOf(alias) === 'AliasChoices' ? argumentsOf(alias) : [alias];
  return choices.flatMap((each) => knownTextOf(each) ?? []);
}

function isSettings(type: Entity | undefined): type is Entity {
  return type !== undefined && foreignBasesOf(type).includes('BaseSettings');
}

function variablesOfFields(type: Entity, prefix: string, delimiter: string | undefined, nesting: Nesting): EnvUse[] {
  const isField = ({ kind, name, type: declared, target }: Entity): boolean =>
    kind === 'variable' &&
    declared !== undefined &&
    !/^(?:_|model_config$)/.test(name) &&
    !target?.symbol.type?.includes('ClassVar');
  return membersOfClasses(lineageOf(type))
    .filter(isField)
    .flatMap((field): EnvUse[] => {
      const inner = classAt(declaredTypeOf(field));
      const isModel = inner && foreignBasesOf(inner).some((base) => base === 'BaseModel' || base === 'BaseSettings');
      const deeper = isModel && delimiter && nesting.deeper();
      if (deeper) return variablesOfFields(inner, prefix + field.name + delimiter, delimiter, deeper);
      // Settings inside settings read their own variables.
      if (isSettings(inner)) return [];
      const aliases = aliasesOf(field).map((alias) => (nesting.depth > 0 ? prefix + alias : alias));
      return (aliases.length > 0 ? aliases : [prefix + field.name]).map((name) => ({
        name,
        kind: 'read',
        ...locationOf(field),
      }));
    });
}

function variablesOfSettings(type: Entity): EnvUse[] {
  const [prefix = '', delimiter] = ['env_prefix', 'env_nested_delimiter'].map((name) =>
    knownTextOf(configOf(type, name)),
  );
  const variables = variablesOfFields(type, prefix, delimiter, nestingUpTo(DEEPEST_NESTING));
  return isTrue(configOf(type, 'case_sensitive'))
    ? variables
    : variables.map((each) => ({ ...each, name: each.name.toUpperCase() }));
}

function isReader(site: Site | undefined): boolean {
  const origins = originsOf(site, { results: false }).filter(isSite);
  return origins.some(
    (each) =>
      /Env$|[Cc]onfig$/.test(lastNameOf(each)) &&
      isFromPackage(each, 'environ', 'environs', 'decouple', 'starlette.config'),
  );
}

/** `env('DEBUG')`, `env.bool('DEBUG')` and `config('DEBUG')`. */
function variableReadBy(call: CallSite): EnvUse[] {
  const written = argumentOf(call, 0, 'var', 'name');
  const name = written ? knownTextOf(written) : DEFAULT_NAMES.get(lastNameOf(call));
  if (!name || !/^[A-Z_][A-Z\d_]*$/.test(name) || lastNameOf(call) === 'prefixed') return [];
  const reads =
    isReader(siteAt(call.unit, call.expression.callee)) || (!isCall(receiverOf(call)) && isReader(receiverOf(call)));
  return reads ? [{ name, kind: 'read', ...locationOf(call) }] : [];
}

const env: Finder<'env'> = (project) => {
  const units = project.units();
  const settings = units.flatMap(typesIn).filter(isSettings);
  // A base's fields are read under the prefixes of the classes that extend it.
  const bases = new Set(settings.flatMap((type) => lineageOf(type).slice(1)));
  const fromClasses = settings.filter((type) => !bases.has(type)).flatMap(variablesOfSettings);
  return [...fromClasses, ...units.flatMap((unit) => callsIn(unit)).flatMap(variableReadBy)];
};

export const framework: Framework = { env };
