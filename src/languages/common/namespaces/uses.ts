/** The names that a file uses, read from its text: a capture for each would cost more than the parse. */
import type { Syntax } from '../../../syntax/masking.js';
import { blank, IDENTIFIER, literalPattern } from '../../../syntax/masking.js';

/** No package is nested deeper, and a longer chain is one of fields. */
const CHAIN = new RegExp(`(?<![\\w$])${IDENTIFIER.source}(?:\\s{0,40}\\.\\s{0,40}${IDENTIFIER.source}){0,20}`, 'g');
const CONTEXT = 24;

export interface NameUse {
  segments: string[];
  /** A little of the code on each side, without the white space next to the name. */
  before: string;
  after: string;
}

/** The code alone, each string replaced by `""` and the expressions that `interpolated` finds in it. */
export function codeOf(text: string, syntax: Syntax, interpolated?: (literal: string) => string[]): string {
  return text.replace(literalPattern(syntax), (literal, comment?: string) => {
    if (comment) return blank(literal).replace(/ +/g, ' ');
    // A name in backticks is lexed as a string, since it may hold a quote.
    if (literal.startsWith('`')) return /^`\w+`$/.test(literal) ? literal.slice(1, -1) : '_';
    return ['""', ...(interpolated?.(literal) ?? [])].join('+');
  });
}

/** The distinct references that `read` makes of each dotted name in the code. */
export function referencesIn(code: string, read: (use: NameUse) => string[]): string[] {
  const references = new Set<string>();
  for (const { 0: chain, index } of code.matchAll(CHAIN)) {
    const end = index + chain.length;
    const use = {
      segments: chain.includes('.') ? chain.split(/\s*\.\s*/) : [chain],
      before: code.slice(Math.max(0, index - CONTEXT), index).trimEnd(),
      after: code.slice(end, end + CONTEXT).trimStart(),
    };
    for (const reference of read(use)) references.add(reference);
  }
  return [...references];
}

export function isCapitalised(name: string): boolean {
  return !/^[_\p{Ll}]/u.test(name);
}

/** Whether the name is looked up on the value before it. `..` is a range, and `...` a parameter list. */
export function followsDot({ before }: NameUse): boolean {
  return before.endsWith('.') && !before.endsWith('..');
}
