import { pluralize } from 'inflection';
import { snakeCase } from '../../../base/case.js';
import { nameOf } from '../../../base/paths.js';
import { type Entity, is, type Site } from '../../../semantic/inference/units.js';
import type { FoundModel, Framework, Project } from '../../framework.js';
import { annotationsOf, argumentOf, chainUpTo, lastNameOf, locationOf, resultsOf } from '../../reading/calls.js';
import { knownTextOf } from '../../reading/literals.js';
import { extendsNamed, memberNamed, membersOf, typesIn } from '../../reading/types.js';
import { compareVersions, tablesAfter } from '../../schemas/migrations.js';
import { modelsOfRecords, type RecordClass, type Relation } from '../../schemas/records.js';
import { classAt } from '../classes.js';
import { tableChangesIn } from './tables.js';

const RELATION = /^(?:belongsTo(?:Many)?|has(?:One|Many)(?:Through)?|morph(?:One|Many|To|ToMany|edByMany))$/;
const PIVOTS = ['Pivot', 'MorphPivot'];

function relationOf(method: Entity, type: Entity): Relation[] {
  const [call] = resultsOf(method).flatMap((result) => chainUpTo(result).slice(0, 1));
  const kind = lastNameOf(call);
  if (!RELATION.test(kind)) return [];
  const related: Site | undefined = kind === 'morphTo' ? undefined : argumentOf(call, 0, 'related');
  const model = related?.expression.form === 'class' ? type.name : classAt(method.unit, related)?.name;
  const key = kind === 'belongsTo' ? knownTextOf(argumentOf(call, 1, 'foreignKey')) : undefined;
  const column = kind === 'belongsTo' || kind === 'morphTo' ? (key ?? `${snakeCase(method.name)}_id`) : undefined;
  return [{ name: method.name, model, column, many: kind.includes('Many') || undefined }];
}

function tableOf(type: Entity): string {
  const stated =
    knownTextOf(memberNamed(type, 'table')) ?? knownTextOf(argumentOf(annotationsOf(type, 'Table')[0], 0, 'name'));
  return stated ?? (extendsNamed(type, ...PIVOTS) ? snakeCase(type.name) : pluralize(snakeCase(type.name)));
}

function isModel(type: Entity): boolean {
  return !is(type, 'abstract') && extendsNamed(type, 'Model', 'Eloquent', 'Authenticatable', 'User', ...PIVOTS);
}

function modelsIn(project: Project): FoundModel[] {
  const migrations = project.files
    .filter(({ path }) => /migrations\//i.test(path))
    .sort((left, right) => compareVersions(nameOf(left.path), nameOf(right.path)));
  const classes = project
    .units(project.files.filter(({ path }) => !/migrations\//i.test(path)))
    .flatMap(typesIn)
    .filter(isModel)
    .map(
      (type): RecordClass => ({
        name: type.name,
        table: tableOf(type),
        ...locationOf(type),
        relations: membersOf(type).flatMap((method) => relationOf(method, type)),
      }),
    );
  return modelsOfRecords(classes, tablesAfter(project.units(migrations).flatMap(tableChangesIn)));
}

export const framework: Framework = { models: modelsIn };
