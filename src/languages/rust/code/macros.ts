/** Macros are not expanded. Their arguments and their bodies are read as code, and the standard ones have their values. */
import { type ExpressionId, isMention, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { spellFormat } from '../../code/spellings.js';
import { plainWord, readMacroPath, segmentsOf } from './paths.js';
import { readPattern } from './patterns.js';
import { parseBetween, readGroup, readTokens, splitAtCommas, tokensIn } from './tokens.js';

/** `{name}`, `{name:?}` and the width in `{:name$}`. Two braces stand for one. */
const FORMAT_NAMES = /\{\{|(?<=\{)[\p{L}_]\w*(?=[:}])|(?<=[:.<>^])[\p{L}_]\w*(?=\$)/gu;

function readFormatNames(tokens: readonly SyntaxNode[], read: CodeReader): Map<string, ExpressionId> {
  const format = tokens.find(({ type }) => type.endsWith('string_literal'));
  const names = new Map<string, ExpressionId>();
  for (const { text, start } of format?.ofType('string_content') ?? []) {
    for (const { 0: name, index } of text.matchAll(FORMAT_NAMES))
      if (name !== '{{') names.set(name, read.name({ text: name, start: start + index }));
  }
  return names;
}

/** A `{…}` of a format, which is not part of an escaped `{{…}}`. */
const PLACEHOLDER = /(?<!\{)\{(\w*)(?::[^{}]*)?\}/;

function spellFormatted(
  value: ExpressionId,
  [first = UNKNOWN, ...rest]: readonly ExpressionId[],
  names: ReadonlyMap<string, ExpressionId>,
  read: CodeReader,
): ExpressionId {
  const format = read.code.expressions[first];
  if (format?.form !== 'text') return value;
  const pieces = format.value.split(PLACEHOLDER);
  const texts = pieces.filter((_, at) => at % 2 === 0).map((text) => text.replace(/([{}])\1/g, '$1'));
  const fillers = pieces
    .filter((_, at) => at % 2 === 1)
    .map((name) => (name ? names.get(name) : rest.shift()) ?? UNKNOWN);
  return spellFormat(value, texts, fillers, read);
}

/** `matches!(value, pattern if guard)` */
function readMatches([subject = [], pattern = [], ...rest]: readonly SyntaxNode[][], read: CodeReader): boolean {
  const value = parseBetween('', subject, '', read);
  const arm = parseBetween('match () {', pattern, ' => () }', read)?.get('body')?.first;
  if (!value || !arm) return false;
  read.block(() => readPattern(arm.get('pattern'), read.visit(value), read));
  for (const tokens of rest) readTokens(tokens, read);
  return true;
}

/** Reads `pattern = future` of a branch of `select!`, and its handler where the pattern's names are known. */
function readSelect(tokens: readonly SyntaxNode[], read: CodeReader): void {
  const arrow = tokens.findIndex(({ type }) => type === '=>');
  const binding =
    arrow > 0 ? parseBetween('if let ', tokens.slice(0, arrow), ' {}', read)?.get('condition') : undefined;
  const isBlock = tokens[arrow + 1]?.text.startsWith('{');
  const end = isBlock ? arrow + 2 : tokens.length;
  const handler = binding && parseBetween('', tokens.slice(arrow + 1, end), '', read);
  if (!binding || !handler) return void readTokens(tokens, read);
  read.block(() => {
    readPattern(binding.get('pattern'), read.part(read.visit(binding.get('value')), 'awaited'), read);
    read.visit(handler);
  });
  if (end < tokens.length) read.visit(tokens[end]?.derive('select_branches', tokens[end], tokens.slice(end)));
}

function valueOfStandard(
  name: string,
  [first = UNKNOWN, ...rest]: readonly ExpressionId[],
  read: CodeReader,
): ExpressionId {
  switch (name) {
    case 'vec':
      return read.literal('Vec', first);
    case 'format':
      return read.literal('String');
    case 'dbg':
      return rest.length === 0 ? first : UNKNOWN;
    case 'pin':
      return read.literal('Pin', first);
    case 'ready':
      return read.part(first, 'awaited');
    case 'try':
      return read.part(first, 'unwrapped');
    default:
      return /^(?:panic|unreachable|todo|unimplemented|bail)$/.test(name) ? NOTHING : UNKNOWN;
  }
}

function readArguments(name: string, group: SyntaxNode | undefined, read: CodeReader): ExpressionId[] {
  const parts = (): SyntaxNode[][] => splitAtCommas(tokensIn(group));
  if (/(?:^|_)matches$/.test(name) && readMatches(parts(), read)) return [];
  if (!/^select(?:_biased)?$/.test(name)) return readGroup(group, read);
  for (const part of parts()) readSelect(part, read);
  return [];
}

const readInvocation: Rule = (node, read) => {
  const segments = segmentsOf(node.get('macro'));
  const name = segments.at(-1)?.text ?? '';
  const group = node.child('token_tree');
  const callee = readMacroPath(segments, read);
  const given = readArguments(name, group, read);
  const names = readFormatNames(tokensIn(group), read);
  read.call(callee, { arguments: [], spreads: true });
  const value = valueOfStandard(name, given, read);
  if (name === 'format') return spellFormatted(value, given, names, read);
  if (name === 'concat') return read.spell(value, { joins: given });
  const listsNames = value === UNKNOWN && given.length > 0 && given.every((id) => isMention(read.code.expressions[id]));
  return name === 'vec' || listsNames ? read.spell(value, { items: given }) : value;
};

const readDefinition: Rule = (node, read) =>
  void read.declare('function', plainWord(node.get('name'), read), { modifiers: ['macro'] }, () => {
    for (const rule of node.ofType('macro_rule')) {
      read.dismiss(rule.get('left'));
      readGroup(rule.get('right'), read);
    }
  });

export const MACRO_RULES: Rules = {
  macro_invocation: readInvocation,
  macro_definition: readDefinition,
  select_branches: (node, read) => readSelect(node.children, read),
};
