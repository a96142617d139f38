/** Variables of the environment that are read through the tags of a struct, or through viper. */

import { snakeCase } from '../../base/case.js';
import type { EnvUse } from '../../model/application.js';
import type { Entity, Unit } from '../../semantic/inference/units.js';
import { importing } from '../detect.js';
import type { Finder, Framework, Project } from '../framework.js';
import { argumentsOf, type CallSite, callsIn, dottedNameOf, lastNameOf, locationOf } from '../reading/calls.js';
import { knownTextOf, tagOf } from '../reading/literals.js';
import { type Nesting, nestingUpTo } from '../reading/nesting.js';
import { declaredTypeOf } from '../reading/types.js';
import { exportedFieldsOf, isEmbedded, structAt, structsIn, structsInFilesWith } from './structs.js';

const DEEPEST_NESTING = 5;

function readAt(field: Entity, name: string): EnvUse {
  return { name, kind: 'read', ...locationOf(field) };
}

function innerStructOf(field: Entity): Entity | undefined {
  return structAt(declaredTypeOf(field));
}

/** For `env:"PORT"`, as caarlos0/env, cleanenv and go-envconfig read it. */
function taggedVariables(struct: Entity, prefix: string, nesting: Nesting): EnvUse[] {
  return exportedFieldsOf(struct).flatMap((field) => {
    const tag = tagOf(field, 'env') ?? tagOf(field, 'envconfig') ?? '';
    const name = tag.split(',')[0]?.trim();
    if (name) return name === '-' ? [] : readAt(field, prefix + name);
    const inner = innerStructOf(field);
    const deeper = inner && nesting.deeper();
    const added = tagOf(field, 'envPrefix') ?? tagOf(field, 'env-prefix') ?? /prefix=(\w+)/.exec(tag)?.[1] ?? '';
    return deeper ? taggedVariables(inner, prefix + added, deeper) : [];
  });
}

/** kelseyhightower/envconfig reads every field, tagged or not. */
function processedVariables(struct: Entity, prefix: string, nesting: Nesting): EnvUse[] {
  return exportedFieldsOf(struct)
    .filter((field) => tagOf(field, 'ignored') !== 'true')
    .flatMap((field) => {
      const own =
        tagOf(field, 'envconfig') ?? (tagOf(field, 'split_words') === 'true' ? snakeCase(field.name) : field.name);
      const name = [prefix, own].filter(Boolean).join('_').toUpperCase();
      const inner = innerStructOf(field);
      const deeper = inner && nesting.deeper();
      return deeper ? processedVariables(inner, isEmbedded(field) ? prefix : name, deeper) : readAt(field, name);
    });
}

function unitsImporting(project: Project, name: string): Unit[] {
  return project.units(importing(name)(project.index).filter((file) => project.files.includes(file)));
}

function variablesOfStructs(project: Project): EnvUse[] {
  const processing = unitsImporting(project, 'github.com/kelseyhightower/envconfig').flatMap((unit) =>
    callsIn(unit, ['Process', 'MustProcess']),
  );
  const processed = processing.flatMap((call) => {
    const [prefix, target] = argumentsOf(call);
    return (target ? structsIn(target) : []).map((struct) => ({ struct, prefix: knownTextOf(prefix) ?? '' }));
  });
  const tagged = structsInFilesWith(project, /[` ]env(?:config|Prefix|-prefix)?:"/);
  const inner = new Set(tagged.flatMap(exportedFieldsOf).map(innerStructOf));
  const outermost = tagged.filter((struct) => !inner.has(struct) && !processed.some((each) => each.struct === struct));
  return [
    ...processed.flatMap(({ struct, prefix }) => processedVariables(struct, prefix, nestingUpTo(DEEPEST_NESTING))),
    ...outermost.flatMap((struct) => taggedVariables(struct, '', nestingUpTo(DEEPEST_NESTING))),
  ];
}

/** After `AutomaticEnv`, each key that viper is asked for is also a variable. */
function variablesOfViper(project: Project): EnvUse[] {
  const calls = unitsImporting(project, 'github.com/spf13/viper').flatMap((unit) => callsIn(unit));
  const settingOf = (name: string): CallSite | undefined => calls.find((call) => lastNameOf(call) === name);
  const prefix = knownTextOf(argumentsOf(settingOf('SetEnvPrefix'))[0]);
  const replaces = settingOf('SetEnvKeyReplacer') !== undefined;
  const nameFor = (key: string): string =>
    [prefix, replaces ? key.replace(/[.-]/g, '_') : key].filter(Boolean).join('_').toUpperCase();
  const takesKey = settingOf('AutomaticEnv')
    ? /(?:^|\.)BindEnv$|^(?:viper|v)\.(?:Get\w*|SetDefault|BindPFlag)$/
    : /(?:^|\.)BindEnv$/;
  return calls
    .filter((call) => takesKey.test(dottedNameOf(call)))
    .flatMap((call): EnvUse[] => {
      const [key, written] = argumentsOf(call);
      const name = nameFor(knownTextOf(key) ?? '?');
      // A variable that `BindEnv` names outright is found with the other plain reads.
      const isDerived = lastNameOf(call) !== 'BindEnv' || !written;
      return isDerived && /^\w+$/.test(name) ? [{ name, kind: 'read', ...locationOf(call) }] : [];
    });
}

const env: Finder<'env'> = (project) => [...variablesOfStructs(project), ...variablesOfViper(project)];

export const framework: Framework = { env };
