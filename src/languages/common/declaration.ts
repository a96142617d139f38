/** Signatures cut from a declaration's text, for when there is no tree to say which part is a value. */
import { endOfBrackets, findOutsideBrackets } from '../../syntax/brackets.js';
import type { Syntax } from '../../syntax/masking.js';
import { blankLiterals, withoutStrings } from '../../syntax/masking.js';
import { compact } from './signature.js';

const BODY_OR_VALUE = /(?!^)(?:[{;@]|:?=(?!>))/g;

/** A declaration up to its body or value, without any string. */
export function declarationHead(declaration: string, syntax: Syntax): string {
  const end = findOutsideBrackets(blankLiterals(declaration, syntax), BODY_OR_VALUE, '()[]')?.index;
  return compact(withoutStrings(declaration.slice(0, end), syntax), syntax);
}

/** The first round brackets of a declaration, compact and without any string. */
export function parametersIn(declaration: string, syntax: Syntax): string {
  const text = withoutStrings(declaration, syntax);
  const end = endOfBrackets(text, 0, '()');
  return end === undefined ? '(…)' : compact(text.slice(text.indexOf('('), end), syntax);
}
