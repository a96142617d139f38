/** A declaration as the text on each side of its name, so that the parser and the line patterns word it alike. */

import { escapeRegExp } from '../../../base/text.js';
import type { Modifier, SymbolKind } from '../../../model/symbols.js';
import { modifiersAmong } from '../../../model/symbols.js';
import { endOfBrackets, findOutsideBrackets, splitTopLevel } from '../../../syntax/brackets.js';
import { applyEdits } from '../../../syntax/edits.js';
import type { Syntax } from '../../../syntax/masking.js';
import { blankLiterals } from '../../../syntax/masking.js';
import type { Span } from '../../../syntax/positions.js';
import type { Definition, Description, Fallback, ParsedFile } from '../../language.js';
import { compact } from '../signature.js';

const LONGEST_HEAD = 6000;
/** Modifiers come first. The same words further on belong to a type, as in `fun <T : suspend () -> Unit> start()`. */
const LEADING_WORDS = /^(?:[a-z-]+(?:\[\w+\])?(?: |$|(?=[<(])))*/;

export interface Head {
  kind: SymbolKind;
  name: string;
  /** Both compact and without annotations. `after` stops at the body or value. */
  before: string;
  after: string;
  /** The words that `before` starts with. */
  keywords: readonly string[];
  parent?: Definition['parent'];
  /** The parser found it outside every type. Line patterns do not tell. */
  isTopLevel?: boolean;
}

export interface HeadStyle {
  syntax: Syntax;
  /** Global. Matches an annotation, up to and with the bracket that opens its arguments if it has any. */
  annotation: RegExp;
  /** Global. Matches what ends a head when it stands outside round and square brackets. */
  boundary: RegExp;
  word(head: Head): Description | undefined;
}

/** Each annotation with its arguments. One that is never closed runs to the end. */
export function annotationsIn(code: string, annotation: RegExp): Span[] {
  const spans: Span[] = [];
  annotation.lastIndex = 0;
  for (let match = annotation.exec(code); match; match = annotation.exec(code)) {
    const hasArguments = /[([]$/.test(match[0]);
    if (hasArguments) annotation.lastIndex = endOfBrackets(code, annotation.lastIndex - 1, '()[]') ?? code.length;
    spans.push({ start: match.index, end: annotation.lastIndex });
  }
  return spans;
}

function plainCode(text: string, { syntax, annotation }: HeadStyle): string {
  if (text.trim() === '') return text;
  // A name in backticks is lexed as a string, and would be blanked.
  const code = blankLiterals(text.replace(/`(\w+)`/g, '$1'), syntax);
  return applyEdits(
    code,
    annotationsIn(code, annotation).map((span) => ({ ...span, replacement: ' ' })),
  );
}

function upToBody(code: string, { boundary }: HeadStyle): string {
  return code.slice(0, findOutsideBrackets(code, boundary, '()[]')?.index);
}

export function plainText(text: string, style: HeadStyle): string {
  return compact(plainCode(text.slice(0, LONGEST_HEAD), style), style.syntax);
}

/** The side of a head before its name. */
export function startingWith(before: string): Pick<Head, 'before' | 'keywords'> {
  return { before, keywords: LEADING_WORDS.exec(before)?.[0].split(/[^\w-]+/) ?? [] };
}

function sidesOf(before: string, after: string, style: HeadStyle): Pick<Head, 'before' | 'after' | 'keywords'> {
  const rest = upToBody(plainCode(after.slice(0, LONGEST_HEAD), style), style);
  const { before: lead, keywords } = startingWith(plainText(before, style));
  return { before: lead, keywords, after: compact(rest, style.syntax) };
}

/** Where several names share a declaration, `@prefix` captures the last node that they have in common. */
export function headOf({ kind, name, node, captures, parent }: Definition, file: ParsedFile, style: HeadStyle): Head {
  const nameStart = captures.name?.startIndex ?? node.startIndex;
  const end = node.childForFieldName('body')?.startIndex ?? node.endIndex;
  const before = file.text.slice(node.startIndex, captures.prefix?.endIndex ?? nameStart);
  const after = file.text.slice(captures.name?.endIndex ?? nameStart, end);
  return { kind, name: name.replaceAll('`', ''), parent, isTopLevel: !parent, ...sidesOf(before, after, style) };
}

/** The line patterns' wording of a declaration. */
export function wordedBy(style: HeadStyle): Pick<Fallback, 'describe' | 'signature' | 'exported'> {
  return {
    describe(declaration, { name, kind }) {
      const at = Math.max(0, declaration.search(new RegExp(`(?<![\\w@])${escapeRegExp(name)}(?!\\w| +\\w+ *[{=;(])`)));
      const sides = sidesOf(declaration.slice(0, at), declaration.slice(at + name.length), style);
      return style.word({ kind, name, ...sides });
    },
    signature: (_declaration, { name }) => name,
    exported: (_name, declaration) => !/^(?:\w+ )*private /.test(declaration),
  };
}

/** Those of the wanted keywords that stand before the name, each with a space after it. */
export function shownKeywords(head: Head, wanted: readonly string[]): string {
  return wanted.map((keyword) => (head.keywords.includes(keyword) ? `${keyword} ` : '')).join('');
}

export function hasKeyword(head: Head, ...wanted: string[]): boolean {
  return head.keywords.some((keyword) => wanted.includes(keyword));
}

const KEYWORD_MODIFIERS: ReadonlySet<string> = new Set(['static', 'abstract', 'partial', 'companion']);

/** Those that its keywords state, and those that follow from its form. */
export function modifiersOf(head: Head, ...implied: (Modifier | false)[]): Modifier[] | undefined {
  return modifiersAmong([...head.keywords.filter((keyword) => KEYWORD_MODIFIERS.has(keyword)), ...implied]);
}

/** From a bracketed list, which may be missing. */
export function countTypeParameters(list: string): number | undefined {
  return list === '' ? undefined : splitTopLevel(list.slice(1, -1)).length;
}

/** Rewrites each item of a bracketed list. */
export function mapParameters(list: string, reword: (parameter: string) => string): string {
  return list === '' ? '' : `(${splitTopLevel(list.slice(1, -1)).map(reword).join(',')})`;
}

/** The supertypes in a list, without the arguments of their constructors. */
export function supertypesIn(list: string): string[] {
  return splitTopLevel(list).map((type) => type.replace(/(?<=[\w>\]])\(.*| by .*/, ''));
}
