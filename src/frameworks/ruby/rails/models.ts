import { pluralize, singularize } from 'inflection';
import { snakeCase } from '../../../base/case.js';
import { type Entity, entityAt, is, isWithin, type Site, siteAt } from '../../../semantic/inference/units.js';
import type { FoundModel, Framework, Project } from '../../framework.js';
import { callsIn, dottedNameOf, lastNameOf, locationOf, sitesAt, typeAround } from '../../reading/calls.js';
import { isTrue, knownTextOf } from '../../reading/literals.js';
import { lineageOf, typesIn } from '../../reading/types.js';
import { compareVersions, tablesAfter } from '../../schemas/migrations.js';
import { modelsOfRecords, type RecordClass } from '../../schemas/records.js';
import { associationsOf } from './associations.js';
import { tableChangesIn } from './tables.js';

const BASE = /^(?:ApplicationRecord|ActiveRecord\.Base)$/;

/** What `self.name = …` in the class's body gives. */
function settingOf(type: Entity, name: string): Site | undefined {
  const { unit } = type;
  const assignment = unit.code.assignments.find(
    ({ target, within }) =>
      lastNameOf(siteAt(unit, target)).replace(/=$/, '') === name && isWithin(entityAt(unit, within), type),
  );
  return assignment && siteAt(unit, assignment.value);
}

function isAbstract(type: Entity): boolean {
  const isPrimary = callsIn(type.unit, ['primary_abstract_class']).some((call) => typeAround(call) === type);
  return type.name === 'ApplicationRecord' || isPrimary || isTrue(settingOf(type, 'abstract_class'));
}

/** A subclass of a model has no table, unless it names one. */
function hasTable(type: Entity): boolean {
  const classes = lineageOf(type).filter((each) => !is(each, 'mixin'));
  const isRecord = classes.some(({ unit, bases }) =>
    sitesAt(unit, bases).some((base) => BASE.test(dottedNameOf(base))),
  );
  return (
    isRecord && !isAbstract(type) && (classes.slice(1).every(isAbstract) || settingOf(type, 'table_name') !== undefined)
  );
}

/** A module may give its classes' tables a prefix, and a model always gives one to those inside it. */
function tableOf(type: Entity, tables: ReadonlySet<string>): string {
  const words = (type.fullName ?? type.name).split('::').map(snakeCase);
  const own = pluralize(words.pop() ?? '');
  const candidates = [[...words, own], [...words.map((word) => singularize(word)), own], [own]].map((parts) =>
    parts.join('_'),
  );
  return knownTextOf(settingOf(type, 'table_name')) ?? candidates.find((each) => tables.has(each)) ?? own;
}

function modelsIn(project: Project): FoundModel[] {
  const records = project.files.filter(({ path }) => path.includes('app/models/'));
  const schemas = project.files.filter(({ path }) => !path.includes('app/models/'));
  const tables = tablesAfter(
    project.units(schemas.toSorted((left, right) => compareVersions(left.path, right.path))).flatMap(tableChangesIn),
  );
  const names = new Set(tables.map(({ table }) => table));
  const classes = project
    .units(records)
    .flatMap(typesIn)
    .filter(hasTable)
    .map(
      (type): RecordClass => ({
        name: type.fullName ?? type.name,
        table: tableOf(type, names),
        ...locationOf(type),
        relations: lineageOf(type).flatMap(associationsOf),
      }),
    );
  return modelsOfRecords(classes, tables);
}

export const framework: Framework = { models: modelsIn };
