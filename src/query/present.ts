/** A reply as text. */
import { escapeControls } from '../base/text.js';
import { encodeToon } from '../map/toon.js';
import type { Reply } from './ask.js';
import type { Cell, Row } from './query.js';

export type FlatRow = Record<string, string | number | boolean>;

export interface Listing {
  /** Such as `src/auth.py:10-24`. */
  title: string;
  source: string;
}

function flat(cell: Cell): string | number | boolean {
  return typeof cell === 'object' ? cell.join(' ') : (cell ?? '');
}

/** Rows that all have the same columns, less the columns that say nothing. */
export function uniformRows(rows: readonly Row[]): FlatRow[] {
  const names = new Set(rows.flatMap((row) => Object.keys(row)));
  const columns = [...names].filter((name) => rows.some((row) => flat(row[name]) !== '' && row[name] !== false));
  return rows.map((row) => Object.fromEntries(columns.map((name) => [name, flat(row[name])])));
}

export function rowsOf({ results, query }: Reply): FlatRow[] {
  return uniformRows(results.flatMap((result) => query.rows?.(result) ?? [result as Row]));
}

/** Code reads far better, and costs fewer tokens, as plain text than as an escaped string. */
export function listingsOf({ results }: Reply): Listing[] {
  return results.flatMap((result) =>
    'source' in result && result.source !== undefined
      ? [{ title: `${result.path}:${result.line}-${result.endLine}`, source: result.source }]
      : [],
  );
}

/** Only a whole title counts, since `--- ` also starts comments in Lua and SQL. */
const LIKE_A_TITLE = /^(?=--- .*:\d+-\d+[ \t]*$)/gm;

/** Neither a file's text nor its name can pass for the title of another file. */
function listingText({ title, source }: Listing): string {
  return escapeControls(`--- ${title.replaceAll('\n', '\\u000a')}\n${source.replace(LIKE_A_TITLE, '\\')}\n`);
}

export function withListings(toon: string, listings: readonly Listing[]): string {
  return [toon, ...listings.map(listingText)].join('\n');
}

export function resultsToon(reply: Reply): string {
  const { query, results, context } = reply;
  return query.toon && results.length > 0 ? query.toon(results, context) : encodeToon({ results: rowsOf(reply) });
}

/** What follows the results. `more` says how to get what was omitted. */
export function footerToon({ omitted, note }: Pick<Reply, 'omitted' | 'note'>, more?: string): string {
  const footer = { ...(omitted > 0 && { omitted }), ...(more && { more }), ...(note && { note }) };
  return Object.keys(footer).length > 0 ? encodeToon(footer) : '';
}
