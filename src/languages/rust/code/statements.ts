/** Blocks, `let` and control flow. What never gives a value, such as `return`, is `NOTHING`. */
import { type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, readBlock, readLast, readReturn } from '../../code/rules.js';
import { readCollection } from './expressions.js';
import { readItems } from './items.js';
import { plainWord } from './paths.js';
import { boundName, readPattern } from './patterns.js';

const readBlockValue: Rule = (node, read) =>
  read.block(() => {
    const value = readItems(node, read).at(-1);
    return value === undefined || node.last?.type === 'let_declaration' ? NOTHING : value;
  });

const readLet: Rule = (node, read) => {
  const pattern = node.get('pattern');
  read.visit(node.child('mutable_specifier'));
  const value = read.optional(node.get('value'));
  const written = node.get('type');
  const type = written && (readCollection(written, value, read) ?? read.visit(written));
  read.visit(node.get('alternative'));
  const name = plainWord(boundName(pattern), read);
  if (name) read.declare('variable', name, { type, value });
  else readPattern(pattern, type ?? value ?? UNKNOWN, read);
};

/** All branches have one type, so one that is not known, such as a macro that returns, adds nothing. */
function valueOfBranches(values: readonly ExpressionId[], read: CodeReader): ExpressionId {
  const known = values.filter((value) => value !== UNKNOWN && value !== NOTHING);
  return read.either(known.length > 0 ? known : values);
}

const readIf: Rule = (node, read) => {
  const consequence = read.block(() => {
    read.visit(node.get('condition'));
    return read.visit(node.get('consequence'));
  });
  return valueOfBranches([consequence, read.optional(node.get('alternative')) ?? NOTHING], read);
};

const readMatch: Rule = (node, read) => {
  const subject = read.visit(node.get('value'));
  const values = (node.get('body')?.named ?? []).map((arm) =>
    read.block(() => {
      if (arm.type !== 'match_arm') return read.visit(arm);
      read.visitAll(arm.ofType('attribute_item', 'inner_attribute_item'));
      readPattern(arm.get('pattern'), subject, read);
      return read.visit(arm.get('value'));
    }),
  );
  return valueOfBranches(values, read);
};

const readFor: Rule = (node, read) => {
  const item = read.part(read.visit(node.get('value')), 'item');
  read.block(() => {
    readPattern(node.get('pattern'), item, read);
    read.visitChildren(node, node.get('pattern'), node.get('value'));
  });
};

export const STATEMENT_RULES: Rules = {
  block: readBlockValue,
  let_declaration: readLet,
  let_condition: (node, read) => readPattern(node.get('pattern'), read.visit(node.get('value')), read),
  if_expression: readIf,
  match_expression: readMatch,
  for_expression: readFor,
  while_expression: readBlock,
  async_block: (node, read) => read.builtin('Future', read.visit(node.last)),
  empty_statement: () => NOTHING,
  expression_statement(node, read) {
    const value = read.visit(node.first);
    return node.has(';') ? NOTHING : value;
  },
  return_expression(node, read) {
    readReturn(node, read);
    return NOTHING;
  },
  ...forTypes('break_expression continue_expression', (node, read) => {
    read.visitChildren(node);
    return NOTHING;
  }),
  ...forTypes('else_clause unsafe_block const_block', readLast),
};
