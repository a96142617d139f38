/** Takes attributes and macros out of one declaration, so that the grammar sees what the compiler would. */
import { type Declarator, findDeclarator } from './declarator.js';
import type { Editor } from './editor.js';
import { joinNames, type Piece, splitAtCommas } from './pieces.js';
import { elideComputedTypes } from './templates.js';
import {
  ATTRIBUTES,
  BUILT_IN_TYPES,
  isMacroLike,
  isName,
  isParenthesised,
  isPointerMark,
  macroLikeness,
  SPECIFIERS,
  TYPE_KEYS,
  TYPE_OPERATORS,
} from './words.js';

/** Parameters of parameters are left as they are from this depth on. */
const DEEPEST_PARAMETERS = 3;
const LONGEST_PARAMETER = 40;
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

/** Of the words before a name only one is the type. Gives whether there is one. */
function keepOneType(pieces: readonly Piece[], editor: Editor, wantsType: boolean): boolean {
  const pointer = pieces.findIndex(isPointerMark);
  const isTag = (index: number): boolean => TYPE_KEYS.has(pieces[index - 1]?.text ?? '');
  const isBuiltIn = ({ text }: Piece): boolean =>
    BUILT_IN_TYPES.has(text) || TYPE_KEYS.has(text) || TYPE_OPERATORS.has(text);
  const hasBuiltIn = pieces.some(isBuiltIn);
  const doubt = (index: number): number => {
    const call = pieces[index + 1];
    if (!isParenthesised(call)) return 2 * macroLikeness(pieces[index]);
    return call.inner[0]?.kind === 'word' ? 3 : 5;
  };
  const names = pieces.flatMap((piece, index) => (isName(piece) && !isTag(index) ? [index] : []));
  const canBeType = (index: number): boolean => (pointer < 0 || index < pointer) && !pieces[index]?.text.endsWith('::');
  const candidates = wantsType && !hasBuiltIn ? names.filter(canBeType) : [];
  const type = candidates.reduce((best, index) => (doubt(index) <= doubt(best) ? index : best), candidates[0] ?? -1);
  for (const index of names) {
    const [word, call] = [pieces[index] as Piece, pieces[index + 1]];
    if (!isParenthesised(call)) {
      if (index !== type) editor.drop([word]);
    } else if (index !== type) editor.drop([word, call]);
    else if (macroLikeness(word) < 2 && !/^[A-Z]+_/.test(word.text)) editor.drop([call]);
    else if (/_OF$/.test(word.text)) editor.drop([call]);
    else {
      // `EXPORT(const char *) name(…)`
      editor.replace(word.start, call.start + 1, ' ');
      editor.replace(call.inner.find((piece) => piece.text === ',')?.start ?? call.end - 1, call.end, ' ');
    }
  }
  return hasBuiltIn || type >= 0;
}

function keepQualifiers(pieces: readonly Piece[], editor: Editor): void {
  const constraint = pieces.findIndex((piece) => piece.text === 'requires');
  if (constraint >= 0) editor.drop(pieces.slice(constraint));
  let inResult = false;
  for (const [index, piece] of pieces.entries()) {
    const before = pieces[index - 1];

    inResult = piece.text === '->' || (inResult && (before?.text === '->' || !isMacroLike(piece)));
    if (!inResult && !QUALIFIER.test(piece.text)) editor.drop([piece]);
  }
}

function cleanWrappedName(pieces: readonly Piece[], at: number, editor: Editor): void {
  const inner = joinNames(withoutAttributes(pieces[at]?.inner ?? [], editor));
  const isBeforeName = (index: number): boolean => inner[index + 1]?.kind === 'word' || isPointerMark(inner[index + 1]);
  // The grammar has no pointers to members, so they pass for plain pointers.
  editor.drop(inner.filter((piece, index) => (isMacroLike(piece) || piece.text.endsWith('::')) && isBeforeName(index)));
}

function cleanParameters(group: Piece, editor: Editor, depth: number): void {
  for (const parameter of splitAtCommas(joinNames(withoutAttributes(group.inner ?? [], editor)))) {
    const value = parameter.findIndex((piece) => piece.text === '=');
    const declared = value < 0 ? parameter : parameter.slice(0, value);
    const last = parameter.at(-1);
    // No map shows such a default, and the grammar rejects some.
    if (isPointerMark(declared.at(-1))) editor.drop(parameter.slice(declared.length));
    else if (value >= 0 && last?.kind === 'group') editor.replace((parameter[value] as Piece).end, last.end, '""');
    elideComputedTypes(declared, editor);
    if (
      declared.length < 2 ||
      declared.length > LONGEST_PARAMETER ||
      declared[0]?.kind !== 'word' ||
      (declared.length < 4 && !declared.some((piece) => isMacroLike(piece) || isParenthesised(piece)))
    )
      continue;
    const found = findDeclarator(declared);
    // In `__user size_t` the last word is the type.
    const isUnnamed = declared
      .slice(0, found.at)
      .every((piece) => macroLikeness(piece) === 2 || SPECIFIERS.has(piece.text));
    if (found.at > 0) cleanDeclarator(declared, isUnnamed ? { at: found.at + 1 } : found, editor, true, depth + 1);
  }
}

/** Gives whether the declaration has a type. */
export function cleanDeclarator(
  pieces: readonly Piece[],
  { at, parameters }: Declarator,
  editor: Editor,
  wantsType: boolean,
  depth: number = 0,
): boolean {
  const hasType = keepOneType(pieces.slice(0, at), editor, wantsType);
  if (isParenthesised(pieces[at])) cleanWrappedName(pieces, at, editor);
  let group = pieces[parameters ?? -1];
  if (group && parameters === at + 2 && isMacroLike(pieces[at + 1]) && isParenthesised(group.inner?.[0])) {
    editor.replace((pieces[at + 1] as Piece).start, group.start + 1, '');
    editor.replace(group.end - 1, group.end, '');
    group = group.inner[0];
  }
  if (group && depth < DEEPEST_PARAMETERS) cleanParameters(group, editor, depth);
  keepQualifiers(pieces.slice((parameters ?? at) + 1), editor);
  return hasType;
}
