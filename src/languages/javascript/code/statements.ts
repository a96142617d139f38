import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { assume, assuming, forTypes, readBlock, readBothSides, readBranch } from '../../code/rules.js';
import { assignTo } from './assignments.js';
import { findingsOf, readCondition } from './conditions.js';
import { argumentsOf, lastName } from './nodes.js';
import { bindPattern, declaring } from './patterns.js';
import { scopeOf } from './variables.js';

const EXITS: readonly string[] = ['return_statement', 'throw_statement', 'continue_statement', 'break_statement'];
/** Calls that by custom throw unless their condition holds, and those that may be declared to assert a type. */
const ASSERTS_CONDITION = /^(?:assert|invariant|ok)$/;
const ASSERTS_TYPE = /^(?:assert|ensure|expect|check|validate)[A-Z]/;

function leaves(side: SyntaxNode): boolean {
  let last: SyntaxNode | undefined = side;
  while (last?.type === 'statement_block' || last?.type === 'else_clause') last = last.last;
  return EXITS.includes(last?.type ?? '');
}

const readIf: Rule = (node, read) => {
  const sides = [node.get('consequence'), node.get('alternative')];
  readBothSides(readCondition(node.get('condition'), read), sides, read, leaves);
};

const readExpressionStatement: Rule = (node, read) => {
  read.visitChildren(node);
  const call = node.first;
  const name = call?.type === 'call_expression' ? lastName(call.get('function')) : '';
  if (ASSERTS_CONDITION.test(name)) assume(findingsOf(argumentsOf(call)[0]).ifTrue, read);
  else if (ASSERTS_TYPE.test(name)) assume(findingsOf(call).ifTrue, read);
};

const readLoop: Rule = (node, read) =>
  read.block(() => {
    const [initializer, condition] = [node.get('initializer'), node.get('condition')];
    read.visit(initializer);
    assuming(readCondition(condition, read).ifTrue, read, () => read.visitChildren(node, initializer, condition));
  });

function readLoopValue(node: SyntaxNode, read: CodeReader): ExpressionId {
  const whole = read.visit(node.get('right'));
  if (node.has('in')) return read.builtin('String');
  const item = read.part(whole, 'item');
  return node.has('await') ? read.part(item, 'awaited') : item;
}

const readForEach: Rule = (node, read) => {
  const value = readLoopValue(node, read);
  read.block(() => {
    const target = node.get('left');
    if (node.get('kind')) bindPattern(target, value, read, declaring(read, scopeOf(node, read)));
    else assignTo(target, value, read);
    read.visitChildren(node, target, node.get('right'));
  });
};

const readCatch: Rule = (node, read) =>
  read.block(() => {
    bindPattern(node.get('parameter'), read.optional(node.get('type')) ?? UNKNOWN, read, declaring(read));
    read.visit(node.get('body'));
  });

export const STATEMENT_RULES: Rules = {
  expression_statement: readExpressionStatement,
  if_statement: readIf,
  for_in_statement: readForEach,
  catch_clause: readCatch,
  ...forTypes('for_statement while_statement', readLoop),
  ...forTypes('statement_block switch_body', readBlock),
  ...forTypes('switch_case switch_default', readBranch),
};
