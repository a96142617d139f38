import { join, relative } from 'node:path';
import { sumOf } from '../../base/collections.js';
import { formatCount, printable, truncate } from '../../base/text.js';
import type { Reply } from '../../query/ask.js';
import { type FlatRow, footerToon, listingsOf, resultsToon, rowsOf, withListings } from '../../query/present.js';
import { formatTable } from '../table.js';
import type { Terminal } from '../terminal.js';

const GAP = 2;
const NARROWEST = 24;
/** Descriptions may be cut to fit the screen. A path or a name is of use only when whole. */
const PROSE: ReadonlySet<string> = new Set([
  'about',
  'doc',
  'text',
  'signature',
  'subject',
  'definition',
  'reason',
  'mostImported',
  'symbols',
]);

function cellText(value: FlatRow[string] | undefined): string {
  return typeof value === 'boolean' ? (value ? 'yes' : '') : printable(String(value)).replace(/[\n\t]/g, ' ');
}

/** `path:line` is what terminals and editors can open. */
function withLineInPath(row: FlatRow): FlatRow {
  const { line, ...rest } = row;
  return line === undefined || row.path === undefined
    ? row
    : { ...rest, path: line ? `${row.path}:${line}` : row.path };
}

/** Narrows the widest column of prose until the table fits, or can be narrowed no more. */
function widthsToFit(names: readonly string[], cells: readonly string[][], room: number): number[] {
  const widths = names.map((name, at) =>
    cells.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), name.length),
  );
  for (let excess = sumOf(widths, (width) => width + GAP) - GAP - room; excess > 0; excess--) {
    const widest = Math.max(...widths.filter((_, at) => PROSE.has(names[at] ?? '')));
    if (widest <= NARROWEST) break;
    widths[widths.findLastIndex((width, at) => width === widest && PROSE.has(names[at] ?? ''))] = widest - 1;
  }
  return widths;
}

/** How many columns stand side by side. A last column that starts early is left to wrap, since few rows may need to. */
function columnsThatFit(widths: readonly number[], room: number): number {
  let start = 0;
  for (const [at, width] of widths.entries()) {
    const needed = at === widths.length - 1 ? Math.min(width, NARROWEST) : width;
    if (at > 0 && start + needed > room) return at;
    start += width + GAP;
  }
  return widths.length;
}

export function tableOf(rows: readonly FlatRow[], { colors, columns }: Pick<Terminal, 'colors' | 'columns'>): string {
  const names = Object.keys(rows[0] ?? {});
  const cells = rows.map((row) => names.map((name) => cellText(row[name])));
  const widths = widthsToFit(names, cells, columns);
  const styles: Record<string, (text: string) => string> = {
    path: colors.cyan,
    guess: colors.yellow,
    about: colors.dim,
    doc: colors.dim,
    via: colors.dim,
    line: colors.dim,
  };
  const styled = (text: string, at: number): string =>
    text && (styles[names[at] ?? ''] ?? String)(truncate(text, widths[at] ?? 0));
  const numeric = names.flatMap((name, at) => (rows.some((row) => typeof row[name] === 'number') ? [at] : []));
  const shown = columnsThatFit(widths, columns);
  const table = [names.map(colors.bold), ...cells.map((row) => row.map(styled))].map((row) => row.slice(0, shown));
  // What does not fit goes under its row, where the terminal would break it in mid-word.
  const below = (row: readonly string[] = []): string[] =>
    row.flatMap((text, at) => {
      const name = names[at] ?? '';
      if (at < shown || text === '') return [];
      const room = PROSE.has(name) ? Math.max(NARROWEST, columns - name.length - 2 * GAP) : Infinity;
      return `  ${colors.dim(`${name}:`)} ${truncate(text, room)}`;
    });
  return formatTable(table, numeric)
    .split('\n')
    .flatMap((line, at) => [line, ...below(cells[at - 1])])
    .join('\n');
}

/** One wide result reads better downwards, and then nothing has to be cut. */
function cardOf(row: FlatRow, { colors }: Terminal): string {
  return formatTable(Object.entries(row).map(([name, value]) => [colors.bold(name), cellText(value)]));
}

function printForPerson(reply: Reply, terminal: Terminal): void {
  const rows = rowsOf(reply).map(withLineInPath);
  const [first] = rows;
  if (!first) terminal.print('Nothing found.');
  else terminal.print(rows.length === 1 && 'signature' in first ? cardOf(first, terminal) : tableOf(rows, terminal));
  for (const { title, source } of listingsOf(reply))
    terminal.print(`\n${terminal.colors.cyan(printable(title))}\n${printable(source)}`);
  if (reply.omitted > 0)
    terminal.print(terminal.colors.dim(`${formatCount(reply.omitted)} more. Raise --limit to see them.`));
  if (reply.note) terminal.note(reply.note);
}

export function printReply(reply: Reply, terminal: Terminal): void {
  if (reply.text !== undefined) {
    terminal.print(reply.text);
    return;
  }
  if (terminal.interactive) {
    printForPerson(reply, terminal);
    return;
  }
  const footer = footerToon(reply, reply.omitted > 0 ? 'raise --limit' : undefined);
  terminal.print(withListings(resultsToon(reply) + footer, listingsOf(reply)));
}

/** For another command's arguments: relative to the current folder, and never to be taken for an option. */
export function printPaths({ results, omitted, note, text }: Reply, root: string, terminal: Terminal): void {
  const paths = new Set(results.flatMap((result) => ('path' in result && result.path) || []));
  for (const path of paths)
    terminal.print(
      printable(relative(process.cwd(), join(root, path)))
        .replace(/^-/, './-')
        .replaceAll('\n', '\uFFFD'),
    );
  // A reply that words itself is fitted to a budget.
  const bound = text === undefined ? '--limit' : '--budget';
  if (omitted > 0) terminal.warn(`${formatCount(omitted)} more. Raise ${bound} to see them.`);
  if (note) terminal.note(note);
}
