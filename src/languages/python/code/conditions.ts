/** What a condition shows about the types of the names in it. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { bothHold, eitherHolds, type Findings, NO_FINDINGS, negated, typeTest } from '../../code/rules.js';
import { readType } from './types.js';

/** Reads a call of `isinstance`, if it is one. */
export function readInstanceTest(call: SyntaxNode, read: CodeReader): Findings | undefined {
  const [subject, type] = call.get('arguments')?.named ?? [];
  if (call.get('function')?.text !== 'isinstance' || !type) return undefined;
  read.name(call.get('function'), 'call');
  return typeTest(read.visit(subject), readType(type, read));
}

/** Any call may be of a guard, which only its declaration shows. */
function guardedBy(call: ExpressionId, read: CodeReader): Findings {
  const written = read.code.expressions[call];
  const [subject = UNKNOWN] = written?.form === 'call' ? written.arguments : [];
  return read.mentionIn(subject) ? typeTest(subject, read.part(call, 'asserted')) : NO_FINDINGS;
}

export function readCondition(node: SyntaxNode | undefined, read: CodeReader): Findings {
  switch (node?.type) {
    case 'parenthesized_expression':
      return readCondition(node.first, read);
    case 'not_operator':
      return negated(readCondition(node.first, read));
    case 'boolean_operator': {
      const combine = node.has('and') ? bothHold : eitherHolds;
      return combine(readCondition(node.get('left'), read), read, () => readCondition(node.get('right'), read));
    }
    case 'call':
      return readInstanceTest(node, read) ?? guardedBy(read.visit(node), read);
    default:
      read.visit(node);
      return NO_FINDINGS;
  }
}
