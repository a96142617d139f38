/** Tells what the pieces before a `;` or `{` declare, and tidies them for the grammar. */

import type { Editor } from '../../syntax/edits.js';
import { cleanDeclarator } from './annotations.js';
import { findDeclarator } from './declarator.js';
import { type Piece, splitAtCommas } from './pieces.js';
import { isMacroLike, isName, isParenthesised } from './words.js';

/** Leaves the bare names: no values, attributes, or macros that stand for lists of them. */
export function cleanEnumerators(pieces: readonly Piece[], editor: Editor): void {
  let isNamed = false;
  let inValue = false;
  pieces.forEach((piece, index) => {
    const isCall = isParenthesised(pieces[index + 1]);
    inValue ||= piece.text === '=';
    const isEnumerator = piece.kind === 'word' && !isNamed && !inValue && !isCall;
    if (!isEnumerator && !(piece.text === ',' && isNamed)) editor.drop([piece]);
    isNamed ||= isEnumerator;
    if (piece.text === ',') isNamed = inValue = false;
  });
}

/** Where the types stand in `int f(a, b) int a; char *b; { … }`, given the pieces before the first semicolon. */
export function oldStyleParameters(
  pieces: readonly Piece[],
  text: string,
  semicolon: number,
): { start: number; end: number } | undefined {
  const at = pieces.findLastIndex((piece, index) => isParenthesised(piece) && isName(pieces[index - 1]));
  const { inner = [], end: start = 0 } = pieces[at] ?? {};
  const isNameList =
    inner.length > 0 && inner.every((piece, index) => (index % 2 === 0 ? isName(piece) : piece.text === ','));
  if (!isNameList) return undefined;
  const names = new Set(inner.map((piece) => piece.text));
  if (!pieces.slice(at + 2).some((piece) => names.has(piece.text))) return undefined;
  const rest = /^[^{}=]*\{/.exec(text.slice(semicolon, semicolon + 2000))?.[0];
  return rest && /;\s*(?:\/\*.*\s*)?\{$/.test(rest.slice(-200))
    ? { start, end: semicolon + rest.length - 1 }
    : undefined;
}

export interface Setting {
  /** The type in whose body the declaration stands. */
  typeName?: string;
  keepsCode: boolean;
}

function isSpecialMember(name: string, typeName: string | undefined): boolean {
  const [last, owner = typeName] = name.split('::').reverse();
  return last === owner || last === 'operator' || last?.startsWith('~') === true;
}

/** Where the declarator ends and a value, a bit width or a constructor's initialisers begin. */
export function endOfDeclarator(pieces: readonly Piece[]): number {
  const end = pieces.findIndex(({ text }) => text === '=' || text === ':' || text === '{');
  return end < 0 ? pieces.length : end;
}

function dropValue(value: readonly Piece[], editor: Editor, { keepsCode, typeName }: Setting): void {
  const [equals, word, more] = value;
  const isMarker = equals && word && !more && /^(?:0|delete|default)$/.test(word.text);
  if (isMarker && !typeName && word.text === 'default') editor.replace(equals.start, word.end, '{;}');
  else if (!keepsCode && !isMarker) editor.drop(value);
}

/** Tidies a declaration of functions or variables. Gives false if it declares nothing, as the use of a macro does. */
export function cleanDeclaration(pieces: readonly Piece[], editor: Editor, setting: Setting): boolean {
  const end = endOfDeclarator(pieces);
  const hasInitialisers = pieces[end]?.text === ':' && pieces.slice(0, end).some(isParenthesised);
  const runs = hasInitialisers ? [pieces] : splitAtCommas(pieces);
  return runs.every((run, index) => {
    const declared = run.slice(0, endOfDeclarator(run));
    dropValue(run.slice(declared.length), editor, setting);
    if (index > 0) {
      // The comma before a bit field with no name would be left hanging.
      if (declared.length === 0 && run[0]) editor.replace(runs[index - 1]?.at(-1)?.end ?? run[0].start, run[0].end, '');
      editor.drop(declared.filter((piece, at) => isMacroLike(piece) && isName(declared[at - 1])));
      return true;
    }
    const declarator = findDeclarator(declared, setting.typeName);
    const name = declared[declarator.at];
    const isChain = declarator.parameters === undefined && declared.some(({ text }) => /^(?:->|[.+<])$/.test(text));
    const isAfterMember = declared[declarator.at - 1]?.text === '.' || declared[declarator.at - 1]?.text === '->';
    if (
      !name ||
      isChain ||
      isAfterMember ||
      (run.at(-1)?.text === 'delete' && (!setting.typeName || /operator$/.test(name.text)))
    )
      return false;
    const isSpecial = declarator.parameters !== undefined && isSpecialMember(name.text, setting.typeName);
    return cleanDeclarator(declared, declarator, editor, !isSpecial) || isSpecial;
  });
}
