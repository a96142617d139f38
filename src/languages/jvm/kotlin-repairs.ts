/** Valid Kotlin that the grammar rejects, or misreads without an error. */

import { blank } from '../../syntax/masking.js';
import { endOfBrackets } from '../common/namespaces/head.js';
import { maskLiterals } from '../common/namespaces/uses.js';
import type { ParsePurpose } from '../language.js';
import { type BodyRules, lineBreaksOf, withoutBodies } from './bodies.js';
import { ANNOTATION } from './header.js';
import { KOTLIN_SYNTAX } from './kotlin-wording.js';

const BODY_RULES: BodyRules = {
  declaration: /^([ \t]*)(?:[a-z]+ +){0,8}?(?:fun|va[lr]|init|constructor(?=\())\b/gm,
  opener: /\{|=|(?<=\s)by(?=\s)/y,
  nextDeclaration: /^(?:[a-z]+ +)*(?:fun|va[lr]|class|interface|typealias|init|constructor|companion|object \w+)\b/,
  continuation: /^(?:[{.]|\?[.:]|else\b|catch\b)/,
};

const PRIMARY_CONSTRUCTOR =
  /(\bclass \w+(?:<[^(){}=]{1,300}>)?)\s+(?:(?:public|private|protected|internal|actual)\s+){0,2}constructor ?\(/g;
/** Its body would be taken for a lambda that is passed to the delegate. */
const DELEGATION = /(?<=[\w>]) by [\w.]{1,80}(?:\([^()\n]{0,200}\))?(?= \{)/g;

/** A text and its masked twin, rewritten in step so that their offsets agree. */
interface Draft {
  text: string;
  code: string;
}

type Edit = (match: RegExpExecArray) => { end: number; replacement: string } | undefined;

function rewrite({ text, code }: Draft, pattern: RegExp, edit: Edit): Draft {
  const result = { text: '', code: '' };
  let copied = 0;
  for (const match of code.matchAll(pattern)) {
    const change = match.index < copied ? undefined : edit(match);
    if (!change) continue;
    result.text += text.slice(copied, match.index) + change.replacement;
    result.code += code.slice(copied, match.index) + change.replacement;
    copied = change.end;
  }
  return { text: result.text + text.slice(copied), code: result.code + code.slice(copied) };
}

const dropAnnotation: Edit = ({ 0: found, index, input }) => {
  // A label, as in `return@forEach`.
  if (/\w/.test(input[index - 1] ?? '')) return undefined;
  const end = /[([]$/.test(found) ? endOfBrackets(input, index + found.length - 1) : index + found.length;
  // One that is never closed stays, as an error.
  if (end === input.length) return { end, replacement: input.slice(index) };
  return { end: input[end] === ' ' ? end + 1 : end, replacement: lineBreaksOf(input.slice(index, end)) };
};

const joinConstructor: Edit = ({ 0: found, 1: head = '', index }) => ({
  end: index + found.length,
  replacement: `${head}(${lineBreaksOf(found.slice(head.length))}`,
});

const dropDelegation: Edit = ({ 0: found, index, input }) => {
  const line =
    input
      .slice(Math.max(0, index - 300), index)
      .split('\n')
      .at(-1) ?? '';
  return /^\s*(?:[a-z]+ )*va[lr] |[{;] *va[lr] /.test(line)
    ? undefined
    : { end: index + found.length, replacement: '' };
};

export function prepareKotlin(source: string, purpose: ParsePurpose): string {
  const text = source
    .replace(/\bfun (?=interface\b)/g, '')
    .replace(/\bcontext\((?<=^[ \t]{0,80}context\()(?:[^()\n]|\([^()\n]*\)){1,300}\)(?=\s+(?:@|[a-z]+ )) ?/gm, '');
  let draft = { text, code: maskLiterals(text, KOTLIN_SYNTAX) };
  draft = rewrite(draft, ANNOTATION, dropAnnotation);
  draft = rewrite(draft, PRIMARY_CONSTRUCTOR, joinConstructor);
  draft = rewrite(draft, DELEGATION, dropDelegation);
  return purpose === 'outline' ? withoutBodies(draft.text, draft.code, BODY_RULES) : draft.text;
}

function rewriteExpressions(text: string): string {
  return (
    text
      .replaceAll('..<', '.. ')
      .replace(/(\bval [^\n=]{1,200}\n)[ \t]+field\b(?: =|:)[^\n]*(?<![({,])$/gm, '$1')
      // The receiver of a function type may be neither qualified nor in brackets.
      .replace(/\b(?:\w{1,80}\.){1,9}(?=\w+(?:<[^()\n]{1,80}>)?\.\()/g, '')
      .replace(/\((\w+)\)(?=\.\()/g, '$1')
      .replace(/(?<!\$)\${2,9}(?=")/g, blank)
      .replace(/,(?=\s{0,200}(?:->|\]))/g, ' ')
      .replace(/(\bis [\w.<>*]{1,80}|^[ \t]*[A-Z][\w.]*) if [^\n]{1,200}?(?= ->)/gm, '$1')
      .replace(/^([ \t]*)!?in (?=[^\n]{1,200} ->)/gm, '$1')
      .replace(/(?<=[)\]]\.\w{1,80}) = /g, ' + ')
  );
}

/** A member must end before the brace that closes its type on the same line. */
function endMembers(text: string): string {
  return text.replace(/^.+/gm, (line) =>
    /\b(?:class|interface|object)\b/.test(line) ? line.replace(/(?<=[^{;\s]) \}(?=(?: \})*$)/g, ';}') : line,
  );
}

const SOFT_KEYWORD = `(?:${`abstract actual annotation by const data enum expect external final get infix init inline inner internal
  open operator override private protected public sealed set suspend value where`.replace(/\s+/g, '|')})`;
const DECLARED_NAME = new RegExp(
  `(?<=\\b(?:fun|va[lr]) (?:<[^()\\n]{1,80}> )?(?:[\\w.<>?]{1,80}\\.)?)suspend\\b(?! \\()|(?<=[(,]\\s{0,80})${SOFT_KEYWORD}(?=:)`,
  'g',
);
const ENUM_ENTRIES = /(?<=\benum class [^{}]{1,400}\{)[^;{}]+/g;
const ENUM_ENTRY = new RegExp(`(?<=(?:^|,)\\s*)${SOFT_KEYWORD}(?=\\s*(?:[,(]|$))`, 'g');

/** The grammar takes the name in `fun suspend()` for a modifier, and gives it to the next declaration. */
function quoteKeywordNames(text: string): string {
  return text.replace(DECLARED_NAME, '`$&`').replace(ENUM_ENTRIES, (entries) => entries.replace(ENUM_ENTRY, '`$&`'));
}

export const KOTLIN_REPAIRS: readonly ((text: string) => string)[] = [
  rewriteExpressions,
  endMembers,
  quoteKeywordNames,
];
