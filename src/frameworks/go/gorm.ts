import type { ModelField } from '../../model/application.js';
import { partsOf } from '../../semantic/inference/hierarchy.js';
import { childrenNamed, type Entity } from '../../semantic/inference/units.js';
import { ifRead } from '../../semantic/program.js';
import { mentionsAny } from '../detect.js';
import type { Finder, Framework } from '../framework.js';
import { argumentsOf, callsIn, dottedNameOf, lastNameOf, sitesAt } from '../reading/calls.js';
import { pluralize, snakeCase } from '../reading/inflection.js';
import { textOf } from '../reading/literals.js';
import { declaredTypeOf } from '../reading/types.js';
import {
  elementTypeOf,
  exportedFieldsOf,
  isEmbedded,
  structAt,
  structsIn,
  structsInFilesWith,
  tagOf,
} from './structs.js';

const DEEPEST_EMBEDDING = 6;
const FIELDS_OF_MODEL: readonly ModelField[] = [
  { name: 'ID', column: 'id', type: 'uint', primary: true },
  { name: 'CreatedAt', column: 'created_at', type: 'time.Time' },
  { name: 'UpdatedAt', column: 'updated_at', type: 'time.Time' },
  { name: 'DeletedAt', column: 'deleted_at', type: 'gorm.DeletedAt', nullable: true },
];

/** From `column:name;primaryKey`. The keys are in lower case, without underscores. */
function settingsOf(field: Entity): Map<string, string> {
  const settings = (tagOf(field, 'gorm') ?? '').split(';').map((setting) => setting.split(':'));
  return new Map(
    settings.map(([key = '', ...value]) => [key.trim().toLowerCase().replaceAll('_', ''), value.join(':').trim()]),
  );
}

function methodOf(struct: Entity, name: string): Entity | undefined {
  return ifRead([], () => partsOf(struct))
    .flatMap((part) => childrenNamed(part, name))
    .find(({ kind }) => kind === 'function');
}

/** GORM takes an initialism as one word, also in the plural. */
function columnNameOf(name: string): string {
  return snakeCase(name.replace(/(ID|URL|IP)s\b/, (_, word: string) => `${word[0]}${word.slice(1).toLowerCase()}s`));
}

function fieldsFor(field: Entity, prefix: string, depth: number): ModelField[] {
  const settings = settingsOf(field);
  if (settings.has('-')) return [];
  const declared = declaredTypeOf(field);
  const struct = structAt(elementTypeOf(field));
  if (isEmbedded(field) && dottedNameOf(declared) === 'gorm.Model') return [...FIELDS_OF_MODEL];
  if (struct && (isEmbedded(field) || settings.has('embedded')))
    return fieldsOf(struct, prefix + (settings.get('embeddedprefix') ?? ''), depth + 1);
  const { name } = field;
  const type = field.target?.symbol.type ?? dottedNameOf(declared);
  const isStoredWhole = settings.has('serializer') || settings.has('type') || (struct && methodOf(struct, 'Scan'));
  if (struct && !isStoredWhole)
    return [{ name, type, references: struct.name, many: lastNameOf(declared) === '[]' || undefined, virtual: true }];
  const column = prefix + (settings.get('column') ?? columnNameOf(name));
  const primary = settings.has('primarykey') || column === 'id' || undefined;
  return [{ name, type, column, primary, nullable: type.startsWith('*') || undefined }];
}

function fieldsOf(struct: Entity, prefix: string = '', depth: number = 0): ModelField[] {
  return depth > DEEPEST_EMBEDDING ? [] : exportedFieldsOf(struct).flatMap((field) => fieldsFor(field, prefix, depth));
}

/** `UserID` leads where `User` does. */
function withKeys(fields: readonly ModelField[]): ModelField[] {
  const targets = new Map(fields.flatMap(({ name, references }) => (references ? [[`${name}ID`, references]] : [])));
  return fields.map((field) => ({ ...field, references: field.references ?? targets.get(field.name) }));
}

function tableOf(struct: Entity): string {
  const method = methodOf(struct, 'TableName');
  return (method && textOf(sitesAt(method.unit, method.returns)[0])) ?? pluralize(columnNameOf(struct.name));
}

function embeddedIn(struct: Entity): Entity[] {
  const embedded = exportedFieldsOf(struct).filter((field) => isEmbedded(field) || settingsOf(field).has('embedded'));
  return embedded.flatMap((field) => structAt(declaredTypeOf(field)) ?? []);
}

/** Whether GORM would find a key in it, and its fields say that it is meant for GORM. */
function looksLikeModel(struct: Entity): boolean {
  const isMarked = (each: Entity): boolean =>
    exportedFieldsOf(each).some(
      (field) => tagOf(field, 'gorm') !== undefined || dottedNameOf(declaredTypeOf(field)) === 'gorm.Model',
    );
  return [struct, ...embeddedIn(struct)].some(isMarked) && fieldsOf(struct).some(({ primary }) => primary);
}

const models: Finder<'models'> = (project) => {
  const migrating = project.units(project.files.filter((file) => mentionsAny(file, ['AutoMigrate'])));
  const migrated = migrating
    .flatMap((unit) => callsIn(unit, ['AutoMigrate']))
    .flatMap(argumentsOf)
    .flatMap(structsIn);
  const candidates = structsInFilesWith(project, /\bgorm(?::"|\.Model\b)|\bTableName\(/);
  const certain = new Set([...migrated, ...candidates.filter((struct) => methodOf(struct, 'TableName'))]);
  // What others embed is a part of them. What embeds a model is a view of that.
  const parts = new Set([...certain, ...candidates].flatMap(embeddedIn));
  const likely = candidates.filter(
    (struct) => !parts.has(struct) && !embeddedIn(struct).some((each) => certain.has(each)) && looksLikeModel(struct),
  );
  return [...new Set([...certain, ...likely])]
    .filter(({ parent }) => parent?.kind === 'file')
    .map((struct) => ({
      name: struct.name,
      table: tableOf(struct),
      fields: withKeys(fieldsOf(struct)),
      path: struct.unit.file.path,
      line: struct.line,
    }));
};

export const framework: Framework = { models };
