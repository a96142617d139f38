import type { Scope } from '../../frameworks/application.js';
import { modelsOf } from '../../frameworks/models.js';
import type { ModelField } from '../../model/application.js';
import { noteOnFrameworks, noteOnNoMatch, notingFaults, withName } from '../application/notes.js';
import type { QueryContext } from '../context.js';
import type { Findings, Query, Request } from '../query.js';

/** Such as `id int pk`, `note text?`, `user_id int>User` and `items>CartItem[]`. */
function fieldText({ name, type, column, primary, nullable, references, many, virtual }: ModelField): string {
  const isTypeImplied = references !== undefined && (virtual || type.includes(references));
  const shown = isTypeImplied || type === '' ? '' : ` ${type}`;
  const relation = references ? `>${references}${many ? '[]' : ''}` : '';
  const mark = primary ? ' pk' : nullable && !type.endsWith('?') ? '?' : '';
  const isObvious = !column || column.replaceAll('_', '').toLowerCase() === name.replaceAll('_', '').toLowerCase();
  return `${name}${isObvious ? '' : `(${column})`}${shown}${relation}${mark}`;
}

async function search(context: QueryContext, { subject, all }: Request, scope: Scope): Promise<Findings<'models'>> {
  const models = await modelsOf(context, scope);
  if (models.length === 0) return { results: [], note: noteOnFrameworks(context.index, 'models', all) };
  const named = withName(models, subject, ({ name, table }) => [name, table]);
  if (named.length > 0) return { results: named };
  const having = withName(models, subject, ({ fields }) => fields.flatMap(({ name, column = name }) => [name, column]));
  const names = models.flatMap(({ name, table }) => [name, table]);
  const note = having.length > 0 ? 'No model has that name. These have such a field.' : undefined;
  return { results: having, note: note ?? noteOnNoMatch('model', subject, names) };
}

export const query: Query<'models'> = {
  find: (context, request) => notingFaults('models', request.all, (scope) => search(context, request, scope)),
  rows: ({ name, table, path, line, fields }) => [
    { name, table: table === name ? '' : table, path, line, fields: fields.map(fieldText).join('; ') },
  ],
};
