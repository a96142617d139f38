import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { assume, assuming, forTypes, NO_FINDINGS, readBlock, readBothSides } from '../../code/rules.js';
import { assignTo } from './assignments.js';
import { equalityTest, findingsOf, readCondition } from './conditions.js';
import { argumentsOf, lastName } from './nodes.js';
import { bindPattern, declaring } from './patterns.js';
import { scopeOf } from './variables.js';

const EXITS: readonly string[] = ['return_statement', 'throw_statement', 'continue_statement', 'break_statement'];
/** Calls that by custom throw unless their condition holds, and those that may be declared to assert a type. */
const ASSERTS_CONDITION = /^(?:assert|invariant|ok)$/;
const ASSERTS_TYPE = /^(?:assert|ensure|expect|check|validate)[A-Z]/;
const MOST_SHARED_CASES = 12;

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

function fallsThrough(clause: SyntaxNode): boolean {
  return !leaves(clause.all('body').at(-1) ?? clause);
}

const readSwitch: Rule = (node, read) => {
  const subject = read.visit(node.get('value'));
  read.block(() => {
    // The values of this case and of those that fall through to it.
    let values: ExpressionId[] = [];
    for (const clause of node.get('body')?.named ?? []) {
      values.push(read.visit(clause.get('value')));
      const { ifTrue } = values.includes(UNKNOWN) ? NO_FINDINGS : equalityTest(subject, read.either(values), read);
      assuming(values.length > MOST_SHARED_CASES ? [] : ifTrue, read, () =>
        read.visitChildren(clause, clause.get('value')),
      );
      values = fallsThrough(clause) ? values.slice(0, MOST_SHARED_CASES) : [];
    }
  });
};

const readWith: Rule = (node, read) => {
  const object = read.visit(node.get('object'));
  read.block(() => {
    read.open(object);
    read.visit(node.get('body'));
  });
};

export const STATEMENT_RULES: Rules = {
  with_statement: readWith,
  switch_statement: readSwitch,
  statement_block: readBlock,
  expression_statement: readExpressionStatement,
  if_statement: readIf,
  for_in_statement: readForEach,
  catch_clause: readCatch,
  ...forTypes('for_statement while_statement', readLoop),
};
