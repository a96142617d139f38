import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import {
  dismiss,
  forTypes,
  literalOf,
  readBothSides,
  readLast,
  readName,
  readNothing,
  readSuper,
  unquoted,
} from '../../code/rules.js';
import { readKeyed } from './computed-types.js';
import { note, readCondition, truthTest } from './conditions.js';
import { expectAs } from './expected.js';
import { isMemberOf } from './nodes.js';
import { readThis } from './this.js';

const readMemberAccess: Rule = (node, read) => {
  const [holder, name] = [node.get('object'), node.get('property')];
  if (isMemberOf(node, 'module', 'exports')) {
    read.dismiss(holder);
    return read.name(name);
  }
  const object = read.visit(holder);
  if (name?.text === 'prototype' || name?.text === 'constructor') {
    read.dismiss(name);
    return name.text === 'prototype' ? read.add({ form: 'instance', of: object }) : read.classOf(object);
  }
  const member = read.member(object, name);
  note(node, () => truthTest(member, node, read));
  return member;
};

/** Its text is part of its type, by which unions are told apart. */
function valueOfType(type: string): Rule {
  return (node, read) => {
    read.dismiss(node);
    return read.text(type, node);
  };
}

const readSubscript: Rule = (node, read) => {
  const whole = read.visit(node.get('object'));
  const index = node.get('index');
  if (index?.type === 'string') return read.member(whole, unquoted(index));
  const key = read.visit(index);
  if (index?.type === 'number') return read.part(whole, 'element', Number(index.text));
  read.computed(whole, node);
  const element = index?.type === 'identifier' ? readKeyed(whole, index, read) : read.part(whole, 'element');
  const isCallee = node.parent?.type === 'call_expression' && element !== UNKNOWN;
  return isCallee ? read.spell(element, { looksUp: [whole, key] }) : element;
};

function readCast(operand: SyntaxNode | undefined, written: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const value = read.visit(operand);
  if (!written || written.text === 'const') return value;
  const type = read.visit(written);
  expectAs(value, type, written, read);
  return type === UNKNOWN ? type : read.spell(type, { casts: value });
}

/** The value keeps its own type. It is given again under another id, since an expression has only one context. */
const readSatisfies: Rule = (node, read) => {
  const [value = UNKNOWN, type = UNKNOWN] = read.visitAll(node.named);
  if (!expectAs(value, type, node, read)) return value;
  const written = read.code.expressions[value];
  const isObject = node.first?.type === 'object' && written?.form === 'declared';
  return isObject ? read.declared(written.declaration) : read.part(value, 'unwrapped');
};

const readTemplate: Rule = (node, read) => {
  const parts = node.named.map((part) =>
    part.type === 'string_fragment' ? read.text('String', part) : read.visit(part),
  );
  return parts.length === 1 && node.has('string_fragment') ? parts[0] : read.template('String', parts);
};

const readTernary: Rule = (node, read) =>
  readBothSides(readCondition(node.get('condition'), read), [node.get('consequence'), node.get('alternative')], read);

/** The grammar reads `a - b!.c` as `(a - b)!.c`, so the value that is meant is that of the last operand. */
const readNonNull: Rule = (node, read) => {
  let operand = node.first;
  for (; operand && /^(?:binary|unary)_expression$/.test(operand.type); operand = operand.last)
    read.visitChildren(operand, operand.last);
  return read.visit(operand);
};

const readFirst: Rule = (node, read) => read.visitAll(node.named)[0];

export const EXPRESSION_RULES: Rules = {
  identifier: readName,
  this: readThis,
  super: readSuper,
  subscript_expression: readSubscript,
  as_expression: (node, read) => readCast(node.first, node.named[1], read),
  type_assertion: (node, read) => readCast(node.last, node.first?.first, read),
  satisfies_expression: readSatisfies,
  ternary_expression: readTernary,
  await_expression: (node, read) => read.part(read.visit(node.first), 'awaited'),
  // It stands alone only in `#name in object`.
  private_property_identifier: (node, read) => read.member(read.self(), node),
  string(node, read) {
    // In JSX a string may span lines, and its words are then taken for code.
    if (node.parent?.type === 'jsx_attribute') read.dismiss(node);
    return read.text('String', unquoted(node));
  },
  template_string: readTemplate,
  number: valueOfType('Number'),
  regex: literalOf('RegExp'),
  ...forTypes('true false', valueOfType('Boolean')),
  ...forTypes('null undefined', readNothing),
  ...forTypes('member_expression nested_identifier', readMemberAccess),
  non_null_expression: readNonNull,
  ...forTypes('instantiation_expression parenthesized_expression', readFirst),
  ...forTypes('sequence_expression template_substitution', readLast),
  ...forTypes('statement_identifier hash_bang_line', dismiss),
};
