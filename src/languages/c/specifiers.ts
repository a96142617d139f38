/** Finds the type among the words before a declaration's name, and takes the macros around it out. */
import type { Editor } from '../../syntax/edits.js';
import type { Piece } from './pieces.js';
import {
  BUILT_IN_TYPES,
  isAnnotation,
  isMacroLike,
  isName,
  isParenthesised,
  isPointerMark,
  TYPE_KEYS,
  TYPE_OPERATORS,
} from './words.js';

/** A word that a programmer chose, with its arguments if it is a macro's call. */
interface Candidate {
  word: Piece;
  call?: Piece & { inner: Piece[] };
}

/** The forms that a candidate can have, from the likeliest to be a type to the least likely. */
const FORMS = [
  'ordinary word', // size_t
  'capital word', // DWORD
  'call around a type', // EXPORT(size_t)
  'annotation', // POND_API
  'call around a value', // DEPRECATED("why")
] as const;

function formOf({ word, call }: Candidate): (typeof FORMS)[number] {
  if (call) return call.inner[0]?.kind === 'word' ? 'call around a type' : 'call around a value';
  if (isAnnotation(word)) return 'annotation';
  return isMacroLike(word) ? 'capital word' : 'ordinary word';
}

/** Of two that are equally likely, the one nearer to the name. */
function likeliestType(candidates: readonly Candidate[]): Candidate | undefined {
  if (candidates.length < 2) return candidates[0];
  for (const form of FORMS) {
    const found = candidates.findLast((candidate) => formOf(candidate) === form);
    if (found) return found;
  }
  return undefined;
}

function candidatesAmong(pieces: readonly Piece[]): Candidate[] {
  const candidates: Candidate[] = [];
  pieces.forEach((word, index) => {
    const isTag = TYPE_KEYS.has(pieces[index - 1]?.text ?? '');
    const next = pieces[index + 1];
    if (isName(word) && !isTag) candidates.push({ word, call: isParenthesised(next) ? next : undefined });
  });
  return candidates;
}

function isBuiltIn({ text }: Piece): boolean {
  return BUILT_IN_TYPES.has(text) || TYPE_KEYS.has(text) || TYPE_OPERATORS.has(text);
}

/** `POND_EXPORT(const char *)` stands for its first argument. `STACK_OF(Item)` and `Handle(Item)` go by their own name. */
function unwrapType({ word, call }: Candidate, editor: Editor): void {
  if (!call) return;
  const standsForArgument = (isAnnotation(word) || /^[A-Z]+_/.test(word.text)) && !word.text.endsWith('_OF');
  if (standsForArgument) {
    const argumentEnd = call.inner.find((piece) => piece.text === ',')?.start ?? call.end - 1;
    editor.replace(word.start, call.start + 1, ' ');
    editor.replace(argumentEnd, call.end, ' ');
  } else editor.drop([call]);
}

/** Of the words before a name only one is the type. Gives whether there is one. A constructor wants none. */
export function keepOneType(pieces: readonly Piece[], editor: Editor, wantsType: boolean): boolean {
  const hasBuiltIn = pieces.some(isBuiltIn);
  const candidates = candidatesAmong(pieces);
  const pointerStart = pieces.find(isPointerMark)?.start ?? Infinity;
  const canBeType = ({ word }: Candidate): boolean => word.start < pointerStart && !word.text.endsWith('::');
  const type = wantsType && !hasBuiltIn ? likeliestType(candidates.filter(canBeType)) : undefined;
  for (const candidate of candidates) {
    const { word, call } = candidate;
    if (candidate === type) unwrapType(candidate, editor);
    else editor.drop(call ? [word, call] : [word]);
  }
  return hasBuiltIn || type !== undefined;
}
