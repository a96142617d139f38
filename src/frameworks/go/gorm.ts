import { pluralize } from 'inflection';
import { snakeCase } from '../../base/case.js';
import type { ModelField } from '../../model/application.js';
import { partsOf } from '../../semantic/inference/hierarchy.js';
import { childrenNamed, type Entity } from '../../semantic/inference/units.js';
import { ifRead } from '../../semantic/program.js';
import { mentionsAny } from '../detect.js';
import type { Finder, Framework, Project } from '../framework.js';
import { argumentsOf, callsIn, dottedNameOf, lastNameOf, locationOf, resultsOf } from '../reading/calls.js';
import { tagOf, textOf } from '../reading/literals.js';
import { type Nesting, nestingUpTo } from '../reading/nesting.js';
import { declaredTypeOf, typesIn } from '../reading/types.js';
import {
  elementTypeOf,
  exportedFieldsOf,
  isEmbedded,
  structAt,
  structsIn,
  structsInFilesWith,
  underlyingTypeOf,
} from './structs.js';

const DEEPEST_EMBEDDING = 6;
/** What embeds any other model is mostly a response or a view, and no table. */
const NAMES_A_BASE = /^(?:Base|Common|Abstract)|(?:Base|Model|MODEL)$/;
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

/** The struct that a field leads to, unless its value is stored in a column. */
function relatedBy(field: Entity): Entity | undefined {
  const settings = settingsOf(field);
  const struct = structAt(elementTypeOf(field));
  const readsItself = [struct, structAt(declaredTypeOf(field))].some((type) => type && methodOf(type, 'Scan'));
  const isStored = readsItself || ['-', 'serializer', 'type', 'embedded'].some((key) => settings.has(key));
  return struct && struct.type === undefined && !isStored && !isEmbedded(field) ? struct : undefined;
}

function fieldsFor(field: Entity, prefix: string, nesting: Nesting): ModelField[] {
  const settings = settingsOf(field);
  if (settings.has('-')) return [];
  const declared = declaredTypeOf(field);
  const struct = structAt(elementTypeOf(field));
  if (isEmbedded(field) && dottedNameOf(declared) === 'gorm.Model') return [...FIELDS_OF_MODEL];
  if (struct && (isEmbedded(field) || settings.has('embedded'))) {
    const deeper = nesting.deeper();
    return deeper ? fieldsOf(struct, prefix + (settings.get('embeddedprefix') ?? ''), deeper) : [];
  }
  const { name } = field;
  const type = field.target?.symbol.type ?? dottedNameOf(declared);
  const references = relatedBy(field)?.name;
  const many = lastNameOf(underlyingTypeOf(field)) === '[]' || undefined;
  if (references) return [{ name, type, references, many, virtual: true }];
  const column = prefix + (settings.get('column') ?? columnNameOf(name));
  const primary = settings.has('primarykey') || column === 'id' || undefined;
  return [{ name, type, column, primary, nullable: type.startsWith('*') || undefined }];
}

function fieldsOf(
  struct: Entity,
  prefix: string = '',
  nesting: Nesting = nestingUpTo(DEEPEST_EMBEDDING),
): ModelField[] {
  return exportedFieldsOf(struct).flatMap((field) => fieldsFor(field, prefix, nesting));
}

/** `UserID` leads where `User` does. */
function withKeys(fields: readonly ModelField[]): ModelField[] {
  const targets = new Map(fields.flatMap(({ name, references }) => (references ? [[`${name}ID`, references]] : [])));
  return fields.map((field) => ({ ...field, references: field.references ?? targets.get(field.name) }));
}

function tableOf(struct: Entity): string {
  const method = methodOf(struct, 'TableName');
  return (method && textOf(resultsOf(method)[0])) ?? pluralize(columnNameOf(struct.name));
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

/** GORM also maps what the associations of a model lead to. */
function withRelated(structs: readonly Entity[]): Entity[] {
  const all = new Set(structs);
  for (const struct of all) {
    const related = [struct, ...embeddedIn(struct)].flatMap(exportedFieldsOf).flatMap((each) => relatedBy(each) ?? []);
    for (const each of related) if (fieldsOf(each).some(({ primary }) => primary)) all.add(each);
  }
  return [...all];
}

/** The structs that embed a base. They need no tag of their own, so they may be in any file. */
function structsBuiltOn(bases: readonly Entity[], project: Project): Entity[] {
  const names = bases.map(({ name }) => name);
  const files = project.files.filter(({ symbols }) =>
    symbols.some((symbol) => symbol.bases?.some((base) => names.includes(base.slice(base.lastIndexOf('.') + 1)))),
  );
  const structs = project.units(files).flatMap(typesIn);
  return structs.filter((struct) => embeddedIn(struct).some((each) => bases.includes(each)));
}

const models: Finder<'models'> = (project) => {
  const migrating = project.units(project.files.filter((file) => mentionsAny(file, ['AutoMigrate'])));
  const migrated = migrating
    .flatMap((unit) => callsIn(unit, ['AutoMigrate']))
    .flatMap(argumentsOf)
    .flatMap(structsIn);
  const marked = structsInFilesWith(project, /\bgorm(?::"|\.Model\b)|\bTableName\(/);
  const bases = marked.filter(({ name }) => NAMES_A_BASE.test(name));
  const candidates = [...marked, ...structsBuiltOn(bases, project)];
  const certain = new Set([...migrated, ...candidates.filter((struct) => methodOf(struct, 'TableName'))]);
  // What others embed is a part of them. What embeds a model is a view of that.
  const parts = new Set([...certain, ...candidates].flatMap(embeddedIn));
  const likely = candidates.filter(
    (struct) => !parts.has(struct) && !embeddedIn(struct).some((each) => certain.has(each)) && looksLikeModel(struct),
  );
  return withRelated([...certain, ...likely])
    .filter(({ parent, unit }) => parent?.kind === 'file' && unit.file.purpose !== 'migration')
    .map((struct) => ({
      name: struct.name,
      table: tableOf(struct),
      fields: withKeys(fieldsOf(struct)),
      ...locationOf(struct),
    }));
};

export const framework: Framework = { models };
