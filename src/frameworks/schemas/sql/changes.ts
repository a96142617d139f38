/** What a SQL file does to tables, in the dialects of PostgreSQL, MySQL, SQLite, SQL Server and H2. */
import type { ModelField } from '../../../model/application.js';
import type { Change, TableChange } from '../migrations.js';
import { columnOf, columnsOf, definitionChanges, typeIn } from './columns.js';
import { after, isWord, splitAtCommas, type Token, tableStatements, take, takeName, unquoted } from './statements.js';

type NamedChange = Change & { table: string };

/** What `ADD` and `DROP` may be about, beside a column. */
const OTHER_PARTS = ['constraint', 'primary', 'foreign', 'index', 'check', 'partition', 'default', 'unique'];
const VERBS = ['add', 'drop', 'alter', 'modify', 'change', 'rename'];

/** `CREATE TABLE … AS SELECT` takes its columns from the query. */
function selected(query: readonly Token[]): { like?: string; columns: ModelField[] } {
  const source = after(query, 'from') ?? [];
  const items = splitAtCommas(query.slice(0, source.length > 0 ? -source.length - 1 : undefined));
  const names = items.map((item) => unquoted(item.at(-1))).filter(Boolean);
  return {
    like: names.includes('*') ? takeName(source) : undefined,
    columns: names.filter((name) => name !== '*').map((name) => ({ name, type: '' })),
  };
}

function create(tokens: Token[]): NamedChange[] {
  const ifAbsent = take(tokens, 'if not exists');
  const table = takeName(tokens);
  if (isWord(tokens[0], 'partition')) return [];
  const query = after(tokens, 'select');
  const items = splitAtCommas(query && isWord(tokens[0], 'as') ? [] : tokens.find(Array.isArray));
  const model = [tokens, ...items].find(([first]) => isWord(first, 'like'))?.slice(1) ?? after(tokens, 'inherits')?.[0];
  const like = Array.isArray(model) ? takeName(model) : undefined;
  return [{ does: 'create', table, ifAbsent, like, columns: columnsOf(items), ...(query && selected(query)) }];
}

function alterColumn(tokens: Token[]): Change[] {
  const column = unquoted(tokens.shift());
  const altered = (to: Partial<ModelField>): Change[] => [{ does: 'alter column', column, to }];
  if (take(tokens, 'rename to')) return altered({ name: unquoted(tokens[0]) });
  if (take(tokens, 'set not null')) return altered({ nullable: false });
  if (take(tokens, 'drop not null') || take(tokens, 'set null')) return altered({ nullable: true });
  if (take(tokens, 'type') || take(tokens, 'set data type')) return altered({ type: typeIn(tokens) });
  return isWord(tokens[0], 'set', 'drop', 'add', 'restart', 'reset') ? [] : redefine(column, [column, ...tokens]);
}

function redefine(column: string, definition: readonly Token[]): Change[] {
  const { type, ...rest } = columnOf(definition);
  return [{ does: 'alter column', column, to: type ? { type, ...rest } : rest }];
}

function action(verb: string, tokens: Token[]): Change[] {
  const isColumn = take(tokens, 'column');
  take(tokens, 'if not exists');
  take(tokens, 'if exists');
  const [first] = tokens;
  if (verb === 'add') {
    if (isColumn && !Array.isArray(first)) return [{ does: 'add column', field: columnOf(tokens) }];
    return isWord(first, 'partition') ? [] : definitionChanges(Array.isArray(first) ? splitAtCommas(first) : [tokens]);
  }
  const isKey = isWord(first, 'key') && tokens.length > 1 && !isWord(tokens[1], 'to', 'cascade');
  if (!isColumn && (isKey || isWord(first, ...OTHER_PARTS))) return [];
  if (verb === 'drop') return [{ does: 'drop column', column: unquoted(first) }];
  if (verb === 'alter') return alterColumn(tokens);
  if (verb === 'modify') return redefine(unquoted(first), tokens);
  if (verb === 'change') return redefine(unquoted(first), tokens.slice(1));
  if (isWord(tokens[1], 'to'))
    return [{ does: 'alter column', column: unquoted(first), to: { name: unquoted(tokens[2]) } }];
  return [{ does: 'rename', to: takeName(isWord(first, 'to', 'as') ? tokens.slice(1) : tokens) }];
}

function alter(tokens: Token[]): NamedChange[] {
  take(tokens, 'if exists');
  take(tokens, 'only');
  const table = takeName(tokens);
  if (isWord(tokens[0], 'with')) tokens.splice(0, 2);
  // SQL Server names the verb once for a list of columns.
  let lastVerb = '';
  return splitAtCommas(tokens).flatMap((item) => {
    const isOption = item[1] === '=' || isWord(item[0], 'set', 'owner', 'enable', 'disable', 'validate', 'convert');
    if (isWord(item[0], ...VERBS)) lastVerb = String(item.shift()).toLowerCase();
    else if (isOption || (lastVerb !== 'add' && lastVerb !== 'drop')) return [];
    return action(lastVerb, item).map((change) => ({ ...change, table }));
  });
}

function changesOf(statement: readonly Token[]): NamedChange[] {
  const [verb] = statement;
  const tokens = after(statement, 'table') ?? [];
  if (isWord(verb, 'create')) return create(tokens);
  if (isWord(verb, 'alter')) return alter(tokens);
  take(tokens, 'if exists');
  return splitAtCommas(tokens).map((item) => {
    const table = takeName(item);
    return isWord(verb, 'drop') ? { does: 'drop', table } : { does: 'rename', table, to: takeName(item.slice(1)) };
  });
}

export function changesInSql(path: string, text: string): TableChange[] {
  return tableStatements(text).flatMap(({ line, tokens }) =>
    changesOf(tokens)
      .filter(({ table }) => /^[\p{L}_$]/u.test(table))
      .map((change) => ({ ...change, path, line })),
  );
}
