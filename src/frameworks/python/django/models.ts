/** Django's models. */
import { childOf, folderOf, foldersAbove, nameOf } from '../../../base/paths.js';
import type { ModelField } from '../../../model/application.js';
import { childrenNamed, type Entity, type Site, type Unit } from '../../../semantic/inference/units.js';
import { ifRead } from '../../../semantic/program.js';
import type { Finder, Framework } from '../../framework.js';
import {
  argumentOf,
  type CallSite,
  dottedNameOf,
  labelledArgumentOf,
  lastNameOf,
  locationOf,
  sitesAt,
} from '../../reading/calls.js';
import { isTrue, knownTextOf, textOf } from '../../reading/literals.js';
import { callsBehind } from '../../reading/origins.js';
import { lineageOf, typesIn } from '../../reading/types.js';
import {
  classAt,
  foreignBasesOf,
  foreignNamesOf,
  membersOfClasses,
  ownAttributeOf,
  valueOfAttribute,
} from '../classes.js';
import { INHERITED_FIELDS } from './inherited-fields.js';
import { withSettings } from './settings.js';

const FIELD = /Field$|ForeignKey$|^GenericRelation$|^TaggableManager$/;
const TO_ONE = /(?<!Generic)ForeignKey$|OneToOneField$/;
const TO_MANY = /ManyToManyField$|^GenericRelation$|^TaggableManager$/;
/** Their names end as those of fields do, but they have no column. */
const COMPUTED = /^(?:GenericForeignKey|ImageSpecField)$/;

function metaOf(type: Entity, name: string): Site | undefined {
  return ownAttributeOf(childrenNamed(type, 'Meta')[0], name);
}

function fieldCallOf(member: Entity): CallSite | undefined {
  const calls = member.kind === 'variable' ? callsBehind(valueOfAttribute(member)) : [];
  return calls.find((call) => [lastNameOf(call), ...foreignNamesOf(call)].some((name) => FIELD.test(name)));
}

/** The base may be a package's, so a class also shows itself as a model by the fields that it has. */
function isModel(type: Entity): boolean {
  const bases = foreignBasesOf(type);
  const fields = membersOfClasses(lineageOf(type)).map(fieldCallOf);
  if (bases.some((name) => name === 'Model' || Object.hasOwn(INHERITED_FIELDS, name))) return true;
  return bases.length > 0 && fields.some((call) => dottedNameOf(call).startsWith('models.'));
}

function hasTable(type: Entity): boolean {
  return (
    type.parent?.kind === 'file' && !isTrue(metaOf(type, 'abstract')) && !isTrue(metaOf(type, 'proxy')) && isModel(type)
  );
}

function targetOf(call: CallSite, model: Entity): string {
  const written = argumentOf(call, 0, 'to');
  const name = classAt(written)?.name ?? knownTextOf(written)?.split('.').at(-1) ?? lastNameOf(written);
  if (name === 'self') return model.name;
  const isUser = /^(?:AUTH_USER_MODEL|get_user_model)$/.test(name);
  return isUser ? 'User' : name;
}

function fieldOf(member: Entity, model: Entity): ModelField[] {
  const call = fieldCallOf(member);
  if (!call) return [];
  const isKind = (pattern: RegExp): boolean =>
    [lastNameOf(call), ...foreignNamesOf(call)].some((name) => pattern.test(name));
  const [isToOne, isToMany] = [isKind(TO_ONE), isKind(TO_MANY)];
  const field: ModelField = {
    name: member.name,
    type: lastNameOf(call),
    column: textOf(labelledArgumentOf(call, 'db_column')) ?? (isToOne ? `${member.name}_id` : undefined),
    primary: isTrue(labelledArgumentOf(call, 'primary_key')) || undefined,
    nullable: isTrue(labelledArgumentOf(call, 'null')) || undefined,
    references: ((isToOne || isToMany) && targetOf(call, model)) || undefined,
    many: isToMany || undefined,
    virtual: isToMany || isKind(COMPUTED) || undefined,
  };
  return [field];
}

/** A model that extends one with a table keeps only its own fields, and a key to the parent's row. */
function fieldsOf(model: Entity): ModelField[] {
  const tabled = lineageOf(model).slice(1).filter(hasTable);
  const elsewhere = new Set(tabled.flatMap(lineageOf));
  const sources = lineageOf(model).filter(
    (each) => !elsewhere.has(each) && (each === model || isTrue(metaOf(each, 'abstract'))),
  );
  const members = membersOfClasses(sources);
  const bases = sources.flatMap(({ unit, bases: written }) =>
    sitesAt(unit, written)
      .filter((base) => !classAt(base))
      .map(lastNameOf),
  );
  const inherited = bases.flatMap((name) => (Object.hasOwn(INHERITED_FIELDS, name) && INHERITED_FIELDS[name]) || []);
  const fields = [
    ...inherited.filter(({ name }) => !members.some((each) => each.name === name)),
    ...members.flatMap((each) => fieldOf(each, model)),
  ];
  const [parent] = tabled;
  if (fields.some(({ primary }) => primary)) return fields;
  if (!parent) return [{ name: 'id', type: 'AutoField', primary: true }, ...fields];
  const link = `${parent.name.toLowerCase()}_ptr`;
  return [
    { name: link, type: 'OneToOneField', column: `${link}_id`, primary: true, references: parent.name },
    ...fields,
  ];
}

/** The name of the application's folder, unless its `AppConfig` gives another. */
function labelOf({ file, program }: Unit): string {
  const { files } = program.index;
  const isApplication = (folder: string): boolean =>
    ['apps.py', 'models.py', 'models/__init__.py'].some((name) => files.has(childOf(folder, name)));
  const folder =
    foldersAbove(file.path).find((each) => nameOf(each) !== 'models' && isApplication(each)) ?? folderOf(file.path);
  const configuration = files.get(childOf(folder, 'apps.py'));
  const types = configuration ? ifRead([], () => program.unitsOf([configuration])).flatMap(typesIn) : [];
  return types.map((type) => knownTextOf(ownAttributeOf(type, 'label'))).find(Boolean) ?? nameOf(folder);
}

const models: Finder<'models'> = (project) =>
  withSettings(() =>
    project
      .units()
      .flatMap(typesIn)
      .filter(hasTable)
      .map((model) => {
        const label =
          lineageOf(model)
            .map((each) => knownTextOf(metaOf(each, 'app_label')))
            .find(Boolean) ?? labelOf(model.unit);
        const table = textOf(metaOf(model, 'db_table')) ?? `${label}_${model.name.toLowerCase()}`;
        return { name: model.name, table, fields: fieldsOf(model), ...locationOf(model) };
      }),
  );

export const framework: Framework = { models };
