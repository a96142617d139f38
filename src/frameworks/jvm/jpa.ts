/** JPA's entities, and Room's, which have the same form. */

import { pascalCase, snakeCase } from '../../base/case.js';
import type { ModelField } from '../../model/application.js';
import { childrenNamed, type Entity, is, type Site } from '../../semantic/inference/units.js';
import { importing } from '../detect.js';
import type { FoundModel, Framework, Project } from '../framework.js';
import { classInLiteral } from '../reading/annotations.js';
import {
  annotationsOf,
  argumentOf,
  argumentsOf,
  labelledArgumentOf,
  lastNameOf,
  locationOf,
  typeArgumentsOf,
} from '../reading/calls.js';
import { isFalse, itemsOf, knownTextOf } from '../reading/literals.js';
import { type Nesting, nestingUpTo } from '../reading/nesting.js';
import { declarationsAt } from '../reading/origins.js';
import { declaredTypeOf, lineageOf, typesIn, typeTextOf } from '../reading/types.js';

/** From a name in code to that in the database. */
type Naming = (name: string) => string;

const DEEPEST_EMBEDDING = 2;
const RELATIONS = ['ManyToOne', 'OneToOne', 'OneToMany', 'ManyToMany'];

function nameIn(annotation: Site | undefined, label: string = 'name'): string | undefined {
  return knownTextOf(labelledArgumentOf(annotation, label))?.replace(/[\\"`]/g, '') || undefined;
}

/** Those of a field and of its getter. */
function mappingOf(field: Entity, ...names: string[]): Site | undefined {
  const getters = ['get', 'is'].flatMap((start) =>
    childrenNamed(field.parent as Entity, start + pascalCase(field.name)),
  );
  return [field, ...getters].flatMap((each) => annotationsOf(each, ...names))[0];
}

function variablesOf(types: readonly Entity[]): Entity[] {
  const all = types.toReversed().flatMap(({ children }) => children);
  const stored = all.filter(
    (each) => each.kind === 'variable' && each.name && !is(each, 'static') && !is(each, 'implicit'),
  );
  return [...new Map(stored.map((each) => [each.name, each])).values()].filter(
    (each) => !mappingOf(each, 'Transient', 'Ignore', 'Formula'),
  );
}

function mappedLineageOf(type: Entity): Entity[] {
  return lineageOf(type).filter(
    (each) => each === type || annotationsOf(each, 'Entity', 'MappedSuperclass').length > 0,
  );
}

function keyNameOf(type: Entity | undefined): string {
  const key = type && variablesOf(mappedLineageOf(type)).find((each) => mappingOf(each, 'Id'));
  return key ? (nameIn(mappingOf(key, 'Column')) ?? key.name) : 'id';
}

function relationOf(field: Entity, relation: Site, naming: Naming): ModelField {
  const declared = declaredTypeOf(field);
  const many = lastNameOf(relation).endsWith('Many');
  const other =
    classInLiteral(labelledArgumentOf(relation, 'targetEntity')) ??
    (many && declared ? typeArgumentsOf(declared).at(-1) : declared);
  const common = { name: field.name, type: typeTextOf(declared), references: lastNameOf(other) || undefined };
  if (many || labelledArgumentOf(relation, 'mappedBy') || mappingOf(field, 'JoinTable', 'PrimaryKeyJoinColumn'))
    return { ...common, many: many || undefined, virtual: true };
  const column = nameIn(mappingOf(field, 'JoinColumn')) ?? `${field.name}_${keyNameOf(declarationsAt(other)[0])}`;
  return { ...common, column: naming(column) };
}

function embeddedFields(field: Entity, type: Entity, naming: Naming, nesting: Nesting): ModelField[] {
  const grouped = argumentsOf(mappingOf(field, 'AttributeOverrides')).flatMap((each) => [each, ...itemsOf(each)]);
  const overrides = [...annotationsOf(field, 'AttributeOverride'), ...grouped];
  const prefix = nameIn(mappingOf(field, 'Embedded'), 'prefix') ?? '';
  return variablesOf(mappedLineageOf(type))
    .flatMap((inner) => fieldsOf(inner, naming, nesting))
    .map((inner) => {
      const stated = nameIn(
        labelledArgumentOf(
          overrides.find((each) => nameIn(each) === inner.name),
          'column',
        ),
      );
      const primary = mappingOf(field, 'EmbeddedId') ? true : undefined;
      return {
        ...inner,
        name: `${field.name}.${inner.name}`,
        column: stated ?? prefix + (inner.column ?? inner.name),
        primary,
      };
    });
}

function fieldsOf(field: Entity, naming: Naming, nesting: Nesting): ModelField[] {
  const relation = mappingOf(field, ...RELATIONS);
  if (relation) return [relationOf(field, relation, naming)];
  const declared = declaredTypeOf(field);
  const common = { name: field.name, type: typeTextOf(declared) };
  if (mappingOf(field, 'ElementCollection')) return [{ ...common, many: true, virtual: true }];
  const [type] = declarationsAt(declared);
  const isEmbedded =
    type && (mappingOf(field, 'Embedded', 'EmbeddedId') || annotationsOf(type, 'Embeddable').length > 0);
  const deeper = isEmbedded && nesting.deeper();
  if (deeper) return embeddedFields(field, type, naming, deeper);
  const column = mappingOf(field, 'Column', 'ColumnInfo');
  const primary = mappingOf(field, 'Id', 'PrimaryKey') ? true : undefined;
  const nullable = isFalse(labelledArgumentOf(column, 'nullable')) ? false : undefined;
  return [{ ...common, column: naming(nameIn(column) ?? field.name), primary, nullable }];
}

/** By default the classes of a hierarchy share the table of its root. Joined ones each have their own part. */
function modelOf(type: Entity, naming: Naming): FoundModel {
  const lineage = mappedLineageOf(type);
  const entities = lineage.filter((each) => annotationsOf(each, 'Entity').length > 0);
  const root = entities.at(-1) as Entity;
  const strategy = lastNameOf(
    argumentOf(lineage.flatMap((each) => annotationsOf(each, 'Inheritance'))[0], 0, 'strategy'),
  );
  const owner = strategy === 'JOINED' || strategy === 'TABLE_PER_CLASS' ? type : root;
  const [entity] = annotationsOf(owner, 'Entity');
  const inherited = new Set(strategy === 'JOINED' && entities[1] ? variablesOf(mappedLineageOf(entities[1])) : []);
  const nesting = nestingUpTo(DEEPEST_EMBEDDING);
  const fields = variablesOf(lineage)
    .filter((field) => !inherited.has(field) || mappingOf(field, 'Id'))
    .flatMap((field) => fieldsOf(field, naming, nesting));
  return {
    name: type.name,
    table: naming(
      nameIn(annotationsOf(owner, 'Table')[0]) ?? nameIn(entity, 'tableName') ?? nameIn(entity) ?? owner.name,
    ),
    ...locationOf(type),
    fields: fields.map((field) => (field.column === field.name ? { ...field, column: undefined } : field)),
  };
}

function modelsIn(project: Project): FoundModel[] {
  // Spring Boot has Hibernate write all names in snake case.
  const naming: Naming = importing('org.springframework')(project.index).length > 0 ? snakeCase : (name) => name;
  const entities = project
    .units()
    .flatMap(typesIn)
    .filter((type) => annotationsOf(type, 'Entity').length > 0);
  return entities.map((type) => modelOf(type, naming));
}

export const framework: Framework = { models: modelsIn };
