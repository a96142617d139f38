import { snakeCase } from '../../../base/case.js';
import type { Entity, Unit } from '../../../semantic/inference/units.js';
import type { FoundModel, Framework, Project } from '../../framework.js';
import { argumentOf, callsIn, locationOf } from '../../reading/calls.js';
import { knownTextOf } from '../../reading/literals.js';
import { extendsNamed, lineageOf } from '../../reading/types.js';
import { endingIn } from './configuration.js';
import { identityBasesIn, type Mapping, mappingIn, navigationsOf } from './entities.js';
import { fieldsOf, inverseOf, statedIn } from './fields.js';
import { IDENTITY_ENTITIES } from './identity.js';

/** By default the classes of a hierarchy share the table of its root. */
function modelOf(type: Entity, mapping: Mapping): FoundModel {
  const lineage = lineageOf(type).filter((each) => mapping.entities.has(each));
  const root = lineage.at(-1) as Entity;
  const stated = (each: Entity): string | undefined =>
    knownTextOf(argumentOf(endingIn(mapping.chains.get(each) ?? [], 'ToTable')[0]?.at(-1), 0, 'name')) ??
    statedIn(each, 'Table');
  const identity = IDENTITY_ENTITIES.find(({ name }) => extendsNamed(type, name));
  return {
    name: type.name,
    table: lineage.map(stated).find(Boolean) ?? identity?.table ?? mapping.entities.get(root) ?? root.name,
    ...locationOf(type),
    fields: fieldsOf(type, identity?.fields ?? [], mapping),
  };
}

/** Two entities that each hold many of the other have a table between them, which is named after both. */
function joinTablesOf(type: Entity, mapping: Mapping): FoundModel[] {
  return navigationsOf(type, mapping).flatMap((navigation) => {
    const inverse = inverseOf(navigation, type, mapping);
    if (!navigation.many || !inverse?.many || type.name >= navigation.target.name) return [];
    const name = type.name + navigation.target.name;
    const fields = [inverse, navigation].map(({ property, target }) => ({
      name: `${property.name}Id`,
      type: '',
      references: target.name,
      primary: true,
    }));
    return { name, table: name, path: type.unit.file.path, line: navigation.property.line, fields };
  });
}

function identityTablesBeside(models: readonly FoundModel[], units: readonly Unit[]): FoundModel[] {
  const [base] = identityBasesIn(units);
  const lacking = IDENTITY_ENTITIES.filter(({ table }) => !models.some((model) => model.table === table));
  return base ? lacking.map((entity) => ({ ...entity, ...locationOf(base) })) : [];
}

function modelsIn(project: Project): FoundModel[] {
  const units = project.units();
  const mapping = mappingIn(units);
  const own = [...mapping.entities.keys()].flatMap((type) => [modelOf(type, mapping), ...joinTablesOf(type, mapping)]);
  const isSnakeCase = units.some((unit) => callsIn(unit, ['UseSnakeCaseNamingConvention']).length > 0);
  const naming = (name: string): string => (isSnakeCase ? snakeCase(name) : name);
  return [...own, ...identityTablesBeside(own, units)].map((model) => ({
    ...model,
    table: naming(model.table),
    fields: model.fields.map((field) => {
      const column = naming(field.column ?? field.name);
      return { ...field, column: column === field.name || field.virtual ? undefined : column };
    }),
  }));
}

export const framework: Framework = { models: modelsIn };
