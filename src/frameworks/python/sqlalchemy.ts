/** The tables of SQLAlchemy, with those of Flask-SQLAlchemy and SQLModel. */

import { snakeCase } from '../../base/case.js';
import { type ModelField, UNKNOWN_PART } from '../../model/application.js';
import { contextOf } from '../../semantic/inference/contexts.js';
import { childrenNamed, type Entity, functionAround, type Site, siteAt } from '../../semantic/inference/units.js';
import type { Finder, FoundModel, Framework } from '../framework.js';
import {
  annotationsOf,
  argumentsOf,
  type CallSite,
  callsIn,
  isCall,
  labelledArgumentOf,
  lastNameOf,
  locationOf,
  receiverOf,
  scopeOf,
} from '../reading/calls.js';
import { isTrue, textOf } from '../reading/literals.js';
import { declarationsAt, isSite, originsOf } from '../reading/origins.js';
import { basesNamedBy, lineageOf, typesIn } from '../reading/types.js';
import {
  classAt,
  classOptionOf,
  foreignBasesOf,
  membersOfClasses,
  ownAttributeOf,
  valueOfAttribute,
} from './classes.js';
import { columnAt, fieldOf } from './sqlalchemy-fields.js';

function isSqlModel(type: Entity): boolean {
  return foreignBasesOf(type).includes('SQLModel');
}

/** The calls of `declarative_base` that a class's bases come from. */
function baseFactoriesOf(type: Entity): CallSite[] {
  const origins = basesNamedBy(type)
    .flatMap(declarationsAt)
    .flatMap((base) => originsOf(base));
  return origins
    .filter(isSite)
    .filter(isCall)
    .filter((call) => /^(?:declarative_base|generate_base)$/.test(lastNameOf(call)));
}

/** With the class that `declarative_base(cls=…)` puts under all models. */
function ancestorsOf(type: Entity): Entity[] {
  const given = baseFactoriesOf(type).flatMap((call) => classAt(labelledArgumentOf(call, 'cls')) ?? []);
  return [...lineageOf(type).slice(1), ...given.flatMap(lineageOf)];
}

/** Whether it extends a declarative base. A mixin does not, and neither does the base itself. */
function isDeclarative(type: Entity): boolean {
  const isBase = (each: Entity): boolean =>
    annotationsOf(each, 'as_declarative', 'as_declarative_base').length > 0 ||
    (each.bases ?? []).some((id) => lastNameOf(siteAt(each.unit, id)).startsWith('DeclarativeBase'));
  return (
    lineageOf(type).slice(1).some(isBase) || baseFactoriesOf(type).length > 0 || foreignBasesOf(type).includes('Model')
  );
}

/** A `__tablename__` that is computed from the class's name keeps it, lowers it, or else is taken to make snake case. */
function computedName(result: Site | undefined, className: string): string {
  const spelled = result?.unit.code.spellings?.[result.id]?.joins;
  if (result && spelled) return spelled.map((id) => computedName(siteAt(result.unit, id), className)).join('');
  if (lastNameOf(result) === '__name__') return className;
  if (lastNameOf(result) === 'lower' && lastNameOf(receiverOf(result)) === '__name__') return className.toLowerCase();
  const text = textOf(result) ?? UNKNOWN_PART;
  return text.includes(UNKNOWN_PART) ? snakeCase(className) : text;
}

function writtenName(type: Entity): string | undefined {
  const [own] = childrenNamed(type, '__tablename__');
  if (own?.kind === 'variable') return nameIn(valueOfAttribute(own));
  const computed = [type, ...ancestorsOf(type)]
    .flatMap((each) => childrenNamed(each, '__tablename__'))
    .find(({ kind }) => kind === 'function');
  return computed && computedName(valueOfAttribute(computed), type.name);
}

function nameIn(value: Site | undefined): string | undefined {
  return value?.expression.form === 'nothing' ? undefined : textOf(value);
}

function fieldsIn(types: readonly Entity[], isPydantic: boolean): ModelField[] {
  return membersOfClasses(types).flatMap((member) => fieldOf(member, isPydantic) ?? []);
}

function isMapped(type: Entity): boolean {
  if (isSqlModel(type)) return isTrue(classOptionOf(type, 'table'));
  if (isTrue(ownAttributeOf(type, '__abstract__'))) return false;
  const hasBase = foreignBasesOf(type).length > 0 || annotationsOf(type).length > 0;
  return isDeclarative(type) || (hasBase && childrenNamed(type, '__tablename__')[0]?.kind === 'variable');
}

/** A class that extends a mapped one has only its own fields. With no key of its own, they lie in its parent's table. */
function modelOf(type: Entity): FoundModel | undefined {
  const ancestors = ancestorsOf(type);
  const parents = ancestors.filter(isMapped);
  const elsewhere = new Set(parents.flatMap((parent) => [parent, ...ancestorsOf(parent)]));
  const fields = fieldsIn([type, ...ancestors.filter((each) => !elsewhere.has(each))], isSqlModel(type));
  if (fields.length === 0) return undefined;
  const hasOwnTable = (each: Entity): boolean =>
    writtenName(each) !== undefined || fieldsIn([each], false).some(({ primary }) => primary);
  const owner = [type, ...parents].find(hasOwnTable) ?? parents.at(-1) ?? type;
  const table = writtenName(owner) ?? (isSqlModel(owner) ? owner.name.toLowerCase() : snakeCase(owner.name));
  return { name: type.name, table, fields, ...locationOf(type) };
}

/** `Table('carts', metadata, Column(…))`, which goes by the variable or the class that holds it. */
function modelOfTable(call: CallSite): FoundModel | undefined {
  const fields = argumentsOf(call)
    .slice(1)
    .flatMap((each) => columnAt(each) ?? []);
  const table = textOf(argumentsOf(call)[0]);
  const context = contextOf(call);
  const holder = context?.role === 'assigned' ? lastNameOf(siteAt(call.unit, context.target)) : undefined;
  const name = holder === '__table__' ? scopeOf(call)?.name : holder;
  if (!table || fields.length === 0 || (table.includes(UNKNOWN_PART) && functionAround(scopeOf(call))))
    return undefined;
  return { name: name ?? table, table, fields, ...locationOf(call) };
}

/** Keys name tables, and lead to models. A relationship is to many unless its own table has a key to the other. */
function withRelationsResolved(models: readonly FoundModel[]): FoundModel[] {
  const nameByTable = new Map(models.toReversed().map(({ table, name }) => [table, name]));
  return models.map((model) => {
    const fields = model.fields.map((field) => ({
      ...field,
      references: nameByTable.get(field.references ?? '') ?? field.references,
    }));
    const hasKeyTo = (target: string | undefined): boolean =>
      fields.some(({ virtual, references }) => !virtual && references === target);
    const settled = fields.map((field) =>
      field.virtual ? { ...field, many: (field.many ?? !hasKeyTo(field.references)) || undefined } : field,
    );
    return { ...model, fields: settled };
  });
}

const models: Finder<'models'> = (project) => {
  const units = project.units();
  const classes = units
    .flatMap(typesIn)
    .filter(isMapped)
    .flatMap((type) => modelOf(type) ?? []);
  const tables = units.flatMap((unit) => callsIn(unit, ['Table'])).flatMap((call) => modelOfTable(call) ?? []);
  return withRelationsResolved([...classes, ...tables]);
};

export const framework: Framework = { models };
