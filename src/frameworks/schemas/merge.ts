/** Makes one model of what an ORM and the SQL say about the same table. */
import { groupBy } from '../../base/collections.js';
import type { DataModel, ModelField } from '../../model/application.js';

export const SQL = 'SQL';

/** An ORM may spell `first_name` as `firstName`, and leave out the schema. */
function keyOf(name: string): string {
  return name
    .slice(name.lastIndexOf('.') + 1)
    .replaceAll('_', '')
    .toLowerCase();
}

function columnKeyOf({ name, column = name }: ModelField): string {
  return keyOf(column);
}

function sharedColumns(left: DataModel, right: DataModel): number {
  const keys = new Set(left.fields.map(columnKeyOf));
  return right.fields.filter((field) => keys.has(columnKeyOf(field))).length;
}

/** Two services may each have their own `users`. A copy of a table, in another dialect or script, has mostly its columns. */
function withoutCopies(namesakes: readonly DataModel[]): DataModel[] {
  const kept: DataModel[] = [];
  for (const table of namesakes.toSorted((left, right) => right.fields.length - left.fields.length)) {
    const isCopyOf = (other: DataModel): boolean =>
      other.path !== table.path && 2 * sharedColumns(other, table) > table.fields.length;
    if (!kept.some(isCopyOf)) kept.push(table);
  }
  return kept;
}

/** The ORM's names and types are those that code uses, so SQL only fills the gaps. */
function withColumns(model: DataModel, table: DataModel): DataModel {
  const columns = new Map(table.fields.map((field) => [columnKeyOf(field), field]));
  const fields = model.fields.map((field): ModelField => {
    const column = field.virtual ? undefined : columns.get(columnKeyOf(field));
    if (!column) return field;
    columns.delete(columnKeyOf(field));
    return {
      ...field,
      type: field.type || column.type,
      column: column.name === field.name ? undefined : column.name,
      primary: field.primary ?? column.primary,
      nullable: field.nullable ?? column.nullable,
      references: field.references ?? column.references,
    };
  });
  return { ...model, table: table.table, fields: [...fields, ...columns.values()] };
}

/** A relation names the model of its table, where there is just one. */
function withModelReferences(models: readonly DataModel[]): DataModel[] {
  const names = new Set(models.map(({ name }) => name));
  const byTable = groupBy(models, ({ table }) => table);
  const linked = (field: ModelField): ModelField => {
    const [only, another] = (field.references && !names.has(field.references) && byTable.get(field.references)) || [];
    return only && !another ? { ...field, references: only.name } : field;
  };
  return models.map((model) => ({ ...model, fields: model.fields.map(linked) }));
}

export function mergeModels(found: readonly DataModel[]): DataModel[] {
  const merged = [...groupBy(found, ({ table }) => keyOf(table)).values()].flatMap((namesakes) => {
    const tables = withoutCopies(namesakes.filter(({ framework }) => framework === SQL));
    const unclaimed = new Set(tables);
    const models = namesakes
      .filter(({ framework }) => framework !== SQL)
      .map((model) => {
        const [table] = tables.toSorted((left, right) => sharedColumns(model, right) - sharedColumns(model, left));
        if (table) unclaimed.delete(table);
        return table ? withColumns(model, table) : model;
      });
    return [...models, ...unclaimed];
  });
  return withModelReferences(merged);
}
