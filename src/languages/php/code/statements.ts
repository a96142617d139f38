/** Assignments, conditions and loops. */
import { type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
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
  readBranch,
  readReturn,
  typeTest,
} from '../../code/rules.js';
import { readDocType, tagsBefore } from './doc-types.js';
import { readRelative } from './names.js';

/** A longer chain of operators is read as any other expression. */
const LONGEST_CONDITION = 20;

function assignTo(target: SyntaxNode | undefined, value: ExpressionId, read: CodeReader): void {
  if (target?.type === 'by_ref') assignTo(target.first, value, read);
  else if (target?.type === 'list_literal') for (const each of target.named) assignTo(each, UNKNOWN, read);
  else if (target?.type === 'subscript_expression') {
    read.visitChildren(target, target.first);
    read.use(read.visit(target.first), 'write');
  } else
    read.assign(read.visit(target), value, target?.type === 'variable_name' ? read.enclosing('function') : undefined);
}

function readInstanceTest(node: SyntaxNode, read: CodeReader): Findings {
  const [subject, type] = [read.visit(node.get('left')), node.get('right')];
  return typeTest(
    subject,
    readRelative(type, read) ??
      read.instance(type?.type === 'variable_name' ? read.either([read.visit(type), UNKNOWN]) : read.visit(type)),
  );
}

function readCondition(node: SyntaxNode | undefined, read: CodeReader, depth: number = 0): Findings {
  const inner = (part: SyntaxNode | undefined): Findings => readCondition(part, read, depth + 1);
  const operator = node?.get('operator')?.text.toLowerCase();
  if (node && depth < LONGEST_CONDITION) {
    if (node.type === 'parenthesized_expression') return inner(node.first);
    if (operator === '!') return negated(inner(node.last));
    if (operator === 'instanceof') return readInstanceTest(node, read);
    if (operator === '&&' || operator === 'and')
      return bothHold(inner(node.get('left')), read, () => inner(node.get('right')));
    if (operator === '||' || operator === 'or')
      return eitherHolds(inner(node.get('left')), read, () => inner(node.get('right')));
  }
  if (node?.type === 'binary_expression') read.visitChildren(node);
  else read.visit(node);
  return NO_FINDINGS;
}

const readBinary: Rule = (node, read) => {
  if (node.get('operator')?.text === '??') return read.either(read.visitAll(node.named));
  if (node.has('.')) return read.spell(UNKNOWN, { joins: read.visitAll(node.named) });
  if (node.parent?.type === 'binary_expression') read.visitChildren(node);
  else readCondition(node, read);
  return UNKNOWN;
};

function leaves(side: SyntaxNode): boolean {
  const last = side.type === 'compound_statement' ? side.last : side;
  return /^(?:return|continue|break)_statement$/.test(last?.type ?? '') || last?.first?.type === 'throw_expression';
}

const readIf: Rule = (node, read) => {
  const { ifTrue, ifFalse } = readCondition(node.get('condition'), read);
  const body = node.get('body');
  assuming(ifTrue, read, () => read.visit(body));
  for (const alternative of node.all('alternative')) assuming(ifFalse, read, () => read.visit(alternative));
  if (body && leaves(body)) assume(ifFalse, read);
};

const readConditional: Rule = (node, read) => {
  const [condition, body, alternative] = [node.get('condition'), node.get('body'), node.get('alternative')];
  if (!body) return read.either([read.visit(condition), read.visit(alternative)]);
  return readBothSides(readCondition(condition, read), [body, alternative], read);
};

/** After a comment with `@var Cart $cart`, the variable is of that type. */
function applyDocumented(statement: SyntaxNode, read: CodeReader): void {
  for (const { tag, type, variable } of tagsBefore(statement))
    if (tag === 'var' && variable) read.narrow(read.name(variable), readDocType(type, read));
}

const readStatement: Rule = (node, read) => {
  const expression = node.first;
  if (expression?.get('function')?.text === 'assert') {
    read.visit(expression.get('function'));
    for (const argument of expression.get('arguments')?.named ?? [])
      assume(readCondition(argument.last, read).ifTrue, read);
  } else read.visitChildren(node);
  applyDocumented(node, read);
};

const readForeach: Rule = (node, read) => {
  const [whole, target, ...body] = node.named;
  const list = read.visit(whole);
  const element = read.looped(list, 'element');
  read.branch(() => {
    if (target?.type === 'pair') assignTo(target.first, read.looped(list, 'key'), read);
    assignTo(target?.type === 'pair' ? target.last : target, element, read);
    applyDocumented(node, read);
    read.visitAll(body);
  });
};

export const STATEMENT_RULES: Rules = {
  expression_statement: readStatement,
  ...forTypes('assignment_expression reference_assignment_expression', (node, read) => {
    const value = read.visit(node.get('right'));
    assignTo(node.get('left'), value, read);
    return value;
  }),
  augmented_assignment_expression(node, read) {
    const value = read.visit(node.get('right'));
    const isDefault = node.get('operator')?.text === '??=';
    read.branch(() => assignTo(node.get('left'), isDefault ? value : NOTHING, read));
    return isDefault ? value : UNKNOWN;
  },
  update_expression: (node, read) => void read.use(read.visit(node.first), 'write'),
  static_variable_declaration: (node, read) =>
    assignTo(node.get('name'), read.either([read.visit(node.get('value')), UNKNOWN]), read),
  binary_expression: readBinary,
  conditional_expression: readConditional,
  ...forTypes('if_statement else_if_clause', readIf),
  foreach_statement: readForeach,
  catch_clause: (node, read) =>
    read.branch(() => {
      assignTo(node.get('name'), read.visit(node.get('type')), read);
      read.visit(node.get('body'));
    }),
  match_expression(node, read) {
    read.visit(node.get('condition'));
    return read.either(
      node.get('body')?.named.map((arm) => read.branch(() => read.visitAll(arm.named).at(-1) ?? UNKNOWN)) ?? [],
    );
  },
  throw_expression(node, read) {
    read.visitChildren(node);
    return NOTHING;
  },
  ...forTypes('for_statement while_statement case_statement default_statement try_statement', readBranch),
  return_statement: readReturn,
};
