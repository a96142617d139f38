/** The one way into the queries, for the command line, the MCP server and the library. */
import { UsageError } from '../base/errors.js';
import { nearestWords } from '../base/text.js';
import { SYMBOL_KINDS } from '../model/symbols.js';
import { SMALLEST_BUDGET } from '../tokens/budget.js';
import type { QueryContext } from './context.js';
import type { Query, Request } from './query.js';
import type { Answer, QueryKind, QueryOptions, QueryResults } from './results.js';
import { KIND_NAMES, KINDS } from './table.js';

export interface Question<Kind extends QueryKind = QueryKind> {
  kind: Kind;
  request: Request;
}

export interface Reply<Kind extends QueryKind = QueryKind> extends Answer<QueryResults[Kind]> {
  query: Query<Kind>;
  context: QueryContext;
}

export function kindNamed(name: string): QueryKind {
  if (Object.hasOwn(KINDS, name)) return name as QueryKind;
  const [near] = nearestWords(String(name), KIND_NAMES);
  throw new UsageError(
    `There is no query '${name}'. ${near ? `Did you mean ${near}?` : `The kinds are ${KIND_NAMES.join(', ')}.`}`,
  );
}

function checkOptions(kind: QueryKind, options: QueryOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || value === false) continue;
    const takes = (each: QueryKind): boolean => KINDS[each].options?.includes(name as keyof QueryOptions) ?? false;
    if (name !== 'limit' && !takes(kind)) {
      const takers = KIND_NAMES.filter(takes).join(', ');
      throw new UsageError(`${kind} has no option '${name}'. ${takers ? `It belongs to ${takers}.` : 'Remove it.'}`);
    }
    if ((name === 'limit' || name === 'depth') && !(value >= 1 && Math.floor(value) === value))
      throw new UsageError(`${name} must be a whole number, 1 or more.`);
    if (name === 'budget' && !(Number.isInteger(value) && value >= SMALLEST_BUDGET))
      throw new UsageError(`budget must be a whole number, ${SMALLEST_BUDGET} or more.`);
    if (name === 'offset' && !(Number.isInteger(value) && value >= 0))
      throw new UsageError('offset must be a whole number, 0 or more.');
    if (name === 'changed' && value !== true && typeof value !== 'string')
      throw new UsageError('changed must be true, or a revision or range.');
    if (name === 'kind' && !SYMBOL_KINDS.includes(value))
      throw new UsageError(`There is no kind of symbol '${value}'. The kinds are ${SYMBOL_KINDS.join(', ')}.`);
  }
}

/** Needs no index, so wrong usage is refused before any file is read. */
export function checkQuestion<Kind extends QueryKind>(
  kind: Kind,
  words: readonly string[],
  options: QueryOptions,
): Question<Kind> {
  const { arguments: expected, limit } = KINDS[kindNamed(kind)];
  const isProse = ['<text>', '[text]', '<task>'].includes(expected[0] ?? '');
  const given = isProse ? [words.join(' ')] : words;
  const takesSeveral = expected.at(-1)?.endsWith('...') ?? false;
  const isMissing = !options.changed && expected.some((name, at) => name.startsWith('<') && !given[at]?.trim());
  if (isMissing || (given.length > expected.length && !takesSeveral)) {
    const cause = isMissing ? 'An argument is missing' : 'There are too many arguments';
    throw new UsageError(`${cause}. The form is: ${[kind, ...expected].join(' ')}`);
  }
  checkOptions(kind, options);
  const [subject = '', object = ''] = given;
  return { kind, request: { ...options, subject, object, subjects: given, limit: options.limit ?? limit ?? Infinity } };
}

export function forReader<Kind extends QueryKind>({ kind, request }: Question<Kind>): Question<Kind> {
  return { kind, request: { ...request, isForReader: true } };
}

export async function ask<Kind extends QueryKind>(
  context: QueryContext,
  { kind, request }: Question<Kind>,
): Promise<Reply<Kind>> {
  const { query } = await KINDS[kind].load();
  const { results: found, total = found.length, note, text } = await query.find(context, request);
  const results = found.slice(0, request.limit);
  return { results, omitted: total - results.length, note, text, query, context };
}
