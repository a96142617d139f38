/**
 * Rewrites C and C++ into what the grammar can parse without a preprocessor, in one pass and with lines in place.
 * For an outline it also drops bodies and values, which is most of the text and the source of most parse errors.
 */

import { createEditor, type Editor } from '../../syntax/edits.js';
import type { ParsePurpose } from '../language.js';
import { withoutAttributes } from './annotations.js';
import { withoutDirectives } from './conditionals.js';
import { cleanDeclaration, cleanEnumerators, endOfDeclarator, oldStyleParameters } from './heads.js';
import { endOfBraces, joinNames, type Piece, readPieces } from './pieces.js';
import { afterMacroRun, afterPreamble } from './preamble.js';
import { elideComputedTypes } from './templates.js';
import { cleanTypeHead } from './type-head.js';
import { isAnnotation, isMacroLike, isName, isParenthesised, TYPE_KEYS } from './words.js';

/** The name given to a namespace that has none. */
export const UNNAMED_NAMESPACE = '__unnamed';
/** The result type given to a function that a macro defines, such as `PHP_FUNCTION(strlen) { … }`. */
export const MACRO_RESULT = '__by_macro';

/** Takes a dropped declaration's place, since a template head may stand before it. */
const NOTHING = 'class _;';

/** No written declaration has more pieces. A longer run is left to the parser, as tidying it could take long. */
const LONGEST_HEAD = 400;

/** The head is read again after each one. */
const MOST_BRACED_VALUES = 100;

interface Scope {
  kind: 'namespace' | 'type' | 'enum';
  name?: string;
  isTypedef?: boolean;
}

interface Walk {
  text: string;
  editor: Editor;
  isCpp: boolean;
  keepsCode: boolean;
  scopes: Scope[];
  /** The type whose body has just closed, and whose variables or aliases may follow. */
  closed?: Scope;
}

function headOf(pieces: readonly Piece[], { editor, isCpp }: Walk): Piece[] {
  const plain = afterMacroRun(withoutAttributes(pieces, editor), editor);
  const joined = isCpp ? joinNames(plain) : plain;
  const head = isCpp && joined.length <= LONGEST_HEAD ? afterPreamble(joined, editor) : joined;
  elideComputedTypes(head, editor);
  return head;
}

function tidy(head: readonly Piece[], walk: Walk): boolean {
  const { editor, keepsCode, closed } = walk;
  const setting = { typeName: walk.scopes.at(-1)?.name, keepsCode };
  if (head.length > LONGEST_HEAD) return true;
  if (!closed) return cleanDeclaration(head, editor, setting);
  const declarators = head.filter((piece, index) => {
    const hasNeighbour = head[index - 1]?.kind === 'word' || head[index + 1]?.kind === 'word';
    const isLoneName = !hasNeighbour && closed.isTypedef && !isParenthesised(head[index + 1]);
    const isDropped = isParenthesised(piece)
      ? isMacroLike(head[index - 1])
      : !isLoneName && (isAnnotation(piece) || (isMacroLike(piece) && isParenthesised(head[index + 1])));
    if (isDropped) editor.drop([piece]);
    return !isDropped;
  });
  cleanDeclaration([{ kind: 'word', text: 'int', start: 0, end: 0 }, ...declarators], editor, setting);
  return true;
}

/** A declaration that ends in `;`. */
function endStatement(head: readonly Piece[], semicolon: number, walk: Walk): void {
  const { editor, isCpp } = walk;
  const [first, second] = head;
  const has = (word: string): boolean => head.some((piece) => piece.text === word);
  const equals = head.findIndex((piece) => piece.text === '=');
  if (isCpp && first?.text === 'using' && equals > 0) editor.drop(head.slice(2, equals));
  else if (isCpp && first?.text === 'concept' && second) editor.replace(second.end, semicolon, '=true');
  else if (first || !walk.closed) {
    const isOpaque = has('class') || (has('enum') && has(':')) || (isCpp && has('template'));
    const declaresNothing =
      isCpp && /^(?:using|namespace|friend|import|module|export|template)$/.test(first?.text ?? '');
    if (
      !first ||
      declaresNothing ||
      (isCpp && isOpaque && !has('(') && !has('*') && !has('typedef')) ||
      !tidy(head, walk)
    )
      editor.replace(first?.start ?? semicolon, semicolon + 1, isCpp && first ? NOTHING : ' ');
  }
}

/** If the head opens a namespace or a type: tidies it and gives the scope. */
function scopeOf(head: readonly Piece[], brace: number, { text, editor, isCpp }: Walk): Scope | undefined {
  const keyword = isCpp ? head.findIndex((piece) => piece.text === 'namespace') : -1;
  if (keyword >= 0) {
    const names = head.slice(keyword + 1);
    const name = names.find((piece) => !isMacroLike(piece) && piece.kind === 'word') ?? names[0];
    editor.drop([...head.slice(0, keyword), ...names.filter((piece) => piece !== name)]);
    if (!name) editor.replace(brace, brace + 1, ` ${UNNAMED_NAMESPACE}{`);
    return { kind: 'namespace' };
  }
  if (head.at(-2)?.text === 'extern' && head.at(-1)?.text.startsWith('"')) {
    editor.drop(head.slice(0, -2));
    return { kind: 'namespace' };
  }
  // In C a value needs an `=`, and in C++ it holds no declarations.
  const mayBeValue = (): boolean => isCpp && !text.slice(brace, endOfBraces(text, brace)).includes(';');
  const name = head.length > LONGEST_HEAD ? undefined : cleanTypeHead(head, editor, mayBeValue);
  if (name === undefined) return undefined;
  const isEnum = head.find((piece) => TYPE_KEYS.has(piece.text))?.text === 'enum';
  const base = head.findIndex((piece) => piece.text === ':');
  if (isEnum && base >= 0) editor.drop(head.slice(base));
  return { kind: isEnum ? 'enum' : 'type', name, isTypedef: head.some((piece) => piece.text === 'typedef') };
}

/** Whether a brace after these pieces opens a function's body, and not a value. */
function opensBody(head: readonly Piece[]): boolean {
  const end = endOfDeclarator(head);
  if (head.length === 0) return true;
  if (head[end]?.text === '=' || !head.slice(0, end).some(isParenthesised)) return false;
  // The brace in `requires requires (T a) { … }` is part of the constraint.
  const ending = head
    .slice(-3)
    .map((piece) => piece.text)
    .join(' ');
  if (/requires$|(?:requires|&&|\|\|) requires \($/.test(ending)) return false;
  return head[end]?.text !== ':' || head.at(-1)?.kind !== 'word';
}

function endFunction(head: readonly Piece[], brace: number, end: number, walk: Walk): void {
  const { editor, keepsCode } = walk;
  const [macro, call] = head.slice(-2);
  const start = head[0]?.start ?? brace;
  const name = call?.inner?.[0];
  if (head.length === 0 || !tidy(head, walk)) {
    if (isName(macro) && isName(name)) editor.replace(start, brace, `${MACRO_RESULT} ${name.text}(${macro.text})`);
    else editor.replace(start, end, walk.isCpp ? NOTHING : ' ');
  }
  // With nothing at all between them, the grammar may take the braces for a value.
  if (!keepsCode) editor.replace(brace + 1, end - 1, ';');
}

/** Reads one declaration or closing brace, and gives the offset after it. Gives nothing at an unclosed bracket. */
function step(from: number, walk: Walk): number | undefined {
  const { text, editor, scopes } = walk;
  const pieces: Piece[] = [];
  let valueCount = 0;
  for (let stop = readPieces(text, from, pieces, walk.isCpp); stop !== undefined; ) {
    const isEnum = scopes.at(-1)?.kind === 'enum';
    const head = isEnum ? pieces : headOf(pieces, walk);
    const oldStyle = text[stop] === ';' && !walk.isCpp ? oldStyleParameters(head, text, stop) : undefined;
    if (oldStyle) {
      editor.replace(oldStyle.start, oldStyle.end, '');
      pieces.length = pieces.findIndex((piece) => piece.start >= oldStyle.start);
      stop = oldStyle.end;
      continue;
    }
    if (text[stop] === ';' && !isEnum) endStatement(head, stop, walk);
    else if (text[stop] !== '{') {
      if (isEnum) cleanEnumerators(head, editor);
      else if (head.every((piece) => isMacroLike(piece) || isParenthesised(piece) || isParenthesised(head[1])))
        editor.drop(head);
      const closed = scopes.pop();
      walk.closed = closed?.kind === 'namespace' ? undefined : closed;
      return stop + 1;
    } else {
      const scope = isEnum || walk.closed ? undefined : scopeOf(head, stop, walk);
      const end = scope ? stop + 1 : endOfBraces(text, stop);
      if (end === undefined) return undefined;
      if (scope) scopes.push(scope);
      else if (++valueCount > MOST_BRACED_VALUES || (!isEnum && opensBody(head))) endFunction(head, stop, end, walk);
      else {
        pieces.push({ kind: 'group', text: '{', start: stop, end });
        stop = readPieces(text, end, pieces, walk.isCpp);
        continue;
      }
      stop = end - 1;
    }
    walk.closed = undefined;
    return stop + 1;
  }
  return undefined;
}

export function skeletonOf(source: string, purpose: ParsePurpose, isCpp: boolean): string {
  const text = withoutDirectives(source);
  const editor = createEditor(text);
  const walk: Walk = { text, editor, isCpp, keepsCode: purpose === 'code', scopes: [] };
  for (let offset: number | undefined = 0; offset !== undefined && offset < text.length; ) offset = step(offset, walk);
  return editor.result();
}
