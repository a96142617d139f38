/** A file as a reply may show it: line by line, without its secrets, and with the symbol around each line. */
import { truncate } from '../../base/text.js';
import type { CodeSymbol, NestedSymbol } from '../../model/symbols.js';
import { flattenSymbols, isContainer } from '../../model/symbols.js';
import { redactSecrets } from '../../secrets/secrets.js';
import { rangesOf } from '../../semantic/targets.js';

export interface Sheet {
  path: string;
  /** The first line is at 0, here and in every list that has an entry for each line. */
  lines: string[];
  /** The innermost symbol around each line. Fields and cases count as lines of their type. */
  owners: (NestedSymbol | undefined)[];
}

export function sheetOf(path: string, text: string, symbols: readonly CodeSymbol[]): Sheet {
  const lines = redactSecrets(text).replace(/\n$/, '').split('\n');
  const owners = new Array<NestedSymbol | undefined>(lines.length).fill(undefined);
  for (const nested of flattenSymbols(symbols)) {
    if (nested.symbol.kind === 'field' || nested.symbol.kind === 'member') continue;
    for (const { line, endLine } of rangesOf(nested.symbol)) owners.fill(nested, line - 1, endLine);
  }
  return { path, lines, owners };
}

const LONGEST_LINE = 200;

export function shownText(line: string): string {
  return truncate(line.trimEnd(), LONGEST_LINE);
}

/** Annotations and comments may stand between the start of a symbol and its name. */
const MOST_LINES_BEFORE_NAME = 12;

/** The line that names the symbol around a line. */
export function headAbove({ path, lines, owners }: Sheet, at: number): number | undefined {
  const symbol = owners[at]?.symbol;
  const range = symbol && rangesOf(symbol).find(({ line, endLine }) => line <= at + 1 && at < endLine);
  // A class is named by its file, more often than not.
  if (!symbol || !range || (isContainer(symbol) && path.includes(symbol.name))) return undefined;
  const start = lines.slice(range.line - 1, Math.min(range.endLine, range.line + MOST_LINES_BEFORE_NAME));
  const named = start.findIndex((line) => line.includes(symbol.name) && !/^\s*(?:[@*[]|\/[/*]|#)/.test(line));
  return range.line - 1 + Math.max(0, named);
}
