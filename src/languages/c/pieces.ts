/** Cuts a declaration into names, bracketed groups and marks, without knowing what it declares. */
import { endOfBrackets } from '../../syntax/brackets.js';
import { C_FAMILY_SYNTAX, COMMENT } from './syntax.js';

export interface Piece {
  /** A `word` may be qualified and have template arguments. A `group` is in `()`, `[]` or `{}`. */
  kind: 'word' | 'group' | 'mark';
  /** A word without its template arguments, or a group's opening bracket. */
  text: string;
  start: number;
  end: number;
  /** What stands in a group's parentheses or square brackets, or in a word's last template arguments. */
  inner?: Piece[];
}

const TOKEN = new RegExp(
  `\\s+|${COMMENT.source}|${C_FAMILY_SYNTAX.string.source}|\\d[\\w.']*|([A-Za-z_$\\u0080-\\uFFFF][\\w$\\u0080-\\uFFFF]*)|::|->|&&|\\|\\||\\.\\.\\.|[=!]=|[^]`,
  'y',
);
const OPERATOR = /\s*(?:\(\s*\)|\[\s*\]|(?:new|delete)\b(?:\s*\[\s*\])?|""\s*\w+|[-+*/%^&|~!=<>,]+)/y;
/** In C these are names like any other, so their pieces are spelt differently. */
const CPP_KEYWORD = /^(?:class|friend|virtual|explicit|mutable|typename|operator|requires|final|override|throw)$/;

/** The offset after the brace that closes the one at `start`. */
export function endOfBraces(text: string, start: number): number | undefined {
  return endOfBrackets(text, start, '{}', C_FAMILY_SYNTAX);
}

/** The index of the `>` that closes the `<` at `open`, or -1. */
function closingAngle(pieces: readonly Piece[], open: number): number {
  let depth = 0;
  for (let index = open; index < pieces.length; index++) {
    const { text } = pieces[index] as Piece;
    if (text === '<') depth++;
    else if (text === '>' && --depth === 0) return index;
  }
  return -1;
}

/** Makes one word of `a::b<c>::~d`. */
export function joinNames(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  let anglesMatch = true;
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    const last = joined.at(-1);
    const isAfterWord = last?.kind === 'word';
    if (isAfterWord && piece.text === '<' && anglesMatch) {
      const closing = closingAngle(pieces, index);
      anglesMatch = closing >= 0;
      if (anglesMatch) {
        last.inner = pieces.slice(index + 1, closing);
        last.end = (pieces[closing] as Piece).end;
        index = closing;
        continue;
      }
    }
    const isOpen = isAfterWord && (last.text.endsWith('::') || last.text.endsWith('~'));
    const isScope = isAfterWord && piece.text === '::' && last.end === piece.start;
    if (isScope || (isOpen && (piece.kind === 'word' || piece.text === '~'))) {
      last.text += piece.text;
      last.end = piece.end;
    } else joined.push(piece.text === '::' || piece.text === '~' ? { ...piece, kind: 'word' } : { ...piece });
  }
  return joined;
}

/**
 * Adds pieces until a `;`, `{` or `}` outside all brackets, and gives that one's offset.
 * Gives the text's length at its end, and nothing when a bracket is never closed.
 */
export function readPieces(text: string, from: number, into: Piece[], isCpp: boolean): number | undefined {
  const open: Piece[] = [];
  let pieces = into;
  for (let start = from, end = from; start < text.length; start = end) {
    TOKEN.lastIndex = start;
    const { 0: token, 1: word } = TOKEN.exec(text) as RegExpExecArray;
    const first = token[0] as string;
    end = TOKEN.lastIndex;
    if (word && !isCpp) pieces.push({ kind: 'word', text: CPP_KEYWORD.test(word) ? `${word}_` : word, start, end });
    else if (word) {
      OPERATOR.lastIndex = end;
      if (word === 'operator' && OPERATOR.test(text)) end = OPERATOR.lastIndex;
      pieces.push({ kind: 'word', text: text.slice(start, end), start, end });
    } else if (first <= ' ' || (first === '/' && token.length > 1)) continue;
    else if (open.length === 0 && (first === ';' || first === '{' || first === '}')) return start;
    else if (first === '(' || first === '[') {
      const group: Piece = { kind: 'group', text: first, start, end, inner: [] };
      pieces.push(group);
      open.push(group);
      pieces = group.inner as Piece[];
    } else if ((first === ')' || first === ']') && open.length > 0) {
      (open.pop() as Piece).end = end;
      pieces = open.at(-1)?.inner ?? into;
    } else if (first === '{') {
      end = endOfBraces(text, start) ?? text.length;
      pieces.push({ kind: 'group', text: first, start, end });
    } else pieces.push({ kind: 'mark', text: token, start, end });
  }
  return open.length === 0 ? text.length : undefined;
}

/** The runs between commas. */
export function splitAtCommas(pieces: readonly Piece[]): Piece[][] {
  const runs: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.text === ',') runs.push([]);
    else runs.at(-1)?.push(piece);
  }
  return runs;
}
