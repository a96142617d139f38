/** Valid Kotlin that the grammar rejects, or misreads without an error. */

import { countUpTo } from '../../base/collections.js';
import { withoutBodies } from '../../syntax/bodies.js';
import { insidesAtDepth } from '../../syntax/brackets.js';
import { type BodyRules, declaredBodies } from '../../syntax/declared-bodies.js';
import { applyEdits, applyRewrites, type Edit, keepingLines, type Rewrite, spanOfMatch } from '../../syntax/edits.js';
import { blank, bracketStrings } from '../../syntax/masking.js';
import { annotationsIn } from '../common/namespaces/head.js';
import type { ParsePurpose } from '../language.js';
import { ANNOTATION } from './header.js';
import { KOTLIN_SYNTAX } from './kotlin-wording.js';

const BODY_RULES: BodyRules = {
  declaration: /^([ \t]*)(?:[a-z]+ +){0,8}?(?:fun|va[lr]|init|constructor(?=\())\b/gm,
  opener: /\{|=|(?<=\s)by(?=\s)/y,
  nextDeclaration: /^(?:[a-z]+ +)*(?:fun|va[lr]|class|interface|typealias|init|constructor|companion|object \w+)\b/,
  continuation: /^(?:[{.]|\?[.:]|else\b|catch\b)/,
  placeholder: [' (0', ')'],
};

/** Words that the grammar does not know. The map shows none of them. */
const UNKNOWN_WORDS: readonly Rewrite[] = [
  // `fun interface Task`
  [/\bfun (?=interface\b)/g, ''],
  // `context(log: Logger) fun run()`
  [/\bcontext\((?<=^[ \t]{0,80}context\()(?:[^()\n]|\([^()\n]*\)){1,300}\)(?=\s+(?:@|[a-z]+ )) ?/gm, ''],
];

/** After a word, an `@` starts a label, as in `return@forEach`. */
const ANNOTATION_ONLY = new RegExp(`(?<!\\w)${ANNOTATION.source}`, 'g');

function dropAnnotations(code: string): Edit[] {
  // One that is never closed stays, as an error.
  const closed = annotationsIn(code, ANNOTATION_ONLY).filter(({ end }) => end < code.length);
  return closed.map(({ start, end }) => keepingLines(code, { start, end: code[end] === ' ' ? end + 1 : end }));
}

const BEFORE_CONSTRUCTOR = /\s*(?:[a-z]+ )?constructor\b/y;

/** `@Tag(1)` becomes `@[Tag(1)]`, whose arguments cannot be taken for an expression that follows it. */
function bracketAnnotations(code: string): Edit[] {
  return annotationsIn(code, ANNOTATION_ONLY).flatMap(({ start, end }) => {
    const name = start + (/^@(?:\w+:)?/.exec(code.slice(start, end))?.[0].length ?? 0);
    BEFORE_CONSTRUCTOR.lastIndex = end;
    // It would keep `joinConstructors` from finding the constructor.
    if (BEFORE_CONSTRUCTOR.test(code)) return keepingLines(code, { start, end });
    if (end === code.length || code[name] === '[') return [];
    return [
      { start: name, end: name, replacement: '[' },
      { start: end, end, replacement: ']' },
    ];
  });
}

const PRIMARY_CONSTRUCTOR =
  /(\bclass \w+(?:<[^(){}=]{1,300}>)?)\s+(?:(?:public|private|protected|internal|actual)\s+){0,2}constructor ?\(/g;

/** `class Cart private constructor(…)` becomes `class Cart(…)`. */
function joinConstructors(code: string): Edit[] {
  return Array.from(code.matchAll(PRIMARY_CONSTRUCTOR), (match) => {
    const { start, end } = spanOfMatch(match);
    return keepingLines(code, { start: start + (match[1] as string).length, end }, '(');
  });
}

const DELEGATION = /(?<=[\w>]) by [\w.]{1,80}(?:\([^()\n]{0,200}\))?(?= \{)/g;
const PROPERTY_LINE = /(?:^\s*(?:[a-z]+ )*|[{;] *)va[lr] (?!.*\bobject ?:)/;
const LONGEST_LINE = 300;

/** In `class Cart : List<Item> by items { … }`, the body would be taken for a lambda. After a property it is one. */
function dropDelegations(code: string): Edit[] {
  const lineBefore = (offset: number): string =>
    code
      .slice(Math.max(0, offset - LONGEST_LINE), offset)
      .split('\n')
      .at(-1) ?? '';
  return Array.from(code.matchAll(DELEGATION), spanOfMatch)
    .filter(({ start }) => !PROPERTY_LINE.test(lineBefore(start)))
    .map((span) => keepingLines(code, span));
}

export function prepareKotlin(source: string, purpose: ParsePurpose): string {
  let text = applyRewrites(source, UNKNOWN_WORDS);
  let code = bracketStrings(text, KOTLIN_SYNTAX);
  const editAnnotations = purpose === 'outline' ? dropAnnotations : bracketAnnotations;
  for (const findEdits of [editAnnotations, joinConstructors, dropDelegations]) {
    const edits = findEdits(code);
    // The masked text gets the same edits, so that its offsets still agree.
    [text, code] = [applyEdits(text, edits), applyEdits(code, edits)];
  }
  return purpose === 'outline' ? withoutBodies(text, declaredBodies(code, BODY_RULES)) : text;
}

/** Each becomes a form that the grammar knows. */
const NEWER_EXPRESSIONS: readonly Rewrite[] = [
  // An open range: `0..<size`.
  [/\.\.</g, '.. '],
  // A backing field on the line under its property: `field = mutableListOf()`.
  [/(\bval [^\n=]{1,200}\n)[ \t]+field\b(?: =|:)[^\n]*(?<![({,])$/gm, '$1'],
  // A function type's qualified receiver: `Request.Builder.() -> Unit`.
  [/\b(?:\w{1,80}\.){1,9}(?=\w+(?:<[^()\n]{1,80}>)?\.\()/g, ''],
  // The same in brackets: `(Builder).() -> Unit`.
  [/\((\w+)\)(?=\.\()/g, '$1'],
  // A string's prefix of dollars: `$$"…"`. A single dollar in it is plain text.
  [/(?<![$\\])\$(?=\{)(?<=\$\$"[^"\n]{0,200})/g, '\\$'],
  [/(?<!\$)\${2,9}(?=")/g, blank],
  // A trailing comma before `->`, `]` or `>`.
  [/,(?=\s{0,200}(?:->|[\]>]))/g, ' '],
  // A guard in `when`: `is Cat if hungry ->`.
  [/(\bis [\w.<>*]{1,80}|^[ \t]*[A-Z][\w.]*) if [^\n]{1,200}?(?= ->)/gm, '$1'],
  // A branch of `when` that starts with `in`, which would go on from the line above.
  [/^([ \t]*)!?in (?=[^\n]{1,200} ->)/gm, '$1'],
  // An assignment to a member of a call's result: `items[0].size = 1`.
  [/(?<=[)\]]\.\w{1,80}) = /g, ' + '],
];

function rewriteExpressions(text: string): string {
  return applyRewrites(text, NEWER_EXPRESSIONS);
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

const ACTUAL_PARAMETER = /\bactual (?=(?:[a-z]+ ){0,4}va[lr] )(?<=[(,]\s*(?:@?\w+\s+){0,4}actual )/g;

/** The grammar does not know `actual` on a property in a primary constructor. */
function withoutActualParameters(text: string): string {
  const spans = Array.from(bracketStrings(text, KOTLIN_SYNTAX).matchAll(ACTUAL_PARAMETER), spanOfMatch);
  return applyEdits(
    text,
    spans.map((span) => keepingLines(text, span)),
  );
}

/** Those of parameters and types go first, since frameworks need the ones on classes and functions. */
function withoutInnerAnnotations(text: string): string {
  const code = bracketStrings(text, KOTLIN_SYNTAX);
  const insides = insidesAtDepth(code, '()', 1);
  const isInner = ({ start }: Edit): boolean =>
    start < (insides[countUpTo(insides, start, (span) => span.start) - 1]?.end ?? 0);
  return applyEdits(text, dropAnnotations(code).filter(isInner));
}

function withoutAnnotations(text: string): string {
  return applyEdits(text, dropAnnotations(bracketStrings(text, KOTLIN_SYNTAX)));
}

export const KOTLIN_REPAIRS: readonly ((text: string) => string)[] = [
  withoutActualParameters,
  rewriteExpressions,
  endMembers,
  quoteKeywordNames,
  withoutInnerAnnotations,
  withoutAnnotations,
];
