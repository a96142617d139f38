/** Names, literals, operators and closures. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import {
  dismiss,
  forTypes,
  literalOf,
  readEither,
  readLast,
  readName,
  readNothing,
  readSelf,
  readSuper,
  unnamed,
  unquoted,
} from '../../code/rules.js';
import { readChain, readCreation } from './chains.js';
import { readBody } from './declarations.js';
import { declareTypeParameters, readParameters, readPath, readTypeArguments, readTypeIn } from './types.js';

const readClosure: Rule = (node, read) =>
  read.declared(
    read.declare('function', unnamed(node), {}, () => {
      declareTypeParameters(node, read);
      readParameters(node.child('formal_parameter_list'), read);
      readBody(node.get('body'), read);
    }),
  );

const readAssignment: Rule = (node, read) => {
  const target = read.visit(node.first);
  const value = read.visit(node.last);
  if (node.has('=', '??=')) read.assign(target, value);
  else read.use(target, 'write');
  return value;
};

/** Only `++` and `--` have an assignable operand. */
const readUnary: Rule = (node, read) => {
  const operand = node.child('assignable_expression');
  return operand ? read.use(read.visit(operand), 'write') : read.visitAll(node.named).at(-1);
};

function readCollection(node: SyntaxNode, read: CodeReader): ExpressionId {
  read.dismiss(node.child('const_builtin'));
  const written = readTypeArguments(node, read);
  const items = read.visitAll(node.named.filter(({ type }) => type !== 'type_arguments' && type !== 'const_builtin'));
  if (node.type === 'list_literal') return read.literal('List', ...(written ?? [read.either(items)]));
  const isMap = written ? written.length > 1 : items.length === 0 || node.has('pair');
  return read.literal(
    isMap ? 'Map' : 'Set',
    ...(written ?? (isMap ? [UNKNOWN, read.either(items)] : [read.either(items)])),
  );
}

const readString: Rule = (node, read) => {
  const parts = read.visitAll(node.ofType('template_substitution'));
  return parts.length > 0 ? read.literal('String') : read.text('String', unquoted(node));
};

export const EXPRESSION_RULES: Rules = {
  ...forTypes('identifier identifier_dollar_escaped', readName),
  this: readSelf,
  super: readSuper,
  chain: readChain,
  ...forTypes('new_expression const_object_expression constructor_invocation', readCreation),
  ...forTypes('qualified constructor_tearoff', (node, read) =>
    readPath(
      node.named.flatMap((part) => (part.type === 'named_type' ? part.ofType('type_identifier') : part)),
      read,
    ),
  ),
  function_expression: readClosure,
  ...forTypes('assignment_expression assignment_expression_without_cascade', readAssignment),
  ...forTypes('unary_expression postfix_expression', readUnary),
  ...forTypes('parenthesized_expression assignable_expression type_cast_expression record_field pair', readLast),
  type_cast: readTypeIn,
  await_expression: (node, read) => read.part(read.visit(node.last), 'awaited'),
  if_null_expression: readEither,
  spread_element: (node, read) => read.part(read.visit(node.last), 'item'),
  ...forTypes('list_literal set_or_map_literal', readCollection),
  record_literal: (node, read) => read.tuple(read.visitAll(node.ofType('record_field'))),
  string_literal: readString,
  ...forTypes('decimal_integer_literal hex_integer_literal', literalOf('int')),
  decimal_floating_point_literal: literalOf('double'),
  ...forTypes('true false', literalOf('bool')),
  null_literal: readNothing,
  ...forTypes('label const_builtin assert_builtin break_statement continue_statement', dismiss),
};
