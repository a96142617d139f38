/** Branches and loops, and the smart casts that their conditions allow. */
import { type ExpressionId, NOTHING, UNKNOWN } from '../../../../model/code.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import {
  assume,
  assuming,
  bothHold,
  eitherHolds,
  type Findings,
  forTypes,
  NO_FINDINGS,
  negated,
  readBothSides,
  readLast,
  typeTest,
} from '../../../code/rules.js';
import { declareVariables } from './functions.js';
import { nameIn, readStatedType } from './types.js';

function readCondition(node: SyntaxNode | undefined, read: CodeReader): Findings {
  switch (node?.type) {
    case 'parenthesized_expression':
      return readCondition(node.first, read);
    case 'conjunction_expression':
    case 'disjunction_expression': {
      const combine = node.has('&&') ? bothHold : eitherHolds;
      return combine(readCondition(node.first, read), read, () => readCondition(node.last, read));
    }
    case 'check_expression': {
      const [subject = UNKNOWN, type = UNKNOWN] = read.visitAll(node.named);
      if (node.has('is')) return typeTest(subject, type);
      return node.has('!is') ? negated(typeTest(subject, type)) : NO_FINDINGS;
    }
    default:
      if (node?.type === 'prefix_expression' && node.has('!')) return negated(readCondition(node.last, read));
      read.visit(node);
      return NO_FINDINGS;
  }
}

/** Each level of a long chain of `&&` takes the stack, so a very long one is only visited. */
const LONGEST_CONDITION = 2000;

function readTest(node: SyntaxNode | undefined, read: CodeReader): Findings {
  if (!node || node.end - node.start <= LONGEST_CONDITION) return readCondition(node, read);
  read.visitChildren(node);
  return NO_FINDINGS;
}

function leaves(side: SyntaxNode): boolean {
  return (side.child('statements') ?? side).last?.type === 'jump_expression';
}

const readIf: Rule = (node, read) =>
  readBothSides(readTest(node.first, read), node.ofType('control_structure_body'), read, leaves);

function readSubject(node: SyntaxNode | undefined, read: CodeReader): ExpressionId | undefined {
  const variable = node?.child('variable_declaration');
  const value = read.optional(node?.last);
  if (!variable) return value;
  declareVariables(variable, value ?? UNKNOWN, read);
  return read.name(nameIn(variable));
}

function readWhenCondition(
  test: SyntaxNode | undefined,
  subject: ExpressionId | undefined,
  read: CodeReader,
): Findings {
  if (subject === undefined) return readTest(test, read);
  const value = read.visitAll(test?.type === 'type_test' ? test.named : test && [test])[0] ?? UNKNOWN;
  return test?.has('is') && test.type === 'type_test' ? typeTest(subject, value) : NO_FINDINGS;
}

const readWhen: Rule = (node, read) =>
  read.block(() => {
    const subject = readSubject(node.child('when_subject'), read);
    const values = node.ofType('when_entry').map((entry) => {
      const [only, ...others] = entry
        .ofType('when_condition')
        .map(({ first }) => readWhenCondition(first, subject, read));
      return assuming(others.length === 0 ? (only?.ifTrue ?? []) : [], read, () =>
        read.visit(entry.child('control_structure_body')),
      );
    });
    return read.either(values);
  });

const readFor: Rule = (node, read) =>
  read.block(() => {
    const [variable, whole, body] = node.named;
    declareVariables(variable, read.part(read.visit(whole), 'item'), read);
    read.visit(body);
  });

const readWhile: Rule = (node, read) =>
  read.block(() => {
    assume(readTest(node.first, read).ifTrue, read);
    read.visitChildren(node, node.first);
  });

const readCatch: Rule = (node, read) =>
  read.block(() => {
    read.declare('variable', nameIn(node), { type: readStatedType(node, read) });
    return read.visit(node.child('statements'));
  });

const readScope: Rule = (node, read) => read.block(() => readLast(node, read));

export const CONTROL_RULES: Rules = {
  ...forTypes('conjunction_expression disjunction_expression check_expression', (node, read) => {
    readTest(node, read);
    return read.literal('Boolean');
  }),
  if_expression: readIf,
  when_expression: readWhen,
  for_statement: readFor,
  while_statement: readWhile,
  // The condition sees the locals of the body.
  do_while_statement: (node, read) =>
    read.block(() => {
      for (const each of node.named) read.visitAll(each.type === 'control_structure_body' ? each.named : [each]);
    }),
  try_expression: (node, read) =>
    read.either(
      node.named
        .map((each) => read.block(() => read.visit(each)))
        .filter((_, at) => node.named[at]?.type !== 'finally_block'),
    ),
  catch_block: readCatch,
  ...forTypes('control_structure_body anonymous_initializer', readScope),
  // A function with a block states its result, and a `return` in a lambda leaves the function around it.
  jump_expression: (node, read) => read.visitChildren(node) ?? NOTHING,
};
