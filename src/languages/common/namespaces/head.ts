/** A declaration as the text on each side of its name, so that the parser and the line patterns word it alike. */

import { escapeRegExp } from '../../../base/text.js';
import type { SymbolKind } from '../../../model/symbols.js';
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
  return { kind, name: name.replaceAll('`', ''), parent, ...sidesOf(before, after, style) };
}

/** The line patterns' wording of a declaration. */
export function wordedBy(style: HeadStyle): Pick<Fallback, 'signature' | 'exported'> {
  return {
    signature(declaration, { name, kind }) {
      const at = Math.max(0, declaration.search(new RegExp(`(?<![\\w@])${escapeRegExp(name)}(?!\\w| +\\w+ *[{=;(])`)));
      const sides = sidesOf(declaration.slice(0, at), declaration.slice(at + name.length), style);
      return style.word({ kind, name, ...sides })?.signature ?? name;
    },
    exported: (_name, declaration) => !/^(?:\w+ )*private /.test(declaration),
  };
}

/** Those of the wanted modifiers that stand before the name, each with a space after it. */
export function modifiersOf({ before }: Head, wanted: readonly string[]): string {
  const words = LEADING_WORDS.exec(before)?.[0].split(/[^\w-]+/) ?? [];
  return wanted.map((modifier) => (words.includes(modifier) ? `${modifier} ` : '')).join('');
}

export function hasModifier(head: Head, ...modifiers: string[]): boolean {
  return modifiersOf(head, modifiers) !== '';
}

/** Rewrites each item of a bracketed list. */
export function mapParameters(list: string, reword: (parameter: string) => string): string {
  return list === '' ? '' : `(${splitTopLevel(list.slice(1, -1)).map(reword).join(',')})`;
}

/** The supertypes in a list, without the arguments of their constructors. */
export function supertypesIn(list: string): string[] {
  return splitTopLevel(list).map((type) => type.replace(/(?<=[\w>\]])\(.*| by .*/, ''));
}
