/** A variable keeps the type that it is declared with, so an assignment is only a write. */
import type { ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, readBlock } from '../../code/rules.js';
import { declareLocal, isDeclaredHere } from './locals.js';

/** The values for `count` names. One call may give them all, and any other lone value may be followed by `ok`. */
export function readValues(right: SyntaxNode | undefined, count: number, read: CodeReader): ExpressionId[] {
  const written = right?.type === 'expression_list' ? right.named : right ? [right] : [];
  const values = read.visitAll(written);
  const [only] = values;
  if (only === undefined || values.length >= count) return values;
  if (read.code.expressions[only]?.form !== 'call') return [only, read.literal('bool')];
  return Array.from({ length: count }, (_, place) => read.part(only, 'element', place));
}

function readWritten(target: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const value = read.visit(target);
  return target?.type === 'identifier' || target?.type === 'selector_expression' ? read.use(value, 'write') : value;
}

function readStore(node: SyntaxNode, target: SyntaxNode, value: ExpressionId | undefined, read: CodeReader): void {
  const written = readWritten(target, read);
  if (value === undefined) return;
  if (node.has('+=')) read.extend(written, value);
  else if (node.has('=', ':=')) read.store(written, value);
}

/** `:=` declares only the names that are new to its scope. */
function bindLeft(node: SyntaxNode, values: readonly ExpressionId[], read: CodeReader): void {
  for (const [at, target] of (node.get('left')?.named ?? []).entries()) {
    const isNew = node.has(':=') && target.type === 'identifier' && !isDeclaredHere(target, read);
    if (isNew) declareLocal('variable', target, { value: values[at] }, read);
    else readStore(node, target, values[at], read);
  }
}

const readAssignment: Rule = (node, read) =>
  bindLeft(node, readValues(node.get('right'), node.get('left')?.named.length ?? 0, read), read);

const readRange: Rule = (node, read) => {
  const whole = read.visit(node.get('right'));
  bindLeft(node, [read.part(whole, 'item'), read.looped(whole, 'element')], read);
};

/** Each case has a variable of its own, which is of the case's type if it names only one. */
const readTypeSwitch: Rule = (node, read) =>
  read.block(() => {
    const name = node.get('alias')?.first;
    read.visit(node.get('initializer'));
    const subject = read.visit(node.get('value'));
    for (const clause of node.ofType('type_case', 'default_case')) {
      read.block(() => {
        const written = clause.all('type');
        const types = read.visitAll(written);
        const value = types.length === 1 && written[0]?.text !== 'nil' ? types[0] : subject;
        if (name) declareLocal('variable', name, { value }, read);
        read.visitChildren(clause, ...written);
      });
    }
  });

export const STATEMENT_RULES: Rules = {
  range_clause: readRange,
  type_switch_statement: readTypeSwitch,
  return_statement(node, read) {
    const values = readValues(node.first, 1, read);
    const [first] = values;
    if (first !== undefined) read.returns(values.length > 1 ? read.tuple(values) : first);
  },
  ...forTypes('short_var_declaration assignment_statement receive_statement', readAssignment),
  ...forTypes('inc_statement dec_statement', (node, read) => void readWritten(node.first, read)),
  ...forTypes(
    'block if_statement for_statement expression_switch_statement expression_case default_case communication_case',
    readBlock,
  ),
};
