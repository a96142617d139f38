/**
 * Data written as code: a table of a million numbers, an embedded picture. A parser spends seconds on each megabyte of
 * it and finds nothing, so its middle is left out. Line numbers stay as they are; offsets do not.
 */
import { sumOf } from '../base/collections.js';
import { applyEdits, keepingLines } from '../syntax/edits.js';
import { anyOf, blankLiterals, type Syntax } from '../syntax/masking.js';
import { countCharacter } from '../syntax/positions.js';

/** Less bulk than this is parsed in about a second, so the file stays whole. */
const TOLERATED = { characters: 1_000_000, items: 100_000 };
const SHORTEST_REPETITION = 200;
/** A shorter repetition may be written code. Those go only when they add up to `SHORT_REPETITIONS_TOLERATED`. */
const LONG_REPETITION = 10_000;
const SHORT_REPETITIONS_TOLERATED = 500_000;
/** A list with more items is data, even if each has a name of its own. */
const MOST_NAMED_ITEMS = 10_000;
/** Longer than any comment that a person writes. */
const SHORTEST_STRETCH = 50_000;
const LONGEST_LINE = 100_000;
/** Of a line that is too long, at each end. */
const KEPT_OF_LINE = 2000;
/** Lists that lie deeper are not told apart, which bounds the work for each name. */
const DEEPEST_LIST = 100;

type Span = [start: number, end: number];

/** An open bracket. From the comma at `from` to the one at `to`, it has used no name that it had not used before. */
interface List {
  start: number;
  items: number;
  from?: number;
  to: number;
}

const NAME = /(?<![\w$])[A-Za-z_$\u00AA-\uFFFF][\w$\u00AA-\uFFFF]*/;
const MARK = /[()[\]{};]/;
/** Many numbers in one step, which saves most of the time that a table takes. */
const COMMAS = /,(?:[-+.\d\s,]{0,2000},)?/;
const TOKEN = new RegExp(anyOf(NAME, MARK, COMMAS), 'g');
const NAME_OR_MARK = new RegExp(anyOf(NAME, MARK), 'g');
/** As in `[a b c]`, `%w(a b c)` and `names=(a b c)`. */
const WORD_LIST = /(?:\[|(?:=|%[wi])\()[^()[\]{};,=]+/g;

/** The items of lists that only repeat the names before them. Definitions have new names, so they are never among these. */
function repeatedItems(code: string): Span[] {
  const spans: Span[] = [];
  const open: List[] = [];
  const lastUse = new Map<string, number>();
  let hiddenDepth = 0;
  const endRepetition = (list: List | undefined): void => {
    if (list?.from === undefined) return;
    if (list.to - list.from >= SHORTEST_REPETITION) spans.push([list.from, list.to]);
    list.from = undefined;
  };
  const noteName = (name: string, offset: number): void => {
    const previous = lastUse.get(name) ?? -1;
    lastUse.set(name, offset);
    for (const list of open) if (list.start > previous && list.items < MOST_NAMED_ITEMS) endRepetition(list);
  };
  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    const list = hiddenDepth === 0 ? open.at(-1) : undefined;
    if (token.startsWith(',')) {
      if (!list) continue;
      list.items++;
      list.from ??= index + 1;
      list.to = index + token.length;
    } else if (token === ';') endRepetition(list);
    else if ('([{'.includes(token)) {
      if (open.length < DEEPEST_LIST) open.push({ start: index, items: 0, to: index });
      else hiddenDepth++;
    } else if (')]}'.includes(token)) {
      if (hiddenDepth > 0) hiddenDepth--;
      else endRepetition(open.pop());
    } else noteName(token, index);
  }
  open.forEach(endRepetition);
  return spans;
}

function worthCutting(repetitions: readonly Span[]): readonly Span[] {
  const lengthOf = ([start, end]: Span): number => end - start;
  const all = outermost(repetitions);
  const short = all.filter((span) => lengthOf(span) < LONG_REPETITION);
  if (sumOf(short, lengthOf) > SHORT_REPETITIONS_TOLERATED) return all;
  return all.filter((span) => lengthOf(span) >= LONG_REPETITION);
}

/** Whole lines of a long string or comment, of literals that operators join, or of a list without commas. */
function linesOfData(code: string): Span[] {
  const stretches: Span[] = [];
  for (const { 0: list, index } of code.matchAll(WORD_LIST))
    if (list.length >= SHORTEST_STRETCH) stretches.push([index, index + list.length]);
  let start = 0;
  for (const { 0: token, index } of `${code};`.matchAll(NAME_OR_MARK)) {
    if (index - start >= SHORTEST_STRETCH) stretches.push([start, index]);
    start = index + token.length;
  }
  return stretches.map((stretch) => innerLines(code, stretch)).filter(([from, to]) => to > from);
}

/** Without the lines at each end, where a string or comment opens and closes. */
function innerLines(text: string, [start, end]: Span): Span {
  const from = text.indexOf('\n', start + KEPT_OF_LINE);
  return from < 0 ? [start, start] : [from, text.lastIndexOf('\n', end - KEPT_OF_LINE)];
}

function middlesOfLongLines(text: string): Span[] {
  const spans: Span[] = [];
  for (let start = 0; start < text.length; ) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    if (end - start > LONGEST_LINE) spans.push([start + KEPT_OF_LINE, end - KEPT_OF_LINE]);
    start = end + 1;
  }
  return spans;
}

/** In order, without the spans that lie inside another. */
function outermost(spans: readonly Span[]): Span[] {
  const outer: Span[] = [];
  for (const span of spans.toSorted((left, right) => left[0] - right[0]))
    if (span[1] > (outer.at(-1)?.[1] ?? 0)) outer.push(span);
  return outer;
}

/** A span that starts inside the one before it is cut from where that ends. */
function without(text: string, spans: readonly Span[]): string {
  const edits = outermost(spans).map(([start, end], at, outer) =>
    keepingLines(text, { start: Math.max(start, outer[at - 1]?.[1] ?? 0), end }),
  );
  return applyEdits(text, edits);
}

function withoutData(text: string, syntax: Syntax): string {
  try {
    const code = blankLiterals(text, syntax);
    return without(text, [...worthCutting(repeatedItems(code)), ...linesOfData(code)]);
  } catch (error) {
    // A string with millions of quotes in it overflows the pattern that finds it. Its line is cut all the same.
    if (error instanceof RangeError) return text;
    throw error;
  }
}

function countCommas(text: string): number {
  return countCharacter(text, ',');
}

/** The text without its bulk, or nothing when it has too little to matter. */
export function withoutBulk(text: string, syntax: Syntax | undefined): string | undefined {
  if (!syntax || (text.length <= TOLERATED.characters && countCommas(text) <= TOLERATED.items)) return undefined;
  const shortened = withoutData(text, syntax);
  const lean = without(shortened, middlesOfLongLines(shortened));
  const isWorthIt =
    text.length - lean.length > TOLERATED.characters || countCommas(text) - countCommas(lean) > TOLERATED.items;
  return isWorthIt ? lean : undefined;
}
