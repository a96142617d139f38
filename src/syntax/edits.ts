/** Changes to a text. Each names its place in the original, so none has to know about the others. */
import { blank } from './masking.js';
import { lineBreaksOf, type Span } from './positions.js';

export interface Edit extends Span {
  replacement: string;
}

/** The edits are in the text's order. One that starts inside the one before is passed over. */
export function applyEdits(text: string, edits: Iterable<Edit>): string {
  let result = '';
  let copied = 0;
  for (const { start, end, replacement } of edits) {
    if (start < copied) continue;
    result += text.slice(copied, start) + replacement;
    copied = end;
  }
  return result + text.slice(copied);
}

/** An edit after which every offset is where it was. */
export function blanking(text: string, { start, end }: Span): Edit {
  return { start, end, replacement: blank(text.slice(start, end)) };
}

/** An edit after which every line is where it was: only the span's line breaks stay, between `before` and `after`. */
export function keepingLines(text: string, { start, end }: Span, before: string = '', after: string = ''): Edit {
  return { start, end, replacement: before + lineBreaksOf(text.slice(start, end)) + after };
}

export function spanOfMatch({ 0: found, index }: RegExpExecArray): Span {
  return { start: index, end: index + found.length };
}

/** Collects changes in any order, and makes them with every line in its place. */
export interface Editor {
  /** A wider change overrules those inside it, and a later one an earlier one of the same extent. */
  replace(start: number, end: number, replacement: string): void;
  /** Leaves a space for each. */
  drop(spans: readonly Span[]): void;
  result(): string;
}

export function createEditor(text: string): Editor {
  const edits: Edit[] = [];
  const replace = (start: number, end: number, replacement: string): void =>
    void edits.push({ start, end, replacement });
  return {
    replace,
    drop(spans) {
      for (const { start, end } of spans) replace(start, end, ' ');
    },
    result() {
      const ordered = edits.toReversed().sort((left, right) => left.start - right.start || right.end - left.end);
      // Counting the lines of an overruled edit would be wasted, and nested ones would take quadratic time.
      const winners: Edit[] = [];
      for (const edit of ordered)
        if (edit.start >= (winners.at(-1)?.end ?? 0)) winners.push(keepingLines(text, edit, edit.replacement));
      return applyEdits(text, winners);
    },
  };
}

/** A global pattern, and what `String.replace` puts in place of each match. */
export type Rewrite = readonly [
  pattern: RegExp,
  replacement: string | ((found: string, ...groups: string[]) => string),
];

/** Each rewrite works on the result of those before it. */
export function applyRewrites(text: string, rewrites: readonly Rewrite[]): string {
  // The cast only picks one of the two overloads of `replace`.
  return rewrites.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement as string), text);
}
