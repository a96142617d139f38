/** Valid Scala that the grammar rejects. */

import { blank } from '../../syntax/masking.js';
import { endOfBrackets } from '../common/namespaces/head.js';
import { maskLiterals } from '../common/namespaces/uses.js';
import type { ParsePurpose } from '../language.js';
import { type BodyRules, withoutBodies } from './bodies.js';
import { SCALA_SYNTAX } from './scala-wording.js';

const BODY_RULES: BodyRules = {
  declaration:
    /^([ \t]*)(?:(?:@\w+|[a-z]+(?:\[\w+\])?) +){0,8}?(?:def|va[lr]|given(?![^\n=]*(?:with|:) *\n))\b(?: +(?:\w+_)?[^\w\s([]+)?/gm,
  opener: /(?<![=:<>!+\-*/|&^%~?\\#])=(?![>:=])/y,
  nextDeclaration: /^(?:@|(?:[a-z]+(?:\[\w+\])? +)*(?:def|va[lr]|class|trait|object|type|given|enum|extension)\b)/,
  continuation: /^(?:\.|(?:\|\||&&|\+\+?|::) |(?:else|catch|finally|yield|then|do|match|end)\b(?! ?[=:.]))/,
  blockStart: /(?:=>?|:|\b(?:match|try|catch|finally|then|else|do|for|yield|with))$/,
};

export function prepareScala(source: string, purpose: ParsePurpose): string {
  // In `class A @Inject()(b: B)`, the parameters would be read as the annotation's.
  const text = source.replace(/(\bclass \w+(?:\[[^\n]{1,200}?\])?) @[\w.]+ ?\(\) ?/g, '$1');
  return purpose === 'outline' ? withoutBodies(text, maskLiterals(text, SCALA_SYNTAX), BODY_RULES) : text;
}

function rewriteDeclarations(text: string): string {
  return text
    .replace(/\b(?:private|protected)(?:\[\w+\])? (?=enum )/g, '')
    .replace(
      /\bgiven (\w+: )?\[([^\n]{1,100}?)\] => /g,
      (_given, name = '', parameters) => `given ${name.slice(0, -2)}[${parameters}]: `,
    )
    .replace(/^([ \t]*)(?:\|\||&&) /gm, '$1');
}

/** A supertype's constructor may take only one list of arguments. */
function dropFurtherArguments(text: string): string {
  let result = '';
  for (const { 0: found, index } of text.matchAll(/\bextends [\w.]+(?:\[[^\n()]{1,200}\])?\(/g)) {
    if (index < result.length) continue;
    const firstEnd = endOfBrackets(text, index + found.length - 1);
    let end = firstEnd;
    while (text[end] === '(') end = endOfBrackets(text, end);
    result += text.slice(result.length, firstEnd) + blank(text.slice(firstEnd, end));
  }
  return result + text.slice(result.length);
}

export const SCALA_REPAIRS: readonly ((text: string) => string)[] = [rewriteDeclarations, dropFurtherArguments];
