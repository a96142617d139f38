/** A template is read by writing its expressions as a program of the host language, each on the line where it stands. */
import { endOfBrackets, followBracket } from '../../syntax/brackets.js';
import { blankComments, blankLiterals, type Syntax } from '../../syntax/masking.js';
import { lineFinder } from '../../syntax/words.js';

export interface Piece {
  /** An offset in the template. */
  start: number;
  code: string;
}

/** The searches in a template may cover it this often, which bounds the cost of brackets that are never closed. */
const MOST_PASSES = 10;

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

/** Gives the offset after the bracket that closes the one at `open`. */
export type EndFinder = (open: number) => number | undefined;

export function bracketEnds(text: string, pairs: string, syntax: Syntax): EndFinder {
  let allowance = MOST_PASSES * text.length;
  return (open) => {
    const end = allowance > 0 ? endOfBrackets(text, open, pairs, syntax) : undefined;
    allowance -= (end ?? text.length) - open;
    return end;
  };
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
