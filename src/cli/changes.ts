/** Added, removed and changed symbols, for a terminal or a pull request. */
import { sumOf } from '../base/collections.js';
import { markdownCode } from '../base/markdown.js';
import { formatCount, plural, printable } from '../base/text.js';
import type { FileChange, SymbolChange } from '../map/changes.js';
import type { Colors } from './terminal.js';

/** A log or a comment that is longer than this goes unread. `--json` has them all. */
const MOST_LINES = 200;
const MARKS = { added: '+', removed: '-', changed: '~' } as const;
const COLORS = { added: 'green', removed: 'red', changed: 'yellow' } as const;

function describe({ name, before, after }: SymbolChange, code: (text: string) => string): string {
  const signature = after ?? before ?? name;
  const owner =
    name.includes('.') && !signature.includes(name) ? `${code(name.slice(0, name.lastIndexOf('.')))}: ` : '';
  return owner + (before && after ? `${code(before)} → ${code(after)}` : code(signature));
}

function bounded(lines: string[], most: number = MOST_LINES): string[] {
  if (lines.length <= most) return lines;
  return [...lines.slice(0, most), '', `… and ${plural(lines.length - most, 'more line')}; --json lists them all.`];
}

export function summarizeChanges(files: readonly FileChange[]): string {
  const count = (kind: SymbolChange['change']): string =>
    `${formatCount(sumOf(files, (file) => file.symbols.filter((symbol) => symbol.change === kind).length))} ${kind}`;
  return `Symbols: ${count('added')}, ${count('removed')}, ${count('changed')}, in ${plural(files.length, 'file')}`;
}

export function changesAsText(files: readonly FileChange[], colors: Colors, mostLines?: number): string {
  const lines = files.flatMap(({ path, change, symbols }) => [
    colors.bold(printable(path)) + (change === 'changed' ? '' : ` (${change})`),
    ...symbols.map((symbol) =>
      colors[COLORS[symbol.change]](`  ${MARKS[symbol.change]} ${describe(symbol, printable)}`),
    ),
  ]);
  return [...bounded(lines, mostLines), summarizeChanges(files)].join('\n');
}

export function changesAsMarkdown(files: readonly FileChange[]): string {
  const lines = files.flatMap(({ path, change, symbols }) => [
    `- ${markdownCode(path)}${change === 'changed' ? '' : ` (${change})`}`,
    ...symbols.map((symbol) => `  - ${symbol.change} ${describe(symbol, markdownCode)}`),
  ]);
  return [`${summarizeChanges(files)}.`, '', ...bounded(lines)].join('\n');
}
