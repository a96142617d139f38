/** A template is read by writing its expressions as a program of the host language, each on the line where it stands. */
import { endOfBrackets, followBracket } from '../../syntax/brackets.js';
import { blankComments, blankLiterals, type Syntax } from '../../syntax/masking.js';
import { lineFinder } from '../../syntax/words.js';

export interface Piece {
  /** An offset in the template. */
  start: number;
  code: string;
}

/** No expression in a template is longer. This bounds the search for a bracket that is never closed. */
const LONGEST_EXPRESSION = 3000;

/** The pieces as one text with the template's lines. With a `base`, they are added to the ends of its lines. */
export function joinPieces(template: string, pieces: readonly Piece[], base: string = ''): string {
  const lineAt = lineFinder(template);
  const lines = base.split('\n').map((line) => line.trimEnd());
  let lastRow = 0;
  for (const { start, code } of pieces.toSorted((left, right) => left.start - right.start)) {
    const firstRow = Math.max(lastRow, lineAt(start) - 1);
    code.split('\n').forEach((part, down) => {
      lastRow = firstRow + down;
      lines[lastRow] = (lines[lastRow] ?? '') + part;
    });
  }
  return Array.from(lines, (line = '') => line).join('\n');
}

/** Without comments, which would swallow what is written after it. Nothing if its brackets would upset the code around it. */
export function soundCode(code: string, syntax: Syntax): string | undefined {
  const expected: string[] = [];
  const brackets = blankLiterals(code, syntax).match(/[()[\]{}]/g) ?? [];
  const isBalanced = brackets.every((bracket) => followBracket(expected, bracket)) && expected.length === 0;
  const plain = blankComments(code, syntax);
  return isBalanced && plain.trim() !== '' ? plain : undefined;
}

/** The offset after the bracket that closes the one at `open`. */
export function endOfExpression(text: string, open: number, pair: string, syntax: Syntax): number | undefined {
  const length = endOfBrackets(text.slice(open, open + LONGEST_EXPRESSION), 0, pair, syntax);
  return length && open + length;
}

/** The first match of a global pattern from an offset on, or the match of a sticky one there. */
export function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** What each match has in its group `code`. The pattern needs the flags `d` and `g`. */
export function piecesMatching(text: string, pattern: RegExp): Piece[] {
  return [...text.matchAll(pattern)].flatMap(({ groups, indices }) =>
    groups?.code === undefined ? [] : { start: indices?.groups?.code?.[0] ?? 0, code: groups.code },
  );
}
