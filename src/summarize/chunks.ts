/** Cuts code into pieces that a small model can take in. */

import { truncate } from '../base/text.js';
import type { CodeSymbol, LineRange } from '../model/symbols.js';
import { flattenSymbols } from '../model/symbols.js';
import { redactSecrets } from '../secrets/secrets.js';
import { estimateTokens } from './estimate.js';

const MOST_LINES = 200;
const OVERLAP_LINES = 10;
const MOST_CHUNKS = 6;
/** The rest of a longer line is data. */
const LONGEST_LINE = 300;

export interface Chunk extends LineRange {
  code: string;
}

/** By line: 2 where a top-level symbol ends, and 1 where a member does. A doc comment thus stays with its symbol. */
function boundariesOf(symbols: readonly CodeSymbol[]): Map<number, number> {
  const strengths = new Map<number, number>();
  for (const { symbol, parent } of flattenSymbols(symbols))
    strengths.set(symbol.endLine, Math.max(parent ? 1 : 2, strengths.get(symbol.endLine) ?? 0));
  return strengths;
}

/** The last line of the longest run from `first` that fits. */
function reachFrom(lines: readonly string[], first: number, last: number, tokens: number): number {
  let left = tokens - estimateTokens(`${lines[first - 1]}\n`);
  let reach = first;
  for (; reach < Math.min(last, first + MOST_LINES - 1); reach++) {
    left -= estimateTokens(`${lines[reach]}\n`);
    if (left < 0) break;
  }
  return reach;
}

/** The strongest boundary in the last two thirds of a run, or else its end. */
function cutWithin(boundaries: ReadonlyMap<number, number>, first: number, reach: number): number {
  let cut = reach;
  for (let line = reach - 1; line > first + (reach - first) / 3; line--)
    if ((boundaries.get(line) ?? 0) > (boundaries.get(cut) ?? 0)) cut = line;
  return cut;
}

/** The first, the last and an even spread between them. */
function sample<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, at) => items[Math.round((at * (items.length - 1)) / (count - 1))] as Item);
}

/** The redacted text, or a range of its lines, in overlapping chunks of at most `tokens`. */
export function chunksOf(text: string, symbols: readonly CodeSymbol[], tokens: number, range?: LineRange): Chunk[] {
  // Redaction sees the whole file, since a cut could part a secret from what gives it away.
  const lines = redactSecrets(text)
    .trimEnd()
    .split('\n')
    .map((line) => truncate(line, LONGEST_LINE));
  const last = Math.min(range?.endLine ?? Infinity, lines.length);
  const boundaries = boundariesOf(symbols);
  const ranges: LineRange[] = [];
  for (let line = range?.line ?? 1; line <= last; ) {
    const reach = reachFrom(lines, line, last, tokens);
    const endLine = reach === last ? last : cutWithin(boundaries, line, reach);
    ranges.push({ line, endLine });
    line = endLine + 1 - (endLine === last ? 0 : Math.min(OVERLAP_LINES, Math.floor((endLine - line) / 4)));
  }
  return sample(ranges, MOST_CHUNKS).map((part) => ({
    ...part,
    code: lines.slice(part.line - 1, part.endLine).join('\n'),
  }));
}
