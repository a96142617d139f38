/** Finds the name of a struct, class, union or enum among the macros that stand around it. */
import type { Editor } from '../../syntax/edits.js';
import type { Piece } from './pieces.js';
import { isAnnotation, isMacroLike, isParenthesised, SPECIFIERS, TYPE_KEYS } from './words.js';

/** These may follow a class's name. The last two are Microsoft's. */
const AFTER_NAME = /^(?:final|sealed|abstract)$/;
/** `CoreExport` could be a type anywhere else, but not right before another type's name. */
const SOUNDS_LIKE_EXPORT = /(?:export|import|api|dll)$/i;

/** The words between the keyword and the bases, with the arguments of those that are calls. */
function wordsAfter(key: number, pieces: readonly Piece[]): Piece[] {
  const colon = pieces.findIndex((piece, index) => index > key && piece.text === ':');
  return pieces.slice(key, colon < 0 ? undefined : colon).filter(({ text }) => !TYPE_KEYS.has(text));
}

/** The words that could be the type's name. */
function namesAmong(words: readonly Piece[]): Piece[] {
  const names = words.filter(
    (piece, index) =>
      piece.kind === 'word' && !isParenthesised(words[index + 1]) && !(index > 0 && AFTER_NAME.test(piece.text)),
  );
  const isExportMacro = (piece: Piece, next: Piece | undefined): boolean =>
    next !== undefined && SOUNDS_LIKE_EXPORT.test(piece.text) && !isAnnotation(next);
  return names.filter((piece, index) => !isExportMacro(piece, names[index + 1]));
}

/** As in `struct point *origin(void) { … }`, where the type is only the result. */
function declaresSomethingElse(words: readonly Piece[], firstName: Piece | undefined): boolean {
  return words.some((piece, index) => {
    if (piece.kind === 'mark' || piece.text === '[') return true;
    const isCall = index > 0 && isParenthesised(words[index + 1]);
    return isCall && (!isMacroLike(piece) || (firstName !== undefined && firstName.start < piece.start));
  });
}

/**
 * If the pieces open the body of a type: tidies them, and gives its name, which may be empty.
 * `mayBeValue` tells whether the braces could be those of a variable, as in C++'s `struct Point origin {0, 0}`.
 */
export function cleanTypeHead(pieces: readonly Piece[], editor: Editor, mayBeValue: () => boolean): string | undefined {
  const key = pieces.findIndex((piece) => TYPE_KEYS.has(piece.text));
  if (key < 0) return undefined;
  const words = wordsAfter(key, pieces);
  const names = namesAmong(words);
  const plain = names.filter((piece) => !isMacroLike(piece));
  if (declaresSomethingElse(words, plain[0])) return undefined;
  const isSurelyType = pieces.some(({ text }) => text === 'class' || text === ':' || text === 'typedef');
  if (plain.length > 1 && !isSurelyType && mayBeValue()) return undefined;
  const name =
    plain.at(-1) ??
    names.findLast((piece) => !isAnnotation(piece)) ??
    names.findLast((piece) => piece.text !== '__packed');
  editor.drop(pieces.slice(0, key).filter((piece) => !SPECIFIERS.has(piece.text)));
  editor.drop(words.filter((piece) => piece !== name));
  return name?.text.split('::').at(-1) ?? '';
}
