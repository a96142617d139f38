import { snakeCase } from '../../base/case.js';
import type { ModelField } from '../../model/application.js';
import { type Entity, is } from '../../semantic/inference/units.js';
import type { Framework } from '../framework.js';
import { annotationsOf, argumentOf, labelledArgumentOf, lastNameOf, locationOf } from '../reading/calls.js';
import { isTrue, knownTextOf } from '../reading/literals.js';
import { declaredTypeOf, lineageOf, membersOf, typesIn } from '../reading/types.js';
import { classAt } from './classes.js';

function nameIn(entity: Entity, attribute: string): string | undefined {
  return knownTextOf(argumentOf(annotationsOf(entity, attribute)[0], 0, 'name'))?.replaceAll('`', '');
}

function fieldOf(property: Entity, type: Entity): ModelField[] {
  const { name, unit } = property;
  const [column] = annotationsOf(property, 'Column');
  const [relation] = annotationsOf(property, 'ManyToOne', 'OneToOne', 'OneToMany', 'ManyToMany');
  const declared = lastNameOf(declaredTypeOf(property));
  const primary = annotationsOf(property, 'Id').length > 0 || undefined;
  if (column) {
    const stated = knownTextOf(labelledArgumentOf(column, 'type'));
    return [
      {
        name,
        type: stated ?? declared,
        column: nameIn(property, 'Column') ?? snakeCase(name),
        primary,
        nullable: isTrue(labelledArgumentOf(column, 'nullable')),
      },
    ];
  }
  if (!relation) return [];
  const references = classAt(unit, argumentOf(relation, 0, 'targetEntity'))?.name ?? (declared || type.name);
  const many = lastNameOf(relation).endsWith('Many');
  if (many || labelledArgumentOf(relation, 'mappedBy'))
    return [{ name, type: references, references, many: many || undefined, virtual: true }];
  return [
    { name, type: references, references, primary, column: nameIn(property, 'JoinColumn') ?? `${snakeCase(name)}_id` },
  ];
}

/** Names are in snake case, as Symfony's recipe sets it up. */
export const framework: Framework = {
  models: (project) =>
    project
      .units()
      .flatMap(typesIn)
      .filter((type) => annotationsOf(type, 'Entity').length > 0)
      .map((type) => ({
        name: type.name,
        table:
          lineageOf(type)
            .map((each) => nameIn(each, 'Table'))
            .find(Boolean) ?? snakeCase(type.name),
        ...locationOf(type),
        fields: membersOf(type)
          .filter((member) => member.kind === 'variable' && !is(member, 'static'))
          .flatMap((property) => fieldOf(property, type)),
      })),
};
