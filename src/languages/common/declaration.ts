/** Signatures cut from a declaration's text, for when there is no tree to say which part is a value. */
import { memoizeWeakly } from '../../base/collections.js';
import type { Syntax } from '../../syntax/masking.js';
import { blankLiterals } from '../../syntax/masking.js';
import { compact } from './signature.js';

const stringPattern = memoizeWeakly((syntax: Syntax) => new RegExp(syntax.string.source, 'g'));

/** For text without comments. */
export function withoutStrings(text: string, syntax: Syntax): string {
  return text.replace(stringPattern(syntax), '…');
}

/** A declaration up to its body or value, without any string. */
export function declarationHead(declaration: string, syntax: Syntax): string {
  let depth = 0;
  let end = declaration.length;
  for (const { 0: token, index } of blankLiterals(declaration, syntax).matchAll(/[()[\]{;@]|:?=(?!>)/g)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    else if (depth <= 0 && index > 0) {
      end = index;
      break;
    }
  }
  return compact(withoutStrings(declaration.slice(0, end), syntax), syntax);
}

/** The offset after the first round bracket's partner, or 0 when there is none. For text without strings. */
export function parametersEnd(text: string): number {
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth === 0) return index + 1;
  }
  return 0;
}

/** The first round brackets of a declaration, compact and without any string. */
export function parametersIn(declaration: string, syntax: Syntax): string {
  const text = withoutStrings(declaration, syntax);
  const end = parametersEnd(text);
  return end === 0 ? '(…)' : compact(text.slice(text.indexOf('('), end), syntax);
}
