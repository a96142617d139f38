import { type ExpressionId, FILE, type Spelling, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, literalOf, readLast, readName, readNothing, truthValueOf } from '../../code/rules.js';
import { currentSelf, isInClass, isLocalName, ownMethod, spelledName } from './places.js';
import { readField } from './targets.js';

function isKey(node: SyntaxNode): boolean {
  return node.field === 'key' || node.parent?.type === 'element_reference';
}

/** Any symbol but a key may be sent to some object, so it is a guess for each method of its name. */
const readSymbol: Rule = (node, read) => {
  const name = spelledName(node);
  if (!name) return readString(node, read);
  if (isKey(node)) read.dismiss(name);
  else read.member(UNKNOWN, name, 'method-reference');
  return read.text('Symbol', name);
};

function readString(node: SyntaxNode, read: CodeReader): ExpressionId {
  const contents = node.ofType('string_content', 'heredoc_content');
  read.dismiss(
    ...contents,
    ...node.ofType('heredoc_end', 'escape_sequence'),
    node.children[0]?.isNamed ? undefined : node.children[0],
  );
  const parts = node.named.flatMap((part) => {
    if (part.type === 'interpolation') return read.visitAll(part.named).at(-1) ?? UNKNOWN;
    return part.type === 'heredoc_end' ? [] : read.text('String', part);
  });
  return node.named.length === 1 && contents.length === 1 ? (parts[0] ?? UNKNOWN) : read.template('String', parts);
}

function readPair(node: SyntaxNode, read: CodeReader): [key: ExpressionId, value: ExpressionId] {
  const [key, value] = [node.get('key'), node.get('value')];
  if (!key) return [UNKNOWN, read.visitAll(node.named).at(-1) ?? UNKNOWN];
  const isBare = key.type === 'hash_key_symbol';
  if (isBare && value) read.dismiss(key);
  const name = isBare ? read.spell(read.literal('Symbol'), { value: key.text }) : read.visit(key);
  if (value) return [name, read.visit(value)];
  // `total:` is short for `total: total`.
  return [name, isLocalName(key.text, read) ? read.name(key) : read.call(ownMethod(key, read), { arguments: [] })];
}

/** Those of a hash, or the keyword arguments of a call. */
export function readPairs(pairs: readonly SyntaxNode[], read: CodeReader): Spelling {
  const entries = pairs.map((pair) => readPair(pair, read));
  return { keys: entries.map(([key]) => key), items: entries.map(([, value]) => value) };
}

/** A call's keyword arguments count as one, which comes last. */
export function readArguments(given: readonly SyntaxNode[], read: CodeReader): ExpressionId[] {
  const isPair = ({ type }: SyntaxNode): boolean => type === 'pair' || type === 'hash_splat_argument';
  const values = read.visitAll(given.filter((each) => !isPair(each) && each.type !== 'block_argument'));
  return given.some(isPair) ? [...values, read.spell(UNKNOWN, readPairs(given.filter(isPair), read))] : values;
}

const readScoped: Rule = (node, read) => {
  const [scope, name] = [node.get('scope'), node.get('name')];
  return scope ? read.member(read.visit(scope), name) : read.inside(FILE, () => read.name(name));
};

const readBinary: Rule = (node, read) => {
  const operator = node.get('operator')?.text ?? '';
  const [left = UNKNOWN, right = UNKNOWN] = read.visitAll(node.named);
  if (operator === '||' || operator === 'or') return read.either([left, right]);
  if (operator === '+') return read.spell(UNKNOWN, { joins: [left, right] });
  return operator === '&&' || operator === 'and' ? right : UNKNOWN;
};

const readArray: Rule = (node, read) => {
  if (!node.children[0]?.isNamed) read.dismiss(node.children[0]);
  return read.list('Array', read.visitAll(node.named));
};

export const EXPRESSION_RULES: Rules = {
  ...forTypes('constant class_variable global_variable', readName),
  instance_variable: readField,
  scope_resolution: readScoped,
  self(node, read) {
    read.dismiss(node);
    return isInClass(read) ? currentSelf(read) : UNKNOWN;
  },
  nil: readNothing,
  integer: literalOf('Integer'),
  float: literalOf('Float'),
  true: truthValueOf('TrueClass'),
  false: truthValueOf('FalseClass'),
  ...forTypes('character heredoc_beginning', literalOf('String')),
  ...forTypes('hash_key_symbol uninterpreted file line encoding rational complex', dismiss),
  ...forTypes('simple_symbol delimited_symbol bare_symbol', readSymbol),
  ...forTypes('string bare_string heredoc_body subshell', readString),
  regex(node, read) {
    readString(node, read);
    read.dismiss(node.has('interpolation') ? node.children.at(-1) : node);
    return read.literal('Regexp');
  },
  ...forTypes('array string_array symbol_array', readArray),
  hash(node, read) {
    const pairs = readPairs(node.named, read);
    return read.spell(read.literal('Hash'), pairs);
  },
  pair: (node, read) => readPair(node, read)[1],
  binary: readBinary,
  parenthesized_statements: readLast,
};
