/** Valid Scala that the grammar rejects. */

import { type Body, bracedBodies, withoutBodies } from '../../syntax/bodies.js';
import { bracketBalance, endOfBrackets } from '../../syntax/brackets.js';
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

/** `test("adds")`, `property("adds") = forAll` or `"A cart" should "add" in`, with its strings masked as brackets. */
const TAKES_BLOCK = /^(?:[a-z]\w*\(.*\)(?: = \w+)?|.*\) (?:in|should|must|can|when|-|>>))$/;
const DECLARING_WORD = /\b(?:class|trait|object|enum|given|extension|new|extends|with|type|def|va[lr])\b/;
const UNFINISHED_HEAD = /(?:\b(?:extends|with)|[,:])$/;

/** The blocks that statements in a class pass to a method. What they declare is local. */
function blockArguments(code: string): Body[] {
  return bracedBodies(code, (head) => {
    const lineStart = head.lastIndexOf('\n') + 1;
    const line = head.slice(lineStart).trim();
    if (lineStart === 0 || UNFINISHED_HEAD.test(head.slice(0, lineStart).trimEnd())) return false;
    return !DECLARING_WORD.test(line) && bracketBalance(line, '()') === 0 && TAKES_BLOCK.test(line);
  });
}

export function prepareScala(source: string, purpose: ParsePurpose): string {
  // In `class A @Inject()(b: B)`, the parameters would be read as the annotation's.
  const text = source.replace(/(\bclass \w+(?:\[[^\n]{1,200}?\])?) @[\w.]+ ?\(\) ?/g, '$1');
  if (purpose !== 'outline') return text;
  const code = bracketStrings(text, SCALA_SYNTAX);
  const bodies = declaredBodies(code, BODY_RULES);
  return withoutBodies(withoutBodies(text, bodies), blockArguments(withoutBodies(code, bodies)));
}

const NEWER_DECLARATIONS: readonly Rewrite[] = [
  // `private enum Color`
  [/\b(?:private|protected)(?:\[\w+\])? (?=enum )/g, ''],
  // `given show: [T] => Show[T]` becomes `given show[T]: Show[T]`.
  [/\bgiven (?:(\w+): )?\[([^\n]{1,100}?)\] => /g, 'given $1[$2]: '],
  // A self type with nothing after it: `trait Extra { this: Suite => }`.
  [/\{(\s*)\w+ ?: [^\n{}=]{1,200}=>(?=\s*\})/g, '{$1'],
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
