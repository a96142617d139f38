/** References to what is no symbol: a route, a table or an environment variable. */
import { escapeRegExp } from '../../base/text.js';
import { findInApplication } from '../../frameworks/application.js';
import { envOf, withMentions } from '../../frameworks/env.js';
import { modelsOf } from '../../frameworks/models.js';
import { routesOf } from '../../frameworks/routes.js';
import { requestsTo } from '../../frameworks/uses.js';
import { isCode } from '../../graph/roles.js';
import { languageNamed } from '../../languages/registry.js';
import type { DataModel, Location } from '../../model/application.js';
import { targetsNamedIn } from '../../semantic/name-index.js';
import { idOf, type Target, targetAround } from '../../semantic/targets.js';
import { blankComments } from '../../syntax/masking.js';
import { lineFinder } from '../../syntax/words.js';
import type { QueryContext } from '../context.js';
import type { QueryResults } from '../results.js';
import { readRouteQuestion, routesForUrl } from './route-search.js';

type Reference = QueryResults['references'];

export interface ApplicationReferences {
  references: Reference[];
  /** The classes that stand for a table, whose uses are uses of it too. */
  targets: Target[];
  note: string;
}

/** What follows a table in a statement, and not in a message such as `failed to update cart`. */
const MORE_SQL = /^["'`\]]?\s*(?:\w+\s+){0,2}(?:\(|;|(?:set|where|values|join|on|order|group|limit|add|drop)\b)/i;
const WRITES = /^(?:into|update|table|exists|delete)/i;

function referenceAt(
  { index }: QueryContext,
  { path, line }: Location,
  kind: Reference['kind'],
  guess = false,
): Reference {
  const file = index.files.get(path);
  const symbol = file && targetAround(file, line)?.qualifiedName;
  return { path, line, symbol, kind, guess, reason: guess ? 'text' : undefined };
}

async function toRoute(context: QueryContext, text: string): Promise<ApplicationReferences | undefined> {
  const question = readRouteQuestion(text);
  const routes = question.isUrl ? await routesOf(context) : [];
  const taking = routesForUrl(routes, question);
  const chosen = taking.filter(({ route }) => route === taking[0]?.route);
  if (chosen.length === 0) return undefined;
  const handlers = chosen.flatMap(({ handler }) => (handler?.qualifiedName === undefined ? [] : idOf(handler)));
  const requests = (await requestsTo(context, routes)).filter(({ route }) => chosen.includes(route));
  const uses = (await findInApplication(context, 'uses', { all: true })).filter(({ target }) =>
    handlers.includes(idOf(target)),
  );
  const references = [
    ...chosen.map((route) => referenceAt(context, route, 'value')),
    ...requests.map(({ request, guess }) => referenceAt(context, request, 'call', guess)),
    ...uses.map((use) => referenceAt(context, use, use.runs ? 'call' : 'value', use.guess)),
  ];
  const names = new Set(chosen.map(({ method, route }) => `${method} ${route}`));
  return { references, targets: [], note: `The route ${[...names].join(', ')}: where it is declared and requested.` };
}

async function toVariable(context: QueryContext, text: string): Promise<ApplicationReferences | undefined> {
  const uses = withMentions(
    context,
    (await envOf(context, { all: true })).filter(({ name }) => name === text),
  );
  const kinds = { read: 'read', set: 'write', documented: 'value' } as const;
  const references = uses.map((use) => referenceAt(context, use, kinds[use.kind]));
  return uses.length > 0 ? { references, targets: [], note: `The environment variable ${text}.` } : undefined;
}

/** In a statement of SQL the name is certain. Elsewhere in a string, it is a guess. */
function mentionsOfTable(context: QueryContext, table: string): Reference[] {
  const name = escapeRegExp(table);
  const verbs = String.raw`delete\s+from|from|join|into|update|table|exists|references`;
  const pattern = new RegExp(
    String.raw`\b(${verbs})\s+(?:\w+\.)?["\x60[]?${name}\b(?![./-]| import)|["'\x60]${name}["'\x60]`,
    'gim',
  );
  return [...context.index.files.values()].flatMap((file) => {
    const text = isCode(file.role) ? (context.workspace.read(file) ?? '') : '';
    if (!text.includes(table)) return [];
    const { syntax } = languageNamed(file.language);
    const lineAt = lineFinder(text);
    const matches = [...(syntax ? blankComments(text, syntax) : text).matchAll(pattern)];
    return matches
      .filter(([written, verb]) => verb || written.includes(table))
      .map(({ 0: written, 1: verb, index }) => {
        const following = text.slice(index + written.length, index + written.length + 80);
        const isSql = verb !== undefined && (verb === verb.toUpperCase() || MORE_SQL.test(following));
        const kind = verb === undefined ? 'value' : WRITES.test(verb) ? 'write' : 'read';
        return referenceAt(context, { path: file.path, line: lineAt(index) }, kind, !isSql);
      });
  });
}

function classesOf({ index }: QueryContext, { name, path }: DataModel): readonly Target[] {
  const file = index.files.get(path);
  return file && file.language !== 'sql' ? targetsNamedIn(file, name).filter(({ parent }) => !parent) : [];
}

async function toTable(context: QueryContext, text: string): Promise<ApplicationReferences | undefined> {
  const models = (await modelsOf(context)).filter(({ name, table }) => name === text || table === text);
  const [first] = models;
  if (!first) return undefined;
  return {
    references: mentionsOfTable(context, first.table),
    targets: [...classesOf(context, first)],
    note: `The table ${first.table}${first.name === first.table ? '' : `, and its model ${first.name}`}.`,
  };
}

/** Nothing if the text names no such thing. */
export async function referencesInApplication(
  context: QueryContext,
  text: string,
): Promise<ApplicationReferences | undefined> {
  if (!/^[\w.]+$/.test(text)) return toRoute(context, text);
  return (await toVariable(context, text)) ?? toTable(context, text);
}
