/** Tells what the pieces before a `;` or `{` declare, and tidies them for the grammar. */
import { cleanDeclarator } from './annotations.js';
import { findDeclarator } from './declarator.js';
import type { Editor } from './editor.js';
import { type Piece, splitAtCommas } from './pieces.js';
import { simplifyTemplateHead } from './templates.js';
import { isMacroLike, isName, isParenthesised, macroLikeness, SPECIFIERS, TYPE_KEYS } from './words.js';

const ACCESS = /^(?:public|protected|private)$/;
const QT_SECTION = /^(?:signals|slots|Q_SIGNALS|Q_SLOTS)$/;
const CPP_OPENER = /^(?:namespace|using|template|concept|export)$/;

/** The index of the first piece that is neither a macro nor a macro's arguments. */
function afterMacros(pieces: readonly Piece[]): number {
  let index = 0;
  while (isMacroLike(pieces[index]) || (isName(pieces[index]) && isParenthesised(pieces[index + 1])))
    index += isParenthesised(pieces[index + 1]) ? 2 : 1;
  return index;
}

/** How many pieces the constraint in `template<…> requires A<T> && (B)` takes. */
function constraintLength(pieces: readonly Piece[]): number {
  let length = 0;
  do length += pieces[length + 1]?.text === 'requires' ? 3 : 2;
  while (pieces[length]?.text === '&&' || pieces[length]?.text === '||');
  return length;
}

/** What is left of a C++ declaration after access labels, template heads and the macros before them. */
export function afterPreamble(pieces: Piece[], editor: Editor): Piece[] {
  for (let rest = pieces; ; ) {
    const start = afterMacros(rest);
    const [first, second] = [rest[start], rest[start + 1]];
    const isQtSignals = QT_SECTION.test(rest[start - 1]?.text ?? '') && first?.text === ':';
    if (!first) return rest;
    if (isQtSignals || (QT_SECTION.test(first.text) && second?.text === ':')) {
      editor.replace((rest[0] as Piece).start, (isQtSignals ? first : (second as Piece)).end, 'public:');
      rest = rest.slice(start + (isQtSignals ? 1 : 2));
    } else if (ACCESS.test(first.text)) {
      const isQt = QT_SECTION.test(second?.text ?? '');
      editor.drop([...rest.slice(0, start), ...(isQt ? [second as Piece] : [])]);
      rest = rest.slice(start + (isQt ? 3 : 2));
    } else if (first.text === 'requires' && start === 0) {
      editor.drop(rest.slice(0, constraintLength(rest)));
      rest = rest.slice(constraintLength(rest));
    } else if (CPP_OPENER.test(first.text) && second?.text !== 'module') {
      editor.drop(rest.slice(0, first.text === 'export' ? start + 1 : start));
      if (first.text === 'template' && first.inner) simplifyTemplateHead(first, editor);
      if (first.text !== 'template' && first.text !== 'export') return rest.slice(start);
      rest = rest.slice(start + 1);
    } else return rest;
  }
}

/** If the pieces open the body of a struct, class, union or enum: tidies them, and gives its name, which may be empty. */
export function cleanTypeHead(pieces: readonly Piece[], editor: Editor): string | undefined {
  const key = pieces.findIndex((piece) => TYPE_KEYS.has(piece.text));
  if (key < 0) return undefined;
  const colon = pieces.findIndex((piece, index) => index > key && piece.text === ':');
  const words = pieces
    .slice(key, colon < 0 ? undefined : colon)
    .filter(({ text }) => !TYPE_KEYS.has(text) && text !== 'final');
  const isCall = (index: number): boolean => isParenthesised(words[index + 1]);
  const names = words.filter((piece, index) => piece.kind === 'word' && !isCall(index));
  const plain = names.filter((piece) => !isMacroLike(piece));
  const isFunction = (piece: Piece, index: number): boolean =>
    isCall(index) && (!isMacroLike(piece) || (index > 0 && plain[0] !== undefined && plain[0].start < piece.start));
  if (
    plain.length > 1 ||
    words.some((piece, index) => piece.kind === 'mark' || piece.text === '[' || isFunction(piece, index))
  )
    return undefined;
  const name =
    plain[0] ??
    names.findLast((piece) => macroLikeness(piece) < 2) ??
    names.findLast((piece) => piece.text !== '__packed');
  editor.drop(pieces.slice(0, key).filter((piece) => !SPECIFIERS.has(piece.text)));
  editor.drop(words.filter((piece) => piece !== name));
  return name?.text.split('::').at(-1) ?? '';
}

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
  const at = pieces.findIndex(isParenthesised);
  const { inner = [], end: start = 0 } = pieces[at] ?? {};
  const isNameList =
    inner.length > 0 && inner.every((piece, index) => (index % 2 === 0 ? isName(piece) : piece.text === ','));
  if (!isNameList || !pieces.slice(at + 2).some((piece) => inner.some(({ text: name }) => name === piece.text)))
    return undefined;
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
