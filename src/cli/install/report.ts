import { printable } from '../../base/text.js';
import { LAUNCHER_FILE } from '../../install/launcher.js';
import { type Change, type Plan, shownPath } from '../../install/plan.js';
import { RECORD_FILE } from '../../install/record.js';
import { decodeText } from '../../scan/decode.js';
import type { Invocation } from '../command.js';
import { formatTable } from '../table.js';
import type { Colors } from '../terminal.js';

export interface Row {
  action: 'create' | 'update' | 'delete' | 'move';
  path: string;
  purpose: string;
  diff?: string;
}

const CONTEXT_LINES = 2;
const ACTION_COLORS = { create: 'green', update: 'yellow', delete: 'red', move: 'cyan' } as const;

function linesOf(bytes: Buffer | undefined): string[] {
  return bytes?.length ? decodeText(bytes).replace(/\n$/, '').split('\n') : [];
}

/** One hunk is enough, since our part of a file is in one place. */
function diffOf({ before, after }: Change): string {
  const old = linesOf(before);
  const fresh = linesOf(after);
  const shortest = Math.min(old.length, fresh.length);
  let head = 0;
  while (head < shortest && old[head] === fresh[head]) head++;
  let tail = 0;
  while (head + tail < shortest && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  return [
    ...old.slice(Math.max(0, head - CONTEXT_LINES), head).map((line) => ` ${line}`),
    ...old.slice(head, old.length - tail).map((line) => `-${line}`),
    ...fresh.slice(head, fresh.length - tail).map((line) => `+${line}`),
    ...old.slice(old.length - tail, old.length - tail + CONTEXT_LINES).map((line) => ` ${line}`),
  ].join('\n');
}

export function rowsOf(plan: Plan, withDiffs: boolean): Row[] {
  return plan.changes.map((change) => {
    const { location, purpose, before, after, movedFrom } = change;
    const action = movedFrom ? 'move' : !after ? 'delete' : before ? 'update' : 'create';
    const diff = withDiffs && !movedFrom && !change.isPrivate ? diffOf(change) : undefined;
    return { action, path: shownPath(plan, location), purpose, diff };
  });
}

function diffText({ path, diff = '' }: Row, colors: Colors): string {
  const lines = printable(diff)
    .split('\n')
    .map((line) => (line.startsWith('+') ? colors.green(line) : line.startsWith('-') ? colors.red(line) : line));
  return `${colors.bold(printable(path))}\n${lines.join('\n')}\n\n`;
}

/** Prints what was or would be done, and gives the exit code. */
export function report(
  { terminal, globals, flags }: Invocation<{ dryRun?: boolean }>,
  { problems, notes }: Plan,
  rows: Row[],
  summary: string,
  details: object = {},
): number {
  const { colors } = terminal;
  if (globals.json) terminal.printJson({ ...details, dryRun: flags.dryRun ?? false, changes: rows, problems, notes });
  else if (rows.length > 0 && (flags.dryRun || !globals.quiet)) {
    // Our own bookkeeping would bury the changes to the user's files.
    const diffs = rows.filter(({ path, diff }) => diff && path !== LAUNCHER_FILE && path !== RECORD_FILE);
    const table = rows.map(({ action, path, purpose }) => [
      colors[ACTION_COLORS[action]](action),
      printable(path),
      colors.dim(purpose),
    ]);
    terminal.print(diffs.map((row) => diffText(row, colors)).join('') + formatTable(table));
  }
  if (!globals.json)
    for (const note of [flags.dryRun ? 'Dry run: nothing was written.' : summary, ...notes]) terminal.note(note);
  for (const { path, message } of problems) terminal.error(`${path} was skipped: ${message}`);
  return problems.length > 0 ? 1 : 0;
}
