/** Models from `define` and `init`, and the decorated classes of `sequelize-typescript`. */

import { pluralize } from 'inflection';
import { snakeCase } from '../../../base/case.js';
import type { ModelField } from '../../../model/application.js';
import type { Entity, Site } from '../../../semantic/inference/units.js';
import type { FoundModel, Framework } from '../../framework.js';
import {
  annotationsOf,
  argumentsOf,
  type CallSite,
  callsIn,
  chainUpTo,
  lastNameOf,
  locationOf,
  receiverOf,
  typeAround,
} from '../../reading/calls.js';
import { entriesOf, entryOf, isFalse, isTrue, knownTextOf } from '../../reading/literals.js';
import { isSite, type Origin } from '../../reading/origins.js';
import { membersOf, typesIn } from '../../reading/types.js';
import { nameGivenBy, typeNameOf } from './values.js';

/** For `DataTypes.TEXT`, and for an object with that as its `type`. */
function fieldOf(name: string, value: Origin | undefined): ModelField {
  const type = entryOf(value, 'type') ?? value;
  const primary = isTrue(entryOf(value, 'primaryKey')) || undefined;
  return {
    name,
    type: isSite(type) ? lastNameOf(chainUpTo(type)[0] ?? type) : '',
    column: knownTextOf(entryOf(value, 'field')),
    primary,
    nullable: primary || isFalse(entryOf(value, 'allowNull')) ? undefined : true,
    references: nameGivenBy(entryOf(entryOf(value, 'references'), 'model')),
  };
}

/** Sequelize adds a key and the times of changes, unless they are declared or turned off. */
function addedFields(own: readonly ModelField[], options: Site | undefined): ModelField[] {
  const times = ['createdAt', 'updatedAt', ...(isTrue(entryOf(options, 'paranoid')) ? ['deletedAt'] : [])]
    .filter((name) => !isFalse(entryOf(options, 'timestamps')) && !isFalse(entryOf(options, name)))
    .map((name) => ({
      name: isTrue(entryOf(options, name)) ? name : (knownTextOf(entryOf(options, name)) ?? name),
      type: 'DATE',
    }));
  const key = own.some(({ primary }) => primary) ? [] : [{ name: 'id', type: 'INTEGER', primary: true }];
  return [...key, ...times].filter(({ name }) => !own.some((field) => field.name === name));
}

function modelOf(name: string, at: Site, own: readonly ModelField[], options: Site | undefined): FoundModel {
  const isUnderscored = isTrue(entryOf(options, 'underscored'));
  const spell = (word: string): string => (isUnderscored ? snakeCase(word) : word);
  const modelName = knownTextOf(entryOf(options, 'modelName')) ?? name;
  const derived = isTrue(entryOf(options, 'freezeTableName')) ? modelName : spell(pluralize(modelName));
  const fields = [...own, ...addedFields(own, options)].map((field) => {
    const column = field.column ?? spell(field.name);
    return {
      ...field,
      column: column === field.name ? undefined : column,
      virtual: field.virtual ?? (field.type === 'VIRTUAL' || undefined),
    };
  });
  return { name, table: knownTextOf(entryOf(options, 'tableName')) ?? derived, ...locationOf(at), fields };
}

function modelsOfCall(call: CallSite): FoundModel[] {
  const given = argumentsOf(call);
  const isDefine = lastNameOf(call) === 'define';
  const name = isDefine ? knownTextOf(given.shift()) : (nameGivenBy(receiverOf(call)) ?? typeAround(call)?.name);
  const [attributes, options] = given;
  const fields = entriesOf(attributes).map(([key, value]) => fieldOf(key, value));
  const hasTypes = fields.some(({ type }) => /^[A-Z]+$/.test(type));
  return name && hasTypes ? [modelOf(name, call, fields, options)] : [];
}

function fieldsOfMember(member: Entity): ModelField[] {
  const has = (...names: string[]): Site | undefined => annotationsOf(member, ...names)[0];
  const relation = has('BelongsTo', 'HasOne', 'HasMany', 'BelongsToMany');
  const references = nameGivenBy(argumentsOf(relation ?? has('ForeignKey'))[0]);
  if (relation && references)
    return [
      {
        name: member.name,
        type: references,
        references,
        many: lastNameOf(relation).endsWith('Many') || undefined,
        virtual: true,
      },
    ];
  const column = has('Column', 'CreatedAt', 'UpdatedAt', 'DeletedAt');
  if (!column) return [];
  const field = fieldOf(member.name, argumentsOf(column)[0]);
  const primary = has('PrimaryKey') ? true : field.primary;
  const nullable = primary || isFalse(argumentsOf(has('AllowNull'))[0]) ? undefined : field.nullable;
  return [
    { ...field, type: field.type || typeNameOf(member), primary, nullable, references: references ?? field.references },
  ];
}

function modelsOfClass(type: Entity): FoundModel[] {
  return annotationsOf(type, 'Table').map((table) =>
    modelOf(type.name, table, membersOf(type).flatMap(fieldsOfMember), argumentsOf(table)[0]),
  );
}

export const framework: Framework = {
  models: ({ units }) =>
    units().flatMap((unit) => [
      ...callsIn(unit, ['define', 'init']).flatMap(modelsOfCall),
      ...typesIn(unit).flatMap(modelsOfClass),
    ]),
};
