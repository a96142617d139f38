import { camelCase, snakeCase } from '../../../base/case.js';
import type { ModelField } from '../../../model/application.js';
import type { Entity, Site } from '../../../semantic/inference/units.js';
import { mentionsAny } from '../../detect.js';
import type { FoundModel, Framework } from '../../framework.js';
import { annotationsOf, argumentsOf, locationOf } from '../../reading/calls.js';
import { entryOf, itemsOf, knownTextOf, optionOf } from '../../reading/literals.js';
import { lineageOf, membersOf, typesIn } from '../../reading/types.js';
import { scripts } from '../detect.js';
import { classGivenTo, DEFAULT_NAMING, fieldsOf, keyNameOf, type Naming, SNAKE_NAMING } from './typeorm-fields.js';

function entityAnnotationOf(type: Entity): Site | undefined {
  return annotationsOf(type, 'Entity', 'ViewEntity')[0];
}

function tableOf(type: Entity): string {
  const annotation = entityAnnotationOf(type);
  return knownTextOf(optionOf(annotation, 'name') ?? argumentsOf(annotation)[0]) ?? snakeCase(type.name);
}

/** The table between the two sides of a relation of many to many. */
function junctionOf(owner: Entity, member: Entity, join: Site, naming: Naming): FoundModel[] {
  const target = classGivenTo(annotationsOf(member, 'ManyToMany')[0]);
  if (!target) return [];
  const table = knownTextOf(optionOf(join, 'name')) ?? snakeCase(`${tableOf(owner)}_${member.name}_${tableOf(target)}`);
  const sideOf = (side: Entity, option: string, ordinal: number): ModelField => {
    const options = optionOf(join, option) ?? itemsOf(optionOf(join, `${option}s`))[0];
    const made = naming(naming === DEFAULT_NAMING ? camelCase(tableOf(side)) : tableOf(side), keyNameOf(side));
    const name = knownTextOf(entryOf(options, 'name')) ?? (owner === target ? `${made}_${ordinal}` : made);
    return { name, type: side.name, primary: true, references: side.name };
  };
  const fields = [sideOf(owner, 'joinColumn', 1), sideOf(target, 'inverseJoinColumn', 2)];
  return [{ name: table, table, ...locationOf(join), fields }];
}

/** With one table for a whole hierarchy, a column tells the classes apart. */
function discriminatorsOf(holder: Entity, fields: readonly ModelField[]): ModelField[] {
  return annotationsOf(holder, 'TableInheritance').flatMap((annotation) => {
    const column = optionOf(annotation, 'column');
    const name = knownTextOf(entryOf(column, 'name') ?? column) ?? 'type';
    return fields.some((field) => field.name === name) ? [] : { name, type: 'varchar' };
  });
}

function modelsOfClass(type: Entity, naming: Naming): FoundModel[] {
  const isChild = annotationsOf(type, 'ChildEntity').length > 0;
  const holder = (isChild ? lineageOf(type) : [type]).find(entityAnnotationOf);
  if (!holder) return [];
  const fields = fieldsOf(type, naming);
  const junctions = membersOf(type).flatMap((member) =>
    annotationsOf(member, 'JoinTable').flatMap((join) => junctionOf(holder, member, join, naming)),
  );

  return [
    {
      name: type.name,
      table: tableOf(holder),
      ...locationOf(type),
      fields: [...fields, ...discriminatorsOf(holder, fields)],
    },
    ...junctions,
  ];
}

export const framework: Framework = {
  models({ index, units }) {
    const isSnakeCase = scripts(index).some((file) => mentionsAny(file, ['SnakeNamingStrategy']));
    return units()
      .flatMap(typesIn)
      .flatMap((type) => modelsOfClass(type, isSnakeCase ? SNAKE_NAMING : DEFAULT_NAMING));
  },
};
