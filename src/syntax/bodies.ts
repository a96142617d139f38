/**
 * Leaves bodies out before a parse. They are most of a file, an outline has no use for them, and they hold most of
 * what a grammar rejects or is slow on. A body that looks broken stays, for the parser to report.
 */
import { endOfBrackets } from './brackets.js';
import { applyEdits, keepingLines } from './edits.js';
import type { Span } from './positions.js';

export interface Body extends Span {
  /** What the grammar needs in its place, on its first line and on its last. */
  placeholder?: readonly [opening: string, closing: string];
}

/** The bodies are in the text's order. Lines stay where they are. */
export function withoutBodies(text: string, bodies: readonly Body[]): string {
  return applyEdits(
    text,
    bodies.map((body) => keepingLines(text, body, ...(body.placeholder ?? []))),
  );
}

/**
 * For a language whose bodies all stand in braces. `opensBody` is asked about each `{` outside a body, and gets the
 * code since the brace before it.
 */
export function bracedBodies(code: string, opensBody: (head: string, brace: number) => boolean): Body[] {
  const bodies: Body[] = [];
  const braces = /[{}]/g;
  let headStart = 0;
  for (let match = braces.exec(code); match; match = braces.exec(code)) {
    if (match[0] === '{' && opensBody(code.slice(headStart, match.index), match.index)) {
      const end = endOfBrackets(code, match.index, '{}');
      if (end === undefined) break;
      bodies.push({ start: match.index + 1, end: end - 1 });
      braces.lastIndex = end;
    }
    headStart = braces.lastIndex;
  }
  return bodies;
}
