/** The tables that are left once some migrations have run, whatever they are written in. */
import { compareText } from '../../base/collections.js';
import { type Location, type ModelField, UNKNOWN_PART } from '../../model/application.js';
import type { FoundModel } from '../framework.js';

export type Change =
  /** Replaces a table of that name, unless `ifAbsent`. With `like`, it starts with the columns of that table. */
  | { does: 'create'; ifAbsent?: boolean; like?: string; columns?: readonly ModelField[] }
  | { does: 'drop' }
  | { does: 'rename'; to: string }
  /** Replaces a column of that name. */
  | { does: 'add column'; field: ModelField }
  | { does: 'drop column'; column: string }
  /** Sets some of what is known of a column. A new `name` renames it. */
  | { does: 'alter column'; column: string; to: Partial<ModelField> };

export type TableChange = Change & Location & { table: string };

interface Draft extends Location {
  table: string;
  /** A map, because a table may have thousands of changes. Each column keeps its place. */
  columns: Map<string, { field: ModelField; place: number }>;
}

/** Most databases ignore the case of names. */
function keyOf(name: string): string {
  return name.toLowerCase();
}

function fieldsOf({ columns }: Draft): ModelField[] {
  return [...columns.values()].sort((left, right) => left.place - right.place).map(({ field }) => field);
}

function putColumn({ columns }: Draft, field: ModelField, place: number): void {
  columns.set(keyOf(field.name), { field, place: columns.get(keyOf(field.name))?.place ?? place });
}

/**
 * Each table stands where it was last created. A change to one that no migration has created is ignored: the table
 * belongs to something else.
 */
export function tablesAfter(changes: Iterable<TableChange>): FoundModel[] {
  const drafts = new Map<string, Draft>();
  const newNames = new Map<string, string>();
  let place = 0;
  for (const change of changes) {
    const { table, path, line } = change;
    const draft = drafts.get(keyOf(table));
    if (change.does === 'create') {
      if (draft && change.ifAbsent) continue;
      // Two tables whose names are computed are not the same one.
      if (draft && table === UNKNOWN_PART) drafts.set(`${table} ${drafts.size}`, draft);
      const created: Draft = { table, path, line, columns: new Map() };
      const model = drafts.get(keyOf(change.like ?? ''));
      for (const field of [...(model ? fieldsOf(model) : []), ...(change.columns ?? [])])
        putColumn(created, field, place++);
      drafts.set(keyOf(table), created);
    } else if (!draft) continue;
    else if (change.does === 'add column') putColumn(draft, change.field, place++);
    else if (change.does === 'drop') drafts.delete(keyOf(table));
    else if (change.does === 'rename') {
      drafts.delete(keyOf(table));
      drafts.set(keyOf(change.to), { ...draft, table: change.to });
      newNames.set(keyOf(table), change.to);
    } else {
      const old = draft.columns.get(keyOf(change.column));
      draft.columns.delete(keyOf(change.column));
      if (old && change.does === 'alter column') putColumn(draft, { ...old.field, ...change.to }, old.place);
    }
  }
  return [...drafts.values()].map((draft) => ({
    name: draft.table,
    table: draft.table,
    path: draft.path,
    line: draft.line,
    fields: fieldsOf(draft).map((field) =>
      field.references ? { ...field, references: currentName(field.references, drafts, newNames) } : field,
    ),
  }));
}

const MOST_RENAMES = 20;

/** A table is often renamed only to be rebuilt under its old name, so a rename counts only while that name is free. */
function currentName(
  written: string,
  drafts: ReadonlyMap<string, Draft>,
  newNames: ReadonlyMap<string, string>,
): string {
  let name = written;
  for (let renames = 0; renames < MOST_RENAMES && !drafts.has(keyOf(name)); renames++)
    name = newNames.get(keyOf(name)) ?? name;
  return drafts.get(keyOf(name))?.table ?? written;
}

/** Puts `V2__a` before `V10__b`, and `0.9/` before `0.10/`. */
export function compareVersions(left: string, right: string): number {
  const [first = '', second = ''] = [left, right].map((path) =>
    path.replace(/\d+/g, (digits) => digits.padStart(20, '0')).replace(/__/g, ' '),
  );
  return compareText(first, second);
}
