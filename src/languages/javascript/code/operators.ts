import { type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { bothHold, eitherHolds, negated, typeTest } from '../../code/rules.js';
import { readChanged } from './assignments.js';
import { readObjectOfClass } from './classes.js';
import { equalityTest, findingsOf, note, presenceTest, readTypeOf } from './conditions.js';

const readLogical: Rule = (node, read) => {
  const left = read.visit(node.get('left'));
  let right = UNKNOWN;
  const findings = (node.has('&&') ? bothHold : eitherHolds)(findingsOf(node.get('left')), read, () => {
    right = read.visit(node.get('right'));
    return findingsOf(node.get('right'));
  });
  note(node, () => findings);
  return node.has('&&') ? right : read.either([left, right]);
};

const readInstanceTest: Rule = (node, read) => {
  const findings = typeTest(read.visit(node.get('left')), readObjectOfClass(node.get('right'), read));
  note(node, () => findings);
  return read.literal('Boolean');
};

function resultOf(node: SyntaxNode, read: CodeReader): ExpressionId {
  if (!node.has('+'))
    return read.literal(/^(?:[<>]=?|[!=]==?|in)$/.test(node.get('operator')?.type ?? '') ? 'Boolean' : 'Number');
  const text = read.literal('String');
  return node.has('string', 'template_string') ? text : read.either([text, read.literal('Number')]);
}

const readBinary: Rule = (node, read) => {
  if (node.has('&&', '||')) return readLogical(node, read);
  if (node.has('instanceof')) return readInstanceTest(node, read);
  const [left = UNKNOWN, right = UNKNOWN] = read.visitAll(node.named);
  if (node.has('??')) return read.either([left, right]);
  if (node.has('in')) note(node, () => presenceTest(right, left, read));
  else if (node.has('===', '==')) note(node, () => equalityTest(left, right, read));
  else if (node.has('!==', '!=')) note(node, () => negated(equalityTest(left, right, read)));
  return node.has('+') ? read.spell(resultOf(node, read), { joins: [left, right] }) : resultOf(node, read);
};

const readUnary: Rule = (node, read) => {
  const operand = node.has('delete') ? readChanged(node.last, read) : read.visit(node.last);
  if (node.has('!')) note(node, () => negated(findingsOf(node.last)));
  if (node.has('void')) return NOTHING;
  if (node.has('typeof')) return readTypeOf(operand, read);
  return read.literal(node.has('!', 'delete') ? 'Boolean' : 'Number');
};

export const OPERATOR_RULES: Rules = { binary_expression: readBinary, unary_expression: readUnary };
