/** Names, literals, closures and assignments. */
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { dismiss, forTypes, literalOf, readLast, readSelf, readSuper, unnamed, unquoted } from '../../code/rules.js';
import { OPERATIONS, readExpecting } from './chains.js';
import { readBody } from './declarations.js';
import { after, wordOf } from './types.js';

/** How many of `$0`, `$1` and so on a closure uses itself, apart from those inside it. */
function countShorthands(closure: SyntaxNode): number {
  let count = 0;
  const pending = [...closure.children];
  for (const node of pending) {
    if (node.type === 'simple_identifier' && /^\$\d$/.test(node.text))
      count = Math.max(count, Number(node.text.slice(1)) + 1);
    if (node.type !== 'lambda_literal') for (const child of node.children) pending.push(child);
  }
  return count;
}

function readCapture(capture: SyntaxNode, read: CodeReader): void {
  const value = capture.get('value');
  if (value) read.declare('variable', capture.get('name'), { value: read.visit(value) });
  else read.visit(capture.get('name'));
}

const readClosure: Rule = (node, read) =>
  read.declared(
    read.declare('function', unnamed(node), {}, (closure) => {
      read.visitAll(node.ofType('attribute'));
      for (const capture of node.get('captures')?.named ?? []) readCapture(capture, read);
      const head = node.get('type');
      for (const parameter of head?.child('lambda_function_type_parameters')?.named ?? [])
        read.declare('parameter', parameter.child('simple_identifier') ?? unnamed(parameter), {
          type: read.optional(after(parameter, ':')),
        });
      for (let place = 0, count = head ? 0 : countShorthands(node); place < count; place++)
        read.declare('parameter', { text: `$${place}`, start: node.start });
      closure.type = read.optional(head && after(head, '->'));
      readBody(node.child('statements'), read);
    }),
  );

const readIdentifier: Rule = (node, read) => {
  if (node.text !== 'Self' && node.text !== 'self') return read.name(wordOf(node));
  read.dismiss(node);
  return node.text === 'Self' ? read.classOf(read.self()) : read.self();
};

const readString: Rule = (node, read) => {
  const parts = node.ofType('interpolated_expression');
  for (const part of parts) {
    read.dismiss(part.get('name'));
    read.visit(part.get('value'));
  }
  return parts.length > 0 ? read.literal('String') : read.text('String', unquoted(node));
};

export const EXPRESSION_RULES: Rules = {
  simple_identifier: readIdentifier,
  self_expression: readSelf,
  super_expression: readSuper,
  ...forTypes(
    `navigation_expression call_expression postfix_expression constructor_expression key_path_expression ${OPERATIONS}`,
    (node, read) => readExpecting(node, undefined, read),
  ),
  lambda_literal: readClosure,
  ...forTypes('as_expression directly_assignable_expression', readLast),
  assignment(node, read) {
    const target = read.visit(node.get('target'));
    const value = read.visit(node.get('result'));
    if (node.get('operator')?.type === '=') read.assign(target, value);
    else read.use(target, 'write');
  },
  tuple_expression(node, read) {
    read.dismiss(...node.all('name'));
    const parts = read.visitAll(node.all('value'));
    return parts.length === 1 ? parts[0] : read.tuple(parts);
  },
  array_literal: (node, read) => read.literal('Array', read.either(read.visitAll(node.named))),
  dictionary_literal: (node, read) =>
    read.literal('Dictionary', ...['key', 'value'].map((field) => read.either(read.visitAll(node.all(field))))),
  ...forTypes('line_string_literal multi_line_string_literal', readString),
  ...forTypes('integer_literal hex_literal oct_literal bin_literal', literalOf('Int')),
  real_literal: literalOf('Double'),
  boolean_literal: literalOf('Bool'),
  ...forTypes(
    'else default_keyword where_keyword catch_keyword throw_keyword statement_label availability_condition special_literal',
    dismiss,
  ),
};
