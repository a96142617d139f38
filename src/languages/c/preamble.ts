/** What may stand before a declaration and is no part of it. */
import type { Editor } from '../../syntax/edits.js';
import type { Piece } from './pieces.js';
import { simplifyTemplateHead } from './templates.js';
import { isMacroLike, isName, isParenthesised } from './words.js';

const KEPT_MACRO_PIECES = 6;
const ACCESS = /^(?:public|protected|private)$/;
const QT_SECTION = /^(?:signals|slots|Q_SIGNALS|Q_SLOTS)$/;
const CPP_OPENER = /^(?:namespace|using|template|concept|export)$/;

/** The index of the first piece that is neither a macro nor a macro's arguments. */
function afterMacros(pieces: readonly Piece[]): number {
  let index = 0;
  const isCall = (): boolean =>
    isName(pieces[index]) && pieces[index]?.text !== 'requires' && isParenthesised(pieces[index + 1]);
  while (isMacroLike(pieces[index]) || isCall()) index += isParenthesised(pieces[index + 1]) ? 2 : 1;
  return index;
}

/** Drops a long run of macros with no semicolons, except the last few: those may be part of the next declaration. */
export function afterMacroRun(pieces: Piece[], editor: Editor): Piece[] {
  const end = afterMacros(pieces) - KEPT_MACRO_PIECES;
  if (end <= 0) return pieces;
  const start = isParenthesised(pieces[end]) ? end - 1 : end;
  editor.drop(pieces.slice(0, start));
  return pieces.slice(start);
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
      if (first.inner) simplifyTemplateHead(first, editor);
      // With no parameters, it only asks for a template to be compiled.
      else if (first.text === 'template') return rest.slice(start);
      if (first.text !== 'template' && first.text !== 'export') return rest.slice(start);
      rest = rest.slice(start + 1);
    } else return rest;
  }
}
