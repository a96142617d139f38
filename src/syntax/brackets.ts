/**
 * Counting brackets in code whose comments and strings are masked.
 * `pairs` names the brackets that count, such as `()[]`. Any closing one of them closes any opening one.
 */
import { memoize, memoizeWeakly } from '../base/collections.js';
import { escapeRegExp } from '../base/text.js';
import { literalPattern, type Syntax } from './masking.js';
import type { Span } from './positions.js';

export const ALL_BRACKETS = '()[]{}';

const CLOSER_OF: ReadonlyMap<string, string> = new Map(
  ['()', '[]', '{}'].map((pair) => [pair.charAt(0), pair.charAt(1)]),
);

export function isOpener(token: string): boolean {
  return token === '(' || token === '[' || token === '{';
}

export function isCloser(token: string): boolean {
  return token === ')' || token === ']' || token === '}';
}

/** The `>` of an arrow closes nothing. */
function bracketSource(pairs: string): string {
  return `[${escapeRegExp(pairs.replace('>', ''))}]${pairs.includes('>') ? '|(?<![-=])>' : ''}`;
}

const bracketPattern = memoize((pairs: string) => new RegExp(bracketSource(pairs), 'g'));

const bracketOrLiteralPattern = memoizeWeakly((syntax: Syntax) =>
  memoize((pairs: string) => new RegExp(`${literalPattern(syntax).source}|${bracketSource(pairs)}`, 'g')),
);

/** The offset of the next bracket, or -1. */
function nextBracket(code: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from;
  return pattern.test(code) ? pattern.lastIndex - 1 : -1;
}

function depthChange(bracket: string | undefined): number {
  return bracket === '<' || isOpener(bracket ?? '') ? 1 : -1;
}

/**
 * The offset after the bracket that closes the first one from `start` on, or nothing when it is never closed.
 * With a `syntax`, the text need not be masked.
 */
export function endOfBrackets(code: string, start: number, pairs: string, syntax?: Syntax): number | undefined {
  const pattern = syntax ? bracketOrLiteralPattern(syntax)(pairs) : bracketPattern(pairs);
  let depth = 0;
  pattern.lastIndex = start;
  for (let match = pattern.exec(code); match; match = pattern.exec(code)) {
    const isBracket = match[0].length === 1 && pairs.includes(match[0]);
    if (!isBracket) continue;
    depth += depthChange(match[0]);
    if (depth === 0) return pattern.lastIndex;
  }
  return undefined;
}

/** The offset of the bracket that the one at `close` closes, looking no further back than `earliest`. */
export function startOfBrackets(code: string, close: number, pairs: string, earliest: number): number | undefined {
  let depth = 0;
  for (let at = close; at >= earliest; at--) {
    if (pairs.includes(code[at] as string)) depth += depthChange(code[at]);
    if (depth === 0) return at;
  }
  return undefined;
}

/** Splits off the leading `<…>`, `(…)` or `[…]`, whichever `pair` names. */
export function takeBrackets(text: string, pair: string): [bracketed: string, rest: string] {
  const end = text.startsWith(pair.charAt(0)) ? (endOfBrackets(text, 0, pair) ?? text.length) : 0;
  return [text.slice(0, end), text.slice(end).trimStart()];
}

/** Tells how many brackets are open at an offset. It must be asked in the text's order. */
function depthFinder(code: string, pairs: string): (offset: number) => number {
  let depth = 0;
  const pattern = bracketPattern(pairs);
  let next = nextBracket(code, 0, pattern);
  return (offset) => {
    for (; next >= 0 && next < offset; next = nextBracket(code, next + 1, pattern)) depth += depthChange(code[next]);
    return depth;
  };
}

/** How many more brackets open than close. */
export function bracketBalance(code: string, pairs: string): number {
  return depthFinder(code, pairs)(code.length);
}

/** The first match of a global pattern that stands outside every bracket. */
export function findOutsideBrackets(code: string, pattern: RegExp, pairs: string): RegExpExecArray | undefined {
  const depthAt = depthFinder(code, pairs);
  pattern.lastIndex = 0;
  for (let match = pattern.exec(code); match; match = pattern.exec(code)) if (depthAt(match.index) <= 0) return match;
  return undefined;
}

/** The runs between the separators that stand outside every bracket. */
export function runsBetween(code: string, separator: string, pairs: string): Span[] {
  const depthAt = depthFinder(code, pairs);
  const runs: Span[] = [];
  let start = 0;
  for (let at = code.indexOf(separator); at >= 0; at = code.indexOf(separator, at + 1)) {
    if (depthAt(at) > 0) continue;
    runs.push({ start, end: at });
    start = at + 1;
  }
  return [...runs, { start, end: code.length }];
}

/** The items of a list of types or parameters, in which angle brackets count too. */
export function splitTopLevel(text: string, separator: string = ','): string[] {
  return runsBetween(text, separator, `${ALL_BRACKETS}<>`)
    .map(({ start, end }) => text.slice(start, end).trim())
    .filter((item) => item !== '');
}

/** What stands inside each pair of brackets that lies `depth` deep, from 1. One that is never closed runs to the end. */
export function insidesAtDepth(code: string, pairs: string, depth: number): Span[] {
  const insides: Span[] = [];
  const pattern = bracketPattern(pairs);
  let level = 0;
  for (let at = nextBracket(code, 0, pattern); at >= 0; at = nextBracket(code, at + 1, pattern)) {
    const change = depthChange(code[at]);
    if (change < 0 && level === depth) (insides.at(-1) as Span).end = at;
    level = Math.max(0, level + change);
    if (change > 0 && level === depth) insides.push({ start: at + 1, end: code.length });
  }
  return insides;
}

/**
 * For a scan that must notice a wrong bracket. `expected` holds the closing brackets that are still due, innermost
 * last. Gives false when the character closes something else.
 */
export function followBracket(expected: string[], character: string): boolean {
  if (isOpener(character)) expected.push(CLOSER_OF.get(character) as string);
  return !isCloser(character) || expected.pop() === character;
}
