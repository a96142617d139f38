import { type ExpressionId, FILE, UNKNOWN } from '../../../../model/code.js';
import { giving, readChanged } from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { dismiss, forTypes, literalOf, readEither, readLast, truthValueOf } from '../../../code/rules.js';
import { nameIn, readEnd, wordIn } from './types.js';

function readSuffix(of: ExpressionId, suffix: SyntaxNode, read: CodeReader): ExpressionId {
  if (suffix.type === 'navigation_suffix' && suffix.has('simple_identifier'))
    return read.member(of, nameIn(suffix), suffix.has('::') ? 'method-reference' : undefined);
  read.visitChildren(suffix);
  return suffix.type === 'indexing_suffix' ? read.part(of, 'element') : UNKNOWN;
}

const readSuffixed: Rule = ({ children }, read) => {
  const [head, ...suffixes] = children.filter(({ isNamed }) => isNamed);
  return suffixes.reduce((of, suffix) => readSuffix(of, suffix, read), read.visit(head));
};

/** `this@name` is the object of the class, or the receiver of the function, that has the name. */
const readThis: Rule = (node, read) => {
  const label = node.child('type_identifier');
  if (!label) return read.self();
  let within = read.within;
  while (within !== FILE && read.declaration(within).name !== label.text) within = read.declaration(within).parent;
  if (within === FILE || read.declaration(within).kind === 'function') read.dismiss(label);
  else read.name(label, 'type');
  return within === FILE ? UNKNOWN : read.add({ form: 'self', within });
};

/** A lambda's receiver does not change what `super` is. */
const readSuper: Rule = (node, read) =>
  read.visitAll(node.named)[0] ?? read.add({ form: 'super', within: read.enclosing('type', 'object') });

const readAssignment: Rule = (node, read) => {
  const target = readChanged(node.first, read);
  const value = readEnd(node, read);
  if (node.has('=')) read.assign(target, value);
};

const readUnary: Rule = (node, read) => (node.has('++', '--') ? readChanged(node.first, read) : readLast(node, read));

const readCast: Rule = (node, read) => {
  const [value, type] = [read.visit(node.children[0]), read.visit(node.last)];
  if (node.has('as')) read.narrow(value, type);
  return type;
};

const readString: Rule = (node, read) => {
  const [only, ...rest] = node.named;
  const readPart = (part: SyntaxNode): ExpressionId =>
    part.type === 'string_content' ? read.text('String', part) : read.visit(part);
  return only?.type === 'string_content' && rest.length === 0
    ? readPart(only)
    : read.template('String', node.named.map(readPart));
};

const readArithmetic: Rule = (node, read) => {
  const joins = read.visitAll(node.named);
  return node.has('+') ? read.spell(joins[0] ?? UNKNOWN, { joins }) : joins[0];
};

export const EXPRESSION_RULES: Rules = {
  ...forTypes('simple_identifier interpolated_identifier', (node, read) => read.name(wordIn(node))),
  ...forTypes('navigation_expression indexing_expression directly_assignable_expression', readSuffixed),
  this_expression: readThis,
  super_expression: readSuper,
  assignment: readAssignment,
  ...forTypes('prefix_expression postfix_expression', readUnary),
  ...forTypes('parenthesized_expression interpolated_expression statements', readLast),
  spread_expression: (node, read) => read.part(read.visit(node.first), 'item'),
  as_expression: readCast,
  elvis_expression: readEither,
  ...forTypes('additive_expression multiplicative_expression', readArithmetic),
  collection_literal: (node, read) => read.list('Array', read.visitAll(node.named)),
  ...forTypes('comparison_expression equality_expression', giving('Boolean')),
  range_expression: giving('IntRange'),
  string_literal: readString,
  ...forTypes('integer_literal hex_literal bin_literal unsigned_literal', literalOf('Int')),
  long_literal: literalOf('Long'),
  real_literal: literalOf('Double'),
  character_literal: literalOf('Char'),
  boolean_literal: truthValueOf('Boolean'),
  label: dismiss,
};
