/** Every kind of query. A kind's code loads only when it is asked. */
import type { Query } from './query.js';
import type { QueryKind, QueryOptions } from './results.js';

export interface KindSpec<Kind extends QueryKind> {
  /** As help shows them. A `<text>` or `<task>` takes all the words, and `...` allows several. */
  arguments: readonly string[];
  summary: string;
  /** Those beside `limit`. */
  options?: readonly (keyof QueryOptions)[];
  /** For a ranking, of which only the top matters. */
  limit?: number;
  load(): Promise<{ query: Query<Kind> }>;
}

export const KINDS: { [Kind in QueryKind]: KindSpec<Kind> } = {
  context: {
    arguments: ['<task>'],
    summary: 'the lines that a task most likely needs, and the other uses of their names; - reads stdin',
    options: ['budget', 'offset'],
    load: () => import('./kinds/context.js'),
  },
  summary: {
    arguments: [],
    summary: 'languages, areas, entry points and key files',
    load: () => import('./kinds/summary.js'),
  },
  outline: {
    arguments: ['[path]'],
    summary: 'every signature and import of a file or folder',
    load: () => import('./kinds/outline.js'),
  },
  search: {
    arguments: ['<text>'],
    summary: 'symbols and files by name, signature or doc',
    options: ['regex', 'kind', 'in'],
    load: () => import('./kinds/search.js'),
  },
  relevant: {
    arguments: ['<task>'],
    summary: 'the files and symbols that a task most likely touches; - reads stdin',
    limit: 10,
    load: () => import('./kinds/relevant.js'),
  },
  symbol: {
    arguments: ['<symbol>'],
    summary: 'where it is defined, with its signature and doc',
    options: ['source'],
    load: () => import('./kinds/symbol.js'),
  },
  imports: {
    arguments: ['<path>'],
    summary: 'the files that it imports',
    options: ['depth'],
    load: () => import('./kinds/imports.js'),
  },
  importers: {
    arguments: ['<path>'],
    summary: 'the files that import it',
    options: ['depth'],
    load: () => import('./kinds/importers.js'),
  },
  why: {
    arguments: ['<from>', '<to>'],
    summary: 'the shortest chain of imports between two paths',
    load: () => import('./kinds/why.js'),
  },
  cycles: {
    arguments: ['[path]'],
    summary: 'import cycles: run-time, lazy and type-only',
    load: () => import('./kinds/cycles.js'),
  },
  layers: {
    arguments: ['[path]'],
    summary: 'source files in layers, each importing from those below',
    load: () => import('./kinds/layers.js'),
  },
  references: {
    arguments: ['<symbol>'],
    summary: 'every use of it, with its kind',
    load: () => import('./kinds/references.js'),
  },
  callers: {
    arguments: ['<symbol>'],
    summary: 'the places that call it',
    load: () => import('./kinds/callers.js'),
  },
  callees: {
    arguments: ['<symbol>'],
    summary: 'what it calls in this repository',
    load: () => import('./kinds/callees.js'),
  },
  implementations: {
    arguments: ['<symbol>'],
    summary: 'the subtypes of a type, or the overrides of a method',
    load: () => import('./kinds/implementations.js'),
  },
  impact: {
    arguments: ['<path|symbol>...'],
    summary: 'all that depends on it, nearest first',
    options: ['depth', 'tests', 'changed'],
    load: () => import('./kinds/impact.js'),
  },
  review: {
    arguments: ['[ref]'],
    summary: 'what a diff changes, what it left behind, and the tests to run',
    options: ['tests'],
    load: () => import('./kinds/review.js'),
  },
  unused: {
    arguments: ['[path]'],
    summary: 'files and exports that nothing seems to reach',
    load: () => import('./kinds/unused.js'),
  },
  routes: {
    arguments: ['[text]'],
    summary: 'methods, paths and handlers; for a URL, the route that takes it',
    options: ['all'],
    load: () => import('./kinds/routes.js'),
  },
  models: {
    arguments: ['[name]'],
    summary: 'the database schema: fields, types and relations',
    options: ['all'],
    load: () => import('./kinds/models.js'),
  },
  env: {
    arguments: ['[name]'],
    summary: 'environment variables, and where they are read, set and documented',
    options: ['all'],
    load: () => import('./kinds/env.js'),
  },
  commands: {
    arguments: ['[name]'],
    summary: 'how to build, test, lint, run and migrate',
    options: ['all'],
    load: () => import('./kinds/commands.js'),
  },
  todo: {
    arguments: ['[path]'],
    summary: 'TODO, FIXME, HACK and XXX comments',
    load: () => import('./kinds/todo.js'),
  },
  secrets: {
    arguments: ['[path]'],
    summary: 'where secret-shaped values stand, never the values',
    load: () => import('./kinds/secrets.js'),
  },
  hotspots: {
    arguments: ['[path]'],
    summary: 'complex files that change often',
    limit: 20,
    load: () => import('./kinds/hotspots.js'),
  },
  related: {
    arguments: ['<file>'],
    summary: 'the files that change with it',
    limit: 20,
    load: () => import('./kinds/related.js'),
  },
  history: {
    arguments: ['<file>'],
    summary: 'the symbols that each commit added, removed and changed',
    limit: 20,
    load: () => import('./kinds/history.js'),
  },
  owners: {
    arguments: ['[path]'],
    summary: 'who commits to it',
    limit: 20,
    load: () => import('./kinds/owners.js'),
  },
};

export const KIND_NAMES = Object.keys(KINDS) as QueryKind[];
