/** Takes attributes and macros out of one declaration, so that the grammar sees what the compiler would. */
import type { Editor } from '../../syntax/edits.js';
import { type Declarator, findDeclarator } from './declarator.js';
import { joinNames, type Piece, splitAtCommas } from './pieces.js';
import { keepOneType } from './specifiers.js';
import { elideComputedTypes } from './templates.js';
import { ATTRIBUTES, isAnnotation, isMacroLike, isParenthesised, isPointerMark, SPECIFIERS } from './words.js';

/** Parameters of parameters are left as they are from this depth on. */
const DEEPEST_PARAMETERS = 3;
/** In pieces. No written parameter is longer. */
const LONGEST_PARAMETER = 40;
/** As in `const char *name`, a parameter of fewer pieces has no room for a macro that looks like an ordinary word. */
const SHORTEST_DOUBTFUL_PARAMETER = 4;
const QUALIFIER = /^(?:const|volatile|&|&&|noexcept|override|final|\[)$/;

export function withoutAttributes(pieces: readonly Piece[], editor: Editor): Piece[] {
  return pieces.filter((piece, index) => {
    const before = pieces[index - 1]?.text ?? '';
    const isArgument = isParenthesised(piece) && (ATTRIBUTES.has(before) || before === 'explicit');
    const isBracketed = piece.text === '[' && piece.inner?.[0]?.text === '[';
    if (!isArgument && !isBracketed && !ATTRIBUTES.has(piece.text)) return true;
    editor.drop([piece]);
    return false;
  });
}

/** Of what follows the name and its parameters, only qualifiers and a result type after `->` stay. */
function keepQualifiers(pieces: readonly Piece[], editor: Editor): void {
  const constraint = pieces.findIndex((piece) => piece.text === 'requires');
  if (constraint >= 0) editor.drop(pieces.slice(constraint));
  let inResult = false;
  for (const [index, piece] of pieces.entries()) {
    const followsArrow = pieces[index - 1]?.text === '->';
    if (piece.text === '->') inResult = true;
    else if (isMacroLike(piece) && !followsArrow) inResult = false;
    if (!inResult && !QUALIFIER.test(piece.text)) editor.drop([piece]);
  }
}

/** `(CALLBACK *name)` becomes `(*name)`. So does `(Owner::*name)`, since the grammar has no pointers to members. */
function cleanWrappedName(wrapper: readonly Piece[], editor: Editor): void {
  const inner = joinNames(withoutAttributes(wrapper, editor));
  const isBeforeName = (index: number): boolean => inner[index + 1]?.kind === 'word' || isPointerMark(inner[index + 1]);
  editor.drop(inner.filter((piece, index) => (isMacroLike(piece) || piece.text.endsWith('::')) && isBeforeName(index)));
}

/** Gives the pieces before the default value. No map shows the defaults that go, and the grammar rejects some. */
function cleanDefault(parameter: readonly Piece[], editor: Editor): readonly Piece[] {
  const equals = parameter.find((piece) => piece.text === '=');
  if (!equals) return parameter;
  const declared = parameter.slice(0, parameter.indexOf(equals));
  const last = parameter.at(-1) as Piece;
  const isUnnamedPointer = isPointerMark(declared.at(-1));
  if (isUnnamedPointer) editor.drop(parameter.slice(declared.length));
  else if (last.kind === 'group') editor.replace(equals.end, last.end, '""');
  return declared;
}

function mayHoldMacros(parameter: readonly Piece[]): boolean {
  if (parameter.length < 2 || parameter.length > LONGEST_PARAMETER || parameter[0]?.kind !== 'word') return false;
  return (
    parameter.length >= SHORTEST_DOUBTFUL_PARAMETER ||
    parameter.some((piece) => isMacroLike(piece) || isParenthesised(piece))
  );
}

function cleanParameter(parameter: readonly Piece[], editor: Editor, depth: number): void {
  const declared = cleanDefault(parameter, editor);
  elideComputedTypes(declared, editor);
  if (!mayHoldMacros(declared)) return;
  const found = findDeclarator(declared);
  if (found.at === 0) return;
  // In `__user size_t` the last word is the type.
  const isUnnamed = declared.slice(0, found.at).every((piece) => isAnnotation(piece) || SPECIFIERS.has(piece.text));
  cleanDeclarator(declared, isUnnamed ? { at: found.at + 1 } : found, editor, true, depth + 1);
}

/** The pieces in a declarator's parameter list. `f OF((int a))`, from before prototypes, loses its macro. */
function parameterList(pieces: readonly Piece[], { at, parameters }: Declarator, editor: Editor): Piece[] {
  const group = pieces[parameters ?? -1];
  const [macro, wrapped] = [pieces[at + 1], group?.inner?.[0]];
  if (!group || !macro || parameters !== at + 2 || !isMacroLike(macro) || !isParenthesised(wrapped))
    return group?.inner ?? [];
  editor.replace(macro.start, group.start + 1, '');
  editor.replace(group.end - 1, group.end, '');
  return wrapped.inner;
}

/** Gives whether the declaration has a type. `depth` counts the parameter lists around it. */
export function cleanDeclarator(
  pieces: readonly Piece[],
  declarator: Declarator,
  editor: Editor,
  wantsType: boolean,
  depth: number = 0,
): boolean {
  const { at, parameters } = declarator;
  const hasType = keepOneType(pieces.slice(0, at), editor, wantsType);
  const name = pieces[at];
  if (isParenthesised(name)) cleanWrappedName(name.inner, editor);
  const list = parameterList(pieces, declarator, editor);
  if (list.length > 0 && depth < DEEPEST_PARAMETERS) {
    for (const parameter of splitAtCommas(joinNames(withoutAttributes(list, editor))))
      cleanParameter(parameter, editor, depth);
  }
  keepQualifiers(pieces.slice((parameters ?? at) + 1), editor);
  return hasType;
}
