/** Valid Scala that the grammar rejects. */

import { withoutBodies } from '../../syntax/bodies.js';
import { endOfBrackets } from '../../syntax/brackets.js';
import { type BodyRules, declaredBodies } from '../../syntax/declared-bodies.js';
import { applyEdits, applyRewrites, blanking, type Edit, type Rewrite } from '../../syntax/edits.js';
import { bracketStrings } from '../../syntax/masking.js';
import type { ParsePurpose } from '../language.js';
import { SCALA_SYNTAX } from './scala-wording.js';

const BODY_RULES: BodyRules = {
  declaration:
    /^([ \t]*)(?:(?:@\w+|[a-z]+(?:\[\w+\])?) +){0,8}?(?:def|va[lr]|given(?![^\n=]*(?:with|:) *\n))\b(?: +(?:\w+_)?[^\w\s([]+)?/gm,
  opener: /(?<![=:<>!+\-*/|&^%~?\\#])=(?![>:=])/y,
  nextDeclaration: /^(?:@|(?:[a-z]+(?:\[\w+\])? +)*(?:def|va[lr]|class|trait|object|type|given|enum|extension)\b)/,
  continuation: /^(?:\.|(?:\|\||&&|\+\+?|::) |(?:else|catch|finally|yield|then|do|match|end)\b(?! ?[=:.]))/,
  blockStart: /(?:=>?|:|\b(?:match|try|catch|finally|then|else|do|for|yield|with))$/,
  placeholder: [' (0', ')'],
};

export function prepareScala(source: string, purpose: ParsePurpose): string {
  // In `class A @Inject()(b: B)`, the parameters would be read as the annotation's.
  const text = source.replace(/(\bclass \w+(?:\[[^\n]{1,200}?\])?) @[\w.]+ ?\(\) ?/g, '$1');
  return purpose === 'outline'
    ? withoutBodies(text, declaredBodies(bracketStrings(text, SCALA_SYNTAX), BODY_RULES))
    : text;
}

const NEWER_DECLARATIONS: readonly Rewrite[] = [
  // `private enum Color`
  [/\b(?:private|protected)(?:\[\w+\])? (?=enum )/g, ''],
  // `given show: [T] => Show[T]` becomes `given show[T]: Show[T]`.
  [/\bgiven (?:(\w+): )?\[([^\n]{1,100}?)\] => /g, 'given $1[$2]: '],
  // An operator at the start of a line.
  [/^([ \t]*)(?:\|\||&&) /gm, '$1'],
];

function rewriteDeclarations(text: string): string {
  return applyRewrites(text, NEWER_DECLARATIONS);
}

/** A supertype's constructor may take only one list of arguments. */
function dropFurtherArguments(text: string): string {
  const endOfList = (open: number): number => endOfBrackets(text, open, '()[]') ?? text.length;
  const edits: Edit[] = [];
  for (const { 0: found, index } of text.matchAll(/\bextends [\w.]+(?:\[[^\n()]{1,200}\])?\(/g)) {
    if (index < (edits.at(-1)?.end ?? 0)) continue;
    const start = endOfList(index + found.length - 1);
    let end = start;
    while (text[end] === '(') end = endOfList(end);
    edits.push(blanking(text, { start, end }));
  }
  return applyEdits(text, edits);
}

export const SCALA_REPAIRS: readonly ((text: string) => string)[] = [rewriteDeclarations, dropFurtherArguments];
