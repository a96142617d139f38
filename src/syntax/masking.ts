import { memoizeWeakly } from '../base/collections.js';
import { escapeRegExp } from '../base/text.js';

/** Enough of a language's lexical rules to tell code from comments and strings without a parser. */
export interface Syntax {
  lineComments: readonly string[];
  blockComment?: readonly [open: string, close: string];
  /** Matches one string literal in linear time, also when it is never closed. No capture groups. */
  string: RegExp;
  /** Matches the code inside a string literal, with the `g` flag. Only for a language that has more than `BRACKETED_CODE`. */
  interpolation?: RegExp;
}

/** Single- and double-quoted strings that end with their line. */
export const QUOTED = /"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?/;

export const C_SYNTAX: Syntax = { lineComments: ['//'], blockComment: ['/*', '*/'], string: QUOTED };
export const HASH_SYNTAX: Syntax = { lineComments: ['#'], string: QUOTED };

export const IDENTIFIER = /[A-Za-z_\u00AA-\u1FFF\u3040-\uD7FF][\w\u00AA-\u1FFF\u3040-\uD7FF]*/;

/** Tries the patterns in order. */
export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map((pattern) => pattern.source).join('|'));
}

/**
 * A here-document that `opener` starts. A string pattern may have no group to remember the delimiter in, so the text
 * ends at the first line that holds one word in capitals.
 */
export function heredoc(opener: RegExp): RegExp {
  return new RegExp(`${opener.source}["']?[A-Z_]{2}[\\s\\S]*?(?:\\n[ \\t]*[A-Z_][A-Z\\d_]+(?=[;,)]*(?:\\n|$))|$)`);
}

export const commentPattern: (syntax: Syntax) => RegExp = memoizeWeakly(({ lineComments, blockComment }) => {
  const forms = lineComments.map((marker) => `${escapeRegExp(marker)}[^\\n]*`);
  if (blockComment) forms.unshift(`${escapeRegExp(blockComment[0])}[\\s\\S]*?(?:${escapeRegExp(blockComment[1])}|$)`);
  return new RegExp(forms.join('|') || '(?!)');
});

/** A comment is group 1; any other match is a string. */
export const literalPattern: (syntax: Syntax) => RegExp = memoizeWeakly(
  (syntax) => new RegExp(`(${commentPattern(syntax).source})|${syntax.string.source}`, 'g'),
);

/** Spaces in place of everything but line breaks, which keeps every offset and line number. */
export function blank(text: string): string {
  return text.includes('\n') ? text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length)) : ' '.repeat(text.length);
}

type Replacer = (literal: string, comment: string | undefined, offset: number) => string;

const ESCAPES = /(?:\\.){1,1000}/g;

/** A pattern takes stack for each escape, so a string with millions has to be sought in a copy that has none. */
function replaceDespiteEscapes(text: string, syntax: Syntax, replace: Replacer): string {
  const plain = text.replace(ESCAPES, (escapes) => '_'.repeat(escapes.length));
  let result = '';
  let copied = 0;
  for (const { 0: found, 1: comment, index } of plain.matchAll(literalPattern(syntax))) {
    const literal = text.slice(index, index + found.length);
    result += text.slice(copied, index) + replace(literal, comment && literal, index);
    copied = index + found.length;
  }
  return result + text.slice(copied);
}

function replaceLiterals(text: string, syntax: Syntax, replace: Replacer): string {
  try {
    return text.replace(literalPattern(syntax), replace);
  } catch (error) {
    if (error instanceof RangeError) return replaceDespiteEscapes(text, syntax, replace);
    throw error;
  }
}

export function blankComments(text: string, syntax: Syntax): string {
  return replaceLiterals(text, syntax, (literal, comment?: string) => (comment ? blank(literal) : literal));
}

/** Only the code is left. */
export function blankLiterals(text: string, syntax: Syntax): string {
  return replaceLiterals(text, syntax, blank);
}

/** Like `blankLiterals`, but a string becomes empty brackets, which hold its lines together. */
export function bracketStrings(text: string, syntax: Syntax): string {
  return replaceLiterals(text, syntax, (literal, comment?: string) => {
    const spaces = blank(literal);
    return comment || literal.length < 2 ? spaces : `(${spaces.slice(1, -1)})`;
  });
}

const stringPattern = memoizeWeakly((syntax: Syntax) => new RegExp(syntax.string.source, 'g'));

/** An ellipsis for each string, in text without comments. */
export function withoutStrings(text: string, syntax: Syntax): string {
  return text.replace(stringPattern(syntax), '…');
}

const EVERY_IDENTIFIER = new RegExp(`(?:(?:\\b(?:self|this))?(?:\\.|->|::))?${IDENTIFIER.source}`, 'g');

/** `${a}`, `#{a}`, `$(a)` and `\(a)`. */
const BRACKETED_CODE = /[$#]\{[^{}\n]*|[$\\]\([^)\n]*/g;
/** `{a}`, in a string with a prefix such as Python's `f`. */
const FORMAT_FIELD = /\{[^{}\n]*/g;
/** `$a` and `${a.b}`. */
export const DOLLAR_INTERPOLATION: RegExp = new RegExp(String.raw`(?<!\\)\$(?:\{[^{}\n]*|${IDENTIFIER.source})`, 'g');

/** The code outside and inside the strings. */
function withInterpolatedCode(text: string, syntax: Syntax): string {
  return replaceLiterals(text, syntax, (literal, comment, offset) => {
    if (comment !== undefined) return ' ';
    const pattern = syntax.interpolation ?? (/[fF$]/.test(text[offset - 1] ?? '') ? FORMAT_FIELD : BRACKETED_CODE);
    return ` ${literal.match(pattern)?.join(' ') ?? ''} `;
  });
}

/** The distinct identifiers outside comments and strings, and those of them that are looked up on another object. */
export function identifiersIn(text: string, syntax: Syntax): { all: string[]; accessed: string[] } {
  const all = new Set<string>();
  const accessed = new Set<string>();
  for (const token of new Set(withInterpolatedCode(text, syntax).match(EVERY_IDENTIFIER))) {
    const start = Math.max(token.lastIndexOf('.'), token.lastIndexOf('>'), token.lastIndexOf(':')) + 1;
    all.add(token.slice(start));
    if (start === 1 || start === 2) accessed.add(token.slice(start));
  }
  return { all: [...all], accessed: [...accessed] };
}
