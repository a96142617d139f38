/** Finds the name that a declaration declares, among macros that may stand on either side of it. */
import type { Piece } from './pieces.js';
import {
  BUILT_IN_TYPES,
  isAnnotation,
  isCapitalWord,
  isMacroLike,
  isName,
  isParenthesised,
  isPointerMark,
  SPECIFIERS,
  TYPE_KEYS,
} from './words.js';

export interface Declarator {
  /** The index of the name, or of the parentheses around it. */
  at: number;
  /** The index of its parameters, if it has any. */
  parameters?: number;
}

const AFTER_PARAMETERS = /^(?:noexcept|throw|requires)$/;

/** Whether the parentheses declare parameters, where a macro's would hold plain arguments. */
function holdsParameters({ inner = [] }: Piece): boolean {
  const declares = (piece: Piece, index: number): boolean =>
    BUILT_IN_TYPES.has(piece.text) ||
    ((piece.kind === 'word' || isPointerMark(piece)) && inner[index - 1]?.kind === 'word');
  return inner.length === 0 || inner.some(declares);
}

/** `(*name)(…)`, `(CALL *name)[…]`, `(Class::*name)(…)` and `(name)(…)`. */
function wrapsName(pieces: readonly Piece[], index: number): boolean {
  const group = pieces[index];
  if (!isParenthesised(group) || pieces[index + 1]?.kind !== 'group') return false;
  const [first, second, third] = group.inner;
  if (isPointerMark(first) || (second?.text === '::' && isPointerMark(third))) return true;
  if (first?.kind !== 'word' || pieces[index + 1]?.text !== '(') return false;
  return second === undefined || (isMacroLike(first) && third?.text !== ',');
}

/** How many of the pieces before `end` could be a type or a name, counting no macro. */
function plainWordsBefore(pieces: readonly Piece[], end: number): number {
  const isPlain = (piece: Piece): boolean =>
    piece.kind === 'word' && !isMacroLike(piece) && !SPECIFIERS.has(piece.text) && !TYPE_KEYS.has(piece.text);
  return pieces.slice(0, end).filter(isPlain).length;
}

/** Whether a type and a name both stand before `end`, so that a macro there is an annotation. */
function isCompleteBefore(pieces: readonly Piece[], end: number): boolean {
  const last = pieces[end - 1];
  if (last?.text === '[') return true;
  if (!isName(last) || isMacroLike(last) || TYPE_KEYS.has(pieces[end - 2]?.text ?? '')) return false;
  return plainWordsBefore(pieces, end) > 1 || isPointerMark(pieces[end - 2]) || isCapitalWord(pieces[end - 2]);
}

/** After `name(…)`, such a word shows that it was a macro: one that gives a type, or has no semicolon. */
function startsDeclaration(piece: Piece | undefined): boolean {
  return (
    piece?.kind === 'word' &&
    !isMacroLike(piece) &&
    !/^(?:const|noexcept|throw|requires|override|final|try)$/.test(piece.text)
  );
}

function findFunction(pieces: readonly Piece[], typeName: string | undefined): Declarator | undefined {
  let macroCall: Declarator | undefined;
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at] as Piece;
    const next = pieces[at + 1];
    if (wrapsName(pieces, at)) return { at, parameters: isParenthesised(next) ? at + 1 : undefined };
    if (AFTER_PARAMETERS.test(piece.text) || piece.text === '->') break;
    if (piece.text === 'operator' || piece.text.endsWith('::operator')) {
      const parameters = pieces.findIndex((each, index) => index > at && isParenthesised(each));
      if (parameters > 0) return { at, parameters };
    }
    // `int f OF((int a))` dates from before prototypes.
    if (
      isName(piece) &&
      /^(?:OF|_*P|_*PROTO|PARAMS|_*ARGS)$/.test(next?.text ?? '') &&
      isParenthesised(pieces[at + 2]?.inner?.[0])
    )
      return { at, parameters: at + 2 };
    if (!isName(piece) || !isParenthesised(next) || wrapsName(pieces, at + 1)) continue;
    const hasNoResult =
      pieces[at - 1]?.text === 'typedef' || pieces.slice(0, at).every(({ text }) => SPECIFIERS.has(text));
    if (hasNoResult && startsDeclaration(pieces[at + 2])) continue;
    const found = { at, parameters: at + 1 };
    if (!isMacroLike(piece) || piece.text === typeName) return found;
    const hasResult =
      at > 0 &&
      (!isParenthesised(pieces[at - 1]) || /[a-z]/.test(piece.text)) &&
      (!isCompleteBefore(pieces, at) || (holdsParameters(next) && next.inner.length > 0));
    const isSure = macroCall && holdsParameters(pieces[macroCall.at + 1] as Piece);
    if (hasResult && !isSure && (holdsParameters(next) || at + 2 === pieces.length)) macroCall = found;
  }
  return macroCall;
}

function findVariable(pieces: readonly Piece[]): Declarator {
  let last = pieces.length - 1;
  for (let at = last; at >= 0; at--) {
    const piece = pieces[at] as Piece;
    if (piece.kind === 'group' || (isMacroLike(piece) && isParenthesised(pieces[at + 1]))) last = at - 1;
    else if (!isMacroLike(piece)) break;
    else if (isCompleteBefore(pieces, at)) last = at - 1;
    else if (isAnnotation(piece) && isCapitalWord(pieces[at - 1]) && plainWordsBefore(pieces, at) > 0) last = at - 1;
    else break;
  }
  return { at: isName(pieces[last]) && !TYPE_KEYS.has(pieces[last - 1]?.text ?? '') ? last : last + 1 };
}

/** `pieces` end before any value, bit width or second declarator. With no name, `at` is where it would stand. */
export function findDeclarator(pieces: readonly Piece[], typeName?: string): Declarator {
  return findFunction(pieces, typeName) ?? findVariable(pieces);
}
