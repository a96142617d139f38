import { type ExpressionId, FILE, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, literalOf, readLast, readName, readNothing } from '../../code/rules.js';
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
  read.visitAll(node.ofType('interpolation'));
  const [text] = contents.map((content) => read.text('String', content));
  return node.named.length === 1 && text !== undefined ? text : read.literal('String');
}

const readPair: Rule = (node, read) => {
  const [key, value] = [node.get('key'), node.get('value')];
  if (value || !key) return read.visitAll(node.named).at(-1);
  // `total:` is short for `total: total`.
  return isLocalName(key.text, read) ? read.name(key) : read.call(ownMethod(key, read), { arguments: [] });
};

const readScoped: Rule = (node, read) => {
  const [scope, name] = [node.get('scope'), node.get('name')];
  return scope ? read.member(read.visit(scope), name) : read.inside(FILE, () => read.name(name));
};

const readBinary: Rule = (node, read) => {
  const operator = node.get('operator')?.text ?? '';
  const [left = UNKNOWN, right = UNKNOWN] = read.visitAll(node.named);
  if (operator === '||' || operator === 'or') return read.either([left, right]);
  return operator === '&&' || operator === 'and' ? right : UNKNOWN;
};

const readArray: Rule = (node, read) => {
  if (!node.children[0]?.isNamed) read.dismiss(node.children[0]);
  return node.first ? read.literal('Array', read.either(read.visitAll(node.named))) : read.literal('Array');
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
  true: literalOf('TrueClass'),
  false: literalOf('FalseClass'),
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
    read.visitChildren(node);
    return read.literal('Hash');
  },
  pair: readPair,
  binary: readBinary,
  parenthesized_statements: readLast,
};
