/** One item of a table's definition: a column, or a constraint on some. */
import { truncate } from '../../../base/text.js';
import type { ModelField } from '../../../model/application.js';
import { type Change, tablesAfter } from '../migrations.js';
import { after, isWord, splitAtCommas, type Token, takeName, unquoted } from './statements.js';

const LONGEST_TYPE = 60;
const ENDS_TYPE = `not null default primary references unique check constraint collate generated auto_increment
  autoincrement identity comment as on using first after charset unindexed`.split(/\s+/);

function textOf(token: Token): string {
  if (Array.isArray(token)) return `(${token.map(textOf).join('').replaceAll(' ', '')})`;
  if (token === '[]') return token;
  return ` ${/^["']/.test(token) ? unquoted(token) : unquoted(token).toLowerCase()}`;
}

/** The words at the front, up to the first constraint. */
export function typeIn(tokens: readonly Token[]): string {
  const end = tokens.findIndex(
    (token, at) => isWord(token, ...ENDS_TYPE) || (isWord(token, 'character') && isWord(tokens[at + 1], 'set')),
  );
  const words = tokens.slice(0, end < 0 ? undefined : end).map(textOf);
  return truncate(words.join('').trim().replaceAll(' . ', '.').replace('public.', ''), LONGEST_TYPE);
}

function referenceIn(tokens: readonly Token[]): Pick<ModelField, 'references'> {
  const target = after(tokens, 'references');
  return target ? { references: takeName(target) } : {};
}

export function columnOf([name, ...rest]: readonly Token[]): ModelField {
  const isPrimary = after(rest, 'primary key') !== undefined;
  return {
    name: unquoted(name),
    type: typeIn(rest),
    ...(isPrimary && { primary: true }),
    nullable: !isPrimary && !after(rest, 'not null'),
    ...referenceIn(rest),
  };
}

/** `key` and `index` are also names of columns. A type has a size in its parentheses, where an index has columns. */
function isConstraint([first, second, third]: readonly Token[]): boolean {
  if (isWord(first, 'constraint', 'primary', 'foreign', 'unique', 'check', 'like', 'fulltext', 'spatial')) return true;
  if (isWord(first, 'exclude', 'period')) return Array.isArray(second) || isWord(second, 'using', 'for');
  const listsColumns = Array.isArray(third) && !/^(?:\d|'|max$)/i.test(String(third[0]));
  return isWord(first, 'key', 'index') && (Array.isArray(second) || listsColumns || isWord(third, 'using'));
}

function constraintChanges(tokens: readonly Token[]): Change[] {
  const primary = after(tokens, 'primary key');
  const columns = (primary ?? after(tokens, 'foreign key'))?.find(Array.isArray);
  const to = primary ? { primary: true, nullable: false } : referenceIn(tokens);
  return splitAtCommas(columns).map(([column]) => ({ does: 'alter column', column: unquoted(column), to }));
}

/** Columns come first, since a constraint may stand before those that it names. */
export function definitionChanges(items: readonly Token[][]): Change[] {
  // A virtual table takes options among its columns.
  const columns = items.filter((item) => !isConstraint(item) && item[1] !== '=' && typeof item[0] === 'string');
  return [
    ...columns.map((item): Change => ({ does: 'add column', field: columnOf(item) })),
    ...items.filter(isConstraint).flatMap(constraintChanges),
  ];
}

/** The columns of a new table, with its constraints applied to them. */
export function columnsOf(items: readonly Token[][]): ModelField[] {
  const changes: Change[] = [{ does: 'create' }, ...definitionChanges(items)];
  return tablesAfter(changes.map((change) => ({ ...change, table: 'new', path: '', line: 0 })))[0]?.fields ?? [];
}
