import { type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import {
  assume,
  bothHold,
  eitherHolds,
  type Findings,
  forTypes,
  NO_FINDINGS,
  negated,
  readBothSides,
  readBranch,
  typeTest,
} from '../../code/rules.js';
import { makesClass, readMadeClass } from './classes.js';
import { assignTo, readPattern } from './targets.js';

const TYPE_TEST = /^(?:is_a|kind_of|instance_of)\?$/;
/** A longer chain of operators is read as any other expression. */
const LONGEST_CONDITION = 20;

function readCondition(node: SyntaxNode | undefined, read: CodeReader, depth: number = 0): Findings {
  const operator = depth < LONGEST_CONDITION ? node?.get('operator')?.text : undefined;
  if (node?.type === 'unary' && (operator === '!' || operator === 'not'))
    return negated(readCondition(node.get('operand'), read, depth + 1));
  if (node?.type === 'binary' && /^(?:&&|and|\|\||or)$/.test(operator ?? '')) {
    const combine = operator === '&&' || operator === 'and' ? bothHold : eitherHolds;
    return combine(readCondition(node.get('left'), read, depth + 1), read, () =>
      readCondition(node.get('right'), read),
    );
  }
  const [receiver, type] = [node?.get('receiver'), node?.get('arguments')?.first];
  if (receiver && type && TYPE_TEST.test(node?.get('method')?.text ?? '')) {
    read.dismiss(node?.get('method'));
    return typeTest(read.visit(receiver), read.instance(read.visit(type)));
  }
  read.visit(node);
  return NO_FINDINGS;
}

function leaves(side: SyntaxNode): boolean {
  const last = side.type === 'then' || side.type === 'else' ? side.last : side;
  return /^(?:return|next|break)$/.test(last?.type ?? '') || last?.get('method')?.text === 'raise';
}

const readIf: Rule = (node, read) => {
  const findings = readCondition(node.get('condition'), read);
  const sides = [node.get('consequence') ?? node.get('body'), node.get('alternative')];
  return readBothSides(node.type.startsWith('unless') ? negated(findings) : findings, sides, read, leaves);
};

function readClause(clause: SyntaxNode, subject: ExpressionId, read: CodeReader): ExpressionId {
  if (clause.type === 'else') return read.branch(() => read.visit(clause));
  return read.branch(() => {
    const types = clause.all('pattern').map((pattern) => {
      const tested = clause.type === 'when' ? pattern.first : pattern;
      if (
        clause.type !== 'when' ||
        (/^(?:constant|scope_resolution)$/.test(tested?.type ?? '') && /[a-z]$/.test(pattern.text))
      )
        return readPattern(tested, read);
      read.visit(tested);
      return UNKNOWN;
    });
    assume(typeTest(subject, read.either(types)).ifTrue, read);
    read.visit(clause.get('guard'));
    return read.visit(clause.get('body'));
  });
}

const readCase: Rule = (node, read) => {
  const subject = read.visit(node.get('value'));
  return read.either(
    node.named.filter(({ field }) => field !== 'value').map((clause) => readClause(clause, subject, read)),
  );
};

const readRescue: Rule = (node, read) =>
  read.branch(() => {
    const types = node.get('exceptions')?.named.map((each) => read.instance(read.visit(each))) ?? [UNKNOWN];
    assignTo(node.get('variable')?.first, read.either(types), read);
    return node.get('body') ? read.visit(node.get('body')) : NOTHING;
  });

/** The value of a body is that of its last statement, or of a clause that rescues it. */
const readStatements: Rule = (node, read) => {
  let last = NOTHING;
  const rescued: ExpressionId[] = [];
  for (const statement of node.named) {
    const value = read.visit(statement);
    if (statement.type === 'rescue') rescued.push(value);
    else if (statement.type !== 'ensure' && statement.type !== 'heredoc_body') last = value;
  }
  return read.either([last, ...rescued]);
};

const readAssignment: Rule = (node, read) => {
  const [left, right] = [node.get('left'), node.get('right')];
  if (right && makesClass(right) && /^(?:constant|scope_resolution)$/.test(left?.type ?? ''))
    return readMadeClass(right, left, read);
  const value = read.visit(right);
  assignTo(left, value, read);
  return value;
};

const readUpdate: Rule = (node, read) => {
  const right = read.visit(node.get('right'));
  const value = /^(?:\|\||&&)=$/.test(node.get('operator')?.text ?? '') ? right : NOTHING;
  read.branch(() => assignTo(node.get('left'), value, read, true));
  return value === NOTHING ? UNKNOWN : value;
};

export const STATEMENT_RULES: Rules = {
  ...forTypes('if unless elsif conditional if_modifier unless_modifier', readIf),
  ...forTypes('case case_match', readCase),
  ...forTypes('body_statement block_body then else begin', readStatements),
  ...forTypes('while until while_modifier until_modifier', readBranch),
  ...forTypes('match_pattern test_pattern', (node, read) => {
    read.visit(node.get('value'));
    readPattern(node.get('pattern'), read);
  }),
  rescue: readRescue,
  assignment: readAssignment,
  operator_assignment: readUpdate,
  for: (node, read) =>
    read.branch(() => {
      assignTo(node.get('pattern'), read.part(read.visit(node.get('value')?.first), 'item'), read);
      read.visit(node.get('body'));
    }),
  return(node, read) {
    const values = read.visitAll(node.first?.named);
    read.returns(values.length > 1 ? UNKNOWN : (values[0] ?? NOTHING));
    return NOTHING;
  },
};
