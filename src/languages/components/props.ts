/** A component's props, which its framework declares by a call or an option and not by a definition. */

import type { CodeSymbol } from '../../model/symbols.js';
import { ALL_BRACKETS, endOfBrackets, runsBetween } from '../../syntax/brackets.js';
import { blankComments, blankLiterals } from '../../syntax/masking.js';
import { lineAt } from '../../syntax/positions.js';
import { JAVASCRIPT_SYNTAX } from '../javascript/syntax.js';
import { abridge, tidy } from '../javascript/wording.js';

const LONGEST_LIST = 300;
const TYPED = /\bdefineProps\s*(?=<)/;
const LISTED = /\bdefineProps\s*\(\s*(?=[{[])|^[ \t]{0,4}props\s*:\s*(?=[{[])/m;
const DESTRUCTURED = /\b(?:let|const)\s*(?=\{)/g;
const FROM_PROPS = /^\s*(?::([\s\S]{1,4000}?))?=\s*(?:\$props\(\)|Astro\.props\b)/;
/** Patterns looked at before giving up, which bounds the cost of unclosed ones. */
const MOST_PATTERNS = 50;

interface Group {
  /** Where each of its comma-separated items starts. */
  items: number[];
  end: number;
}

/** The bracketed text that opens at `start`. Angle brackets count only in a type. */
function groupAt(code: string, start: number): Group {
  const pairs = code[start] === '<' ? `${ALL_BRACKETS}<>` : ALL_BRACKETS;
  const end = endOfBrackets(code, start, pairs);
  if (end === undefined) return { items: [], end: start };
  const runs = runsBetween(code.slice(start + 1, end - 1), ',', pairs);
  return { items: runs.map((run) => start + 1 + run.start), end };
}

function namesIn({ items }: Group, text: string): string {
  const names = items.flatMap(
    (start) => /^\s*['"]?((?:\.\.\.)?[\w$-]+)/.exec(text.slice(start, start + 2000))?.[1] ?? [],
  );
  return `{${names.join(',')}}`;
}

function declaration(code: string, text: string): { start: number; end: number; shape: string } | undefined {
  const called = TYPED.exec(code) ?? LISTED.exec(code);
  if (called) {
    const start = called.index + called[0].length;
    const group = groupAt(code, start);
    const shape = code[start] === '<' ? `:${tidy(text.slice(start + 1, group.end - 1))}` : namesIn(group, text);
    return { start, end: group.end, shape };
  }
  // A type named `Props` is listed as it is, and says more than the names.
  if (!/\$props\(|Astro\.props\b/.test(code) || /\b(?:interface|type) Props\b/.test(code)) return undefined;
  for (const match of [...code.matchAll(DESTRUCTURED)].slice(0, MOST_PATTERNS)) {
    const group = groupAt(code, match.index + match[0].length);
    const rest = FROM_PROPS.exec(text.slice(group.end));
    if (!rest || /\n\s*(?:let|const)\b/.test(rest[0])) continue;
    const shape = rest[1]?.includes('{')
      ? `:${tidy(rest[1])}`
      : namesIn(group, text) + (rest[1] ? `:${tidy(rest[1])}` : '');
    return { start: match.index, end: group.end + rest[0].length, shape };
  }
  return undefined;
}

export function propsOf(script: string): CodeSymbol | undefined {
  const found = declaration(blankLiterals(script, JAVASCRIPT_SYNTAX), blankComments(script, JAVASCRIPT_SYNTAX));
  if (!found || found.end <= found.start) return undefined;
  return {
    name: 'props',
    kind: 'variable',
    signature: `props${abridge(found.shape, LONGEST_LIST)}`,
    line: lineAt(script, found.start),
    endLine: lineAt(script, found.end),
    exported: true,
    members: [],
  };
}
