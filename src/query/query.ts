import type { QueryContext } from './context.js';
import type { Answer, QueryKind, QueryOptions, QueryResults } from './results.js';

export type Cell = string | number | boolean | readonly (string | number)[] | undefined;
export type Row = Readonly<Record<string, Cell>>;

/** Checked against the table of kinds. A missing argument is empty, which as a path means the root. */
export interface Request extends QueryOptions {
  subject: string;
  /** The second argument of `why`. */
  object: string;
  /** All the arguments, for a query that takes any number. */
  subjects: readonly string[];
  limit: number;
  /** A person or a model reads the answer, so it may be shorter than a program's. */
  isForReader?: boolean;
}

export interface Findings<Kind extends QueryKind> {
  results: QueryResults[Kind][];
  /** For a query that saves work by stopping at the limit. */
  total?: number;
  note?: string;
  /** For a query that words and fits its own reply. */
  text?: string;
}

/** What each module in `kinds/` exports as `query`. */
export interface Query<Kind extends QueryKind> {
  find(context: QueryContext, request: Request): Findings<Kind> | Promise<Findings<Kind>>;
  /** How a result reads in a table, if not as its own fields. */
  rows?(result: QueryResults[Kind]): Row[];
  /** TOON for results that a table does not suit. Any number of its first lines must be valid too. */
  toon?(results: readonly QueryResults[Kind][], context: QueryContext): string;
  /** For a pull request. */
  markdown?(answer: Answer<QueryResults[Kind]>): string;
}
