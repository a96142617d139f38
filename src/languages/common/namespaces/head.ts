/** A declaration as the text on each side of its name, so that the parser and the line patterns word it alike. */

import { escapeRegExp } from '../../../base/text.js';
import type { Modifier, SymbolKind } from '../../../model/symbols.js';
import { modifiersAmong } from '../../../model/symbols.js';
import type { Syntax } from '../../../syntax/masking.js';
import { blankLiterals } from '../../../syntax/masking.js';
import type { Definition, Description, Fallback, ParsedFile } from '../../language.js';
import { compact, splitTopLevel } from '../signature.js';

const LONGEST_HEAD = 6000;
/** Modifiers come first. The same words further on belong to a type, as in `fun <T : suspend () -> Unit> start()`. */
const LEADING_WORDS = /^(?:[a-z-]+(?:\[\w+\])?(?: |$|(?=[<(])))*/;

export interface Head {
  kind: SymbolKind;
  name: string;
  /** Both compact and without annotations. `after` stops at the body or value. */
  before: string;
  after: string;
  parent?: Definition['parent'];
  /** The parser found it outside every type. Line patterns do not tell. */
  isTopLevel?: boolean;
}

export interface HeadStyle {
  syntax: Syntax;
  /** Global. Matches an annotation, up to and with the bracket that opens its arguments if it has any. */
  annotation: RegExp;
  /** Global. Matches every round or square bracket, and what ends a head when it stands outside them. */
  boundary: RegExp;
  word(head: Head): Description | undefined;
}

/** The offset after the bracket that closes the one at `open`. */
export function endOfBrackets(code: string, open: number, opening: string = '([', closing: string = ')]'): number {
  let depth = 0;
  for (let offset = open; offset < code.length; offset++) {
    const character = code[offset] as string;
    if (opening.includes(character)) depth++;
    else if (closing.includes(character) && !(character === '>' && code[offset - 1] === '-') && --depth === 0)
      return offset + 1;
  }
  return code.length;
}

/** Splits off the leading `<…>`, `(…)` or `[…]`, whichever `pair` names. */
export function takeBrackets(text: string, pair: string): [bracketed: string, rest: string] {
  const end = text.startsWith(pair.charAt(0)) ? endOfBrackets(text, 0, pair.charAt(0), pair.charAt(1)) : 0;
  return [text.slice(0, end), text.slice(end).trimStart()];
}

function plainCode(text: string, { syntax, annotation }: HeadStyle): string {
  // A name in backticks is lexed as a string, and would be blanked.
  const code = blankLiterals(text.replace(/`(\w+)`/g, '$1'), syntax);
  let result = '';
  let end = 0;
  for (const { 0: found, index } of code.matchAll(annotation)) {
    if (index < end) continue;
    result += `${code.slice(end, index)} `;
    end = /[([]$/.test(found) ? endOfBrackets(code, index + found.length - 1) : index + found.length;
  }
  return result + code.slice(end);
}

function upToBody(code: string, { boundary }: HeadStyle): string {
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(boundary)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    else if (depth <= 0) return code.slice(0, index);
  }
  return code;
}

export function plainText(text: string, style: HeadStyle): string {
  return compact(plainCode(text.slice(0, LONGEST_HEAD), style), style.syntax);
}

function sidesOf(before: string, after: string, style: HeadStyle): Pick<Head, 'before' | 'after'> {
  const rest = upToBody(plainCode(after.slice(0, LONGEST_HEAD), style), style);
  return { before: plainText(before, style), after: compact(rest, style.syntax) };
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

function keywordsOf({ before }: Head): string[] {
  return LEADING_WORDS.exec(before)?.[0].split(/[^\w-]+/) ?? [];
}

/** Those of the wanted keywords that stand before the name, each with a space after it. */
export function shownKeywords(head: Head, wanted: readonly string[]): string {
  const keywords = keywordsOf(head);
  return wanted.map((keyword) => (keywords.includes(keyword) ? `${keyword} ` : '')).join('');
}

export function hasKeyword(head: Head, ...wanted: string[]): boolean {
  return keywordsOf(head).some((keyword) => wanted.includes(keyword));
}

const KEYWORD_MODIFIERS: ReadonlySet<string> = new Set(['static', 'abstract', 'partial', 'companion']);

/** Those that its keywords state, and those that follow from its form. */
export function modifiersOf(head: Head, ...implied: (Modifier | false)[]): Modifier[] | undefined {
  return modifiersAmong([...keywordsOf(head).filter((keyword) => KEYWORD_MODIFIERS.has(keyword)), ...implied]);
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
