/** The names that a file takes from other files. Read from its text, as capturing every identifier would be slow. */
import type { CodeSymbol } from '../../model/symbols.js';
import { flattenSymbols } from '../../model/symbols.js';

/** Group 1 is the dot before a member, and group 3 the colon after a label. */
const NAME = /((?<!\.)\.)?(?<![\p{L}\p{N}_$])([\p{L}_][\p{L}\p{N}_]*)(:)?/gu;
const BINDING =
  /\b(?:let|var|func|for|class|struct|enum|typealias)\s+(?:(\w+)|\(([\w ,]+)\))|[(,]\s*(?:\w+ +)?(\w+)(?=:)|\{(?: *\[[^\]\n]{0,80}\])?([\w ,()]{1,120}) in\b/g;
const GENERICS = /\b(?:(?:func|class|struct|enum|actor|typealias)\s+\w+|init\??|subscript)<([^<>]{1,300})/g;
const KEYWORDS =
  `_ any as async await case catch class default do else enum extension false fileprivate final for func get guard if in init
internal is let nil override private protocol public return self Self set some static struct super switch throw throws true try var where while`.split(
    /\s/,
  );
const IMPORT = /\bimport [\w. ]+/g;

function boundNames(code: string, symbols: readonly CodeSymbol[]): Set<string> {
  const declared = flattenSymbols(symbols).filter(({ symbol }) => symbol.kind !== 'extension');
  const locals = [...code.matchAll(BINDING)].flatMap((match) => match.slice(1).join(' ').match(/\w+/g) ?? []);
  const generics = [...code.matchAll(GENERICS)].flatMap(
    ([, list = '']) => list.replace(/:[^,]*/g, '').match(/\w+/g) ?? [],
  );
  return new Set([...KEYWORDS, ...declared.map(({ symbol }) => symbol.name), ...locals, ...generics]);
}

/** A name such as `first` or `map` is as likely a member of some library's type. */
export function isDistinctive(member: string): boolean {
  return /[A-Z]/.test(member);
}

/** From text with its literals blanked. A member's name starts with a dot. */
export function referencesIn(text: string, symbols: readonly CodeSymbol[]): string[] {
  const code = text.replace(IMPORT, '');
  const bound = boundNames(code, symbols);
  const names = new Set<string>();
  for (const [, dot, name = '', colon] of code.matchAll(NAME)) {
    const isLabel = colon !== undefined && !dot && !/^[A-Z]/.test(name);
    if (!isLabel && !bound.has(name) && (!dot || isDistinctive(name))) names.add(dot ? `.${name}` : name);
  }
  return [...names];
}
