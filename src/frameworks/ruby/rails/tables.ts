/** What `db/schema.rb` and migrations do to tables. Both are written with the same methods. */

import { pluralize, singularize } from 'inflection';
import type { ModelField } from '../../../model/application.js';
import { closest, type Unit } from '../../../semantic/inference/units.js';
import {
  type CallSite,
  callsAround,
  callsIn,
  lastNameOf,
  locationOf,
  receiverOf,
  scopeOf,
} from '../../reading/calls.js';
import { inEachCase } from '../../reading/cases.js';
import { allTextsOf, entryOf, isFalse, optionOf, textOf } from '../../reading/literals.js';
import type { Change, TableChange } from '../../schemas/migrations.js';
import { namesGivenTo, textOption } from './names.js';

const OPENS_TABLE = /^(?:create|change|create_join)_table$/;
const NO_COLUMN = /index|constraint|\?$|^(?:change_default|remove_foreign_key|name|send)$/;
/** Each statement on a table, under the name that it has in that table's block. */
const IN_BLOCK: ReadonlyMap<string, string> = new Map([
  ['add_column', 'column'],
  ['add_reference', 'references'],
  ['add_belongs_to', 'references'],
  ['add_timestamps', 'timestamps'],
  ['add_foreign_key', 'foreign_key'],
  ['change_column', 'change'],
  ['change_column_null', 'change_null'],
  ['rename_column', 'rename'],
  ['remove_column', 'remove'],
  ['remove_columns', 'remove'],
  ['remove_reference', 'remove_references'],
  ['remove_belongs_to', 'remove_references'],
  ['remove_timestamps', 'remove_timestamps'],
]);

function adding(field: ModelField): Change {
  return { does: 'add column', field };
}

function columnsOfReference(call: CallSite, name: string): ModelField[] {
  const key = { name: `${name}_id`, type: textOption(call, 'type') ?? 'bigint' };
  if (optionOf(call, 'polymorphic')) return [{ name: `${name}_type`, type: 'string' }, key];
  return [{ ...key, references: textOf(entryOf(optionOf(call, 'foreign_key'), 'to_table')) ?? pluralize(name) }];
}

function columnChanges(call: CallSite, method: string, names: readonly string[]): Change[] {
  const [first = '', second = ''] = names;
  const nullable = !isFalse(optionOf(call, 'null'));
  const dropping = (columns: readonly string[]): Change[] => columns.map((column) => ({ does: 'drop column', column }));
  switch (method) {
    case 'column':
      return [adding({ name: first, type: second, nullable })];
    case 'references':
    case 'belongs_to':
      return names.flatMap((name) => columnsOfReference(call, name)).map((field) => adding({ ...field, nullable }));
    case 'timestamps':
      return ['created_at', 'updated_at'].map((name) => adding({ name, type: 'datetime' }));
    case 'foreign_key':
      return [
        {
          does: 'alter column',
          column: textOption(call, 'column') ?? `${singularize(first)}_id`,
          to: { references: first },
        },
      ];
    case 'change':
      return [{ does: 'alter column', column: first, to: { type: second } }];
    case 'change_null':
      return [{ does: 'alter column', column: first, to: { nullable: second === 'true' } }];
    case 'rename':
      return [{ does: 'alter column', column: first, to: { name: second } }];
    case 'remove':
      return dropping(lastNameOf(call) === 'remove_column' ? [first] : names);
    case 'remove_references':
    case 'remove_belongs_to':
      return dropping(names.flatMap((name) => [`${name}_id`, `${name}_type`]));
    case 'remove_timestamps':
      return dropping(['created_at', 'updated_at']);
    default:
      return NO_COLUMN.test(method) ? [] : names.map((name) => adding({ name, type: method, nullable }));
  }
}

function tableOf(call: CallSite): string {
  const names = namesGivenTo(call);
  if (!lastNameOf(call).endsWith('_join_table')) return names[0] ?? '';
  return textOption(call, 'table_name') ?? names.toSorted().join('_');
}

function keysOf(call: CallSite): ModelField[] {
  if (lastNameOf(call) === 'create_join_table')
    return namesGivenTo(call).flatMap((table) => columnsOfReference(call, singularize(table)));
  const [name = 'id', another] = allTextsOf(optionOf(call, 'primary_key'));
  const type = optionOf(call, 'id');
  return isFalse(type) || another ? [] : [{ name, type: textOf(type) ?? 'integer', primary: true }];
}

function changesBy(call: CallSite): (Change & { table: string })[] {
  const method = lastNameOf(call);
  const [table = '', ...rest] = namesGivenTo(call);
  if (/^create_(?:join_)?table$/.test(method)) return [{ does: 'create', table: tableOf(call), columns: keysOf(call) }];
  if (/^drop_(?:join_)?table$/.test(method)) return [{ does: 'drop', table: tableOf(call) }];
  if (method === 'rename_table') return [{ does: 'rename', table, to: rest[0] ?? table }];
  const statement = IN_BLOCK.get(method);
  if (statement) return columnChanges(call, statement, rest).map((change) => ({ ...change, table }));
  const opened =
    receiverOf(call)?.expression.form === 'name'
      ? callsAround(call).findLast((each) => OPENS_TABLE.test(lastNameOf(each)))
      : undefined;
  const isOnTable = opened && /^[a-z]/.test(lastNameOf(receiverOf(call)));
  return isOnTable
    ? columnChanges(call, method, namesGivenTo(call)).map((change) => ({ ...change, table: tableOf(opened) }))
    : [];
}

function isRollback(call: CallSite): boolean {
  const isInMethod = closest(scopeOf(call), ({ name }) => name === 'down') !== undefined;
  return (
    isInMethod || callsAround(call).some((each) => lastNameOf(each) === 'down' || lastNameOf(each) === 'drop_table')
  );
}

export function tableChangesIn(unit: Unit): TableChange[] {
  return callsIn(unit)
    .filter((call) => !isRollback(call))
    .flatMap((call) => inEachCase(() => changesBy(call)).map((change) => ({ ...change, ...locationOf(call) })));
}
