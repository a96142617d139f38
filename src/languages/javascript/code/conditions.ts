/** Operators, and what a condition shows about the types of the names in it. */
import { type ExpressionId, isMention, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { bothHold, eitherHolds, type Findings, NO_FINDINGS, negated, typeTest } from '../../code/rules.js';
import { readChanged } from './assignments.js';
import { readObjectOfClass } from './classes.js';
import { withoutParentheses } from './nodes.js';

/** A condition also has a value, which is what its rule gives. So the rule leaves its findings here. */
const findingsAt = new WeakMap<SyntaxNode, () => Findings>();

/** For a node that has been read. */
export function findingsOf(node: SyntaxNode | undefined): Findings {
  const condition = withoutParentheses(node);
  return (condition && findingsAt.get(condition)?.()) ?? NO_FINDINGS;
}

export function readCondition(node: SyntaxNode | undefined, read: CodeReader): Findings {
  read.visit(node);
  return findingsOf(node);
}

/** Any call may be of a guard, which only its declaration shows. With no arguments, it tests its object. */
export function noteGuard(node: SyntaxNode, call: ExpressionId, read: CodeReader): ExpressionId {
  findingsAt.set(node, () => {
    const { expressions } = read.code;
    const written = expressions[call];
    if (written?.form !== 'call') return NO_FINDINGS;
    const callee = expressions[written.callee];
    const [subject = callee?.form === 'member' ? callee.of : UNKNOWN] = written.arguments;
    return isMention(expressions[subject]) ? typeTest(subject, read.part(call, 'asserted')) : NO_FINDINGS;
  });
  return call;
}

const readLogical: Rule = (node, read) => {
  const left = read.visit(node.get('left'));
  let right = UNKNOWN;
  const findings = (node.has('&&') ? bothHold : eitherHolds)(findingsOf(node.get('left')), read, () => {
    right = read.visit(node.get('right'));
    return findingsOf(node.get('right'));
  });
  findingsAt.set(node, () => findings);
  return node.has('&&') ? right : read.either([left, right]);
};

const readBinary: Rule = (node, read) => {
  const operator = node.get('operator')?.type ?? '';
  if (operator === '&&' || operator === '||') return readLogical(node, read);
  const left = read.visit(node.get('left'));
  if (operator === 'instanceof') {
    const type = readObjectOfClass(node.get('right'), read);
    findingsAt.set(node, () => typeTest(left, type));
    return read.literal('Boolean');
  }
  const right = read.visit(node.get('right'));
  if (operator === '??') return read.either([left, right]);
  return read.literal(operator === '+' ? 'String' : /^(?:[<>]=?|[!=]==?|in)$/.test(operator) ? 'Boolean' : 'Number');
};

const readUnary: Rule = (node, read) => {
  if (node.has('delete')) readChanged(node.last, read);
  else read.visit(node.last);
  if (node.has('!')) findingsAt.set(node, () => negated(findingsOf(node.last)));
  if (node.has('void')) return NOTHING;
  return read.literal(node.has('typeof') ? 'String' : node.has('!', 'delete') ? 'Boolean' : 'Number');
};

export const CONDITION_RULES: Rules = { binary_expression: readBinary, unary_expression: readUnary };
