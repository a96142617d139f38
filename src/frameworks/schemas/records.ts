/** For an ORM whose classes name only their relations, and take their columns from the table. */
import type { Location, ModelField } from '../../model/application.js';
import type { FoundModel } from '../framework.js';

export interface Relation {
  name: string;
  /** The name of the class that it leads to. Absent if that varies from row to row. */
  model?: string;
  many?: boolean;
  /** The column of this table that holds it, if one does. */
  column?: string;
}

export interface RecordClass extends Location {
  name: string;
  table: string;
  relations: readonly Relation[];
}

function fieldsOf(columns: readonly ModelField[], relations: readonly Relation[]): ModelField[] {
  const fields = new Map(columns.map((field) => [field.name, field]));
  for (const { name, model, many, column } of relations) {
    const holder =
      column === undefined
        ? undefined
        : (fields.get(column) ?? (columns.length === 0 ? { name: column, type: '' } : undefined));
    if (holder) fields.set(holder.name, { ...holder, references: model });
    else if (!fields.has(name)) fields.set(name, { name, type: model ?? '', references: model, many, virtual: true });
  }
  return [...fields.values()];
}

/** A table with no class is a model by itself. Where tables are known, a class that has none is left out. */
export function modelsOfRecords(classes: readonly RecordClass[], tables: readonly FoundModel[]): FoundModel[] {
  const byName = new Map(tables.map((each) => [each.table, each]));
  const modelled = classes.flatMap(({ relations, ...model }) => {
    const table = byName.get(model.table);
    return table || tables.length === 0 ? { ...model, fields: fieldsOf(table?.fields ?? [], relations) } : [];
  });
  const taken = new Set(modelled.map(({ table }) => table));
  return [...modelled, ...tables.filter(({ table }) => !taken.has(table))];
}
