/** What a condition shows about the types of the names in it. */
import { type Expression, type ExpressionId, isMention, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { type Findings, NO_FINDINGS, typeTest } from '../../code/rules.js';
import { withoutParentheses } from './nodes.js';

/** By the word that `typeof` gives. */
const TYPES: ReadonlyMap<string, string> = new Map([
  ['string', 'String'],
  ['number', 'Number'],
  ['boolean', 'Boolean'],
  ['symbol', 'Symbol'],
  ['function', 'Function'],
]);

/** A rule gives a node's value, and leaves here what the node shows if it turns out to be a condition. */
const findingsAt = new WeakMap<SyntaxNode, () => Findings>();
/** For the value of each `typeof`, its operand. */
const operands = new WeakMap<Expression, ExpressionId>();

export function note(node: SyntaxNode, find: () => Findings): void {
  findingsAt.set(node, find);
}

/** For a node that has been read. */
export function findingsOf(node: SyntaxNode | undefined): Findings {
  const condition = withoutParentheses(node);
  return (condition && findingsAt.get(condition)?.()) ?? NO_FINDINGS;
}

export function readCondition(node: SyntaxNode | undefined, read: CodeReader): Findings {
  read.visit(node);
  return findingsOf(node);
}

export function readTypeOf(operand: ExpressionId, read: CodeReader): ExpressionId {
  const word = read.literal('String');
  operands.set(read.code.expressions[word] as Expression, operand);
  return word;
}

function testOf(subject: ExpressionId, read: CodeReader, test: () => ExpressionId): Findings {
  return isMention(read.code.expressions[subject]) ? typeTest(subject, test()) : NO_FINDINGS;
}

/** Any call may be of a guard, which only its declaration shows. With no arguments, it tests its object. */
export function guardTest(call: ExpressionId, read: CodeReader): Findings {
  const written = read.code.expressions[call];
  if (written?.form !== 'call') return NO_FINDINGS;
  const callee = read.code.expressions[written.callee];
  const [subject = callee?.form === 'member' ? callee.of : UNKNOWN] = written.arguments;
  return testOf(subject, read, () => read.part(call, 'asserted'));
}

/** `'name' in subject` */
export function presenceTest(subject: ExpressionId, key: ExpressionId, read: CodeReader): Findings {
  const name = read.code.expressions[key];
  return name?.form === 'text'
    ? testOf(subject, read, () => read.add({ form: 'having', name: name.value }))
    : NO_FINDINGS;
}

/** `typeof subject === 'string'` or `subject.kind === value` */
export function equalityTest(left: ExpressionId, value: ExpressionId, read: CodeReader): Findings {
  const [tested, word] = [read.code.expressions[left], read.code.expressions[value]];
  if (tested?.form === 'member')
    return testOf(tested.of, read, () => read.add({ form: 'having', name: tested.name, value }));
  const type = word?.form === 'text' ? TYPES.get(word.value) : undefined;
  const subject = tested && operands.get(tested);
  return type && subject ? testOf(subject, read, () => read.builtin(type)) : NO_FINDINGS;
}

/** `subject.ok`, which rules out the alternatives in which that is always the opposite. */
export function truthTest(member: ExpressionId, at: SyntaxNode, read: CodeReader): Findings {
  const differsFrom = (text: string): Findings['ifFalse'] =>
    equalityTest(member, read.text('Boolean', { text, start: at.start }), read).ifFalse;
  return { ifTrue: differsFrom('false'), ifFalse: differsFrom('true') };
}
