import { NOTHING, UNKNOWN } from '../../../../model/code.js';
import { giving } from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { forTypes, literalOf, readLast, readNothing, readSelf, readSuper, unquoted } from '../../../code/rules.js';
import { readCases, readPattern } from './patterns.js';
import { wordIn } from './types.js';

const readIdentifier: Rule = (node, read) => {
  if (node.text === 'this') return readSelf(node, read);
  return node.text === 'super' ? readSuper(node, read) : read.name(wordIn(node));
};

const readField: Rule = (node, read) => {
  const [object, field] = [read.visit(node.get('value')), node.get('field')];
  const place = /^_(\d+)$/.exec(field?.text ?? '')?.[1];
  if (field?.text !== 'this' && !place) return read.member(object, wordIn(field));
  read.dismiss(field);
  return place ? read.field(object, `${Number(place) - 1}`) : read.self(read.instance(object));
};

const readAssignment: Rule = (node, read) => {
  const target = read.visit(node.get('left'));
  read.assign(target, read.visit(node.get('right')));
};

function readEnumerator(node: SyntaxNode, read: CodeReader): undefined {
  const [pattern, source, ...guards] = node.named;
  if (!source || pattern?.type === 'guard') return read.visitChildren(node);
  const value = read.visit(source);
  // The last type argument is the item also of `Either`.
  readPattern(pattern, node.has('<-') ? read.part(value, 'element') : value, read);
  read.visitAll(guards);
}

const readFor: Rule = (node, read) =>
  read.block(() => {
    for (const each of node.child('enumerators')?.named ?? []) readEnumerator(each, read);
    const value = read.visit(node.last);
    return node.has('yield') ? read.builtin('Iterable', value) : NOTHING;
  });

export const EXPRESSION_RULES: Rules = {
  ...forTypes('identifier operator_identifier', readIdentifier),
  field_expression: readField,
  assignment_expression: readAssignment,
  ...forTypes('block indented_block', (node, read) => read.block(() => readLast(node, read))),
  ...forTypes('parenthesized_expression prefix_expression', readLast),
  ascription_expression(node, read) {
    const [value, type] = read.visitAll(node.named);
    return node.has('repeated_parameter_type') ? read.part(value ?? UNKNOWN, 'item') : type;
  },
  tuple_expression: (node, read) => read.tuple(read.visitAll(node.named)),
  if_expression: (node, read) => read.either(read.visitAll(node.named).slice(1)),
  match_expression(node, read) {
    read.visit(node.child('inline_modifier'));
    return readCases(node.get('body'), read.visit(node.get('value')), read);
  },
  case_clause: (node, read) => readCases(node.derive('case_block', node, [node]), UNKNOWN, read),
  try_expression: (node, read) => read.visitAll(node.named)[0],
  for_expression: readFor,
  ...forTypes('throw_expression return_expression', (node, read) => read.visitChildren(node) ?? NOTHING),
  string: (node, read) => read.text('String', unquoted(node)),
  interpolated_string_expression(node, read) {
    const interpolator = node.get('interpolator');
    read.member(read.builtin('StringContext'), interpolator, 'call');
    read.visitChildren(node, interpolator);
    return /^(?:s|f|raw)$/.test(interpolator?.text ?? '') ? read.literal('String') : UNKNOWN;
  },
  guard: giving('Boolean'),
  integer_literal: literalOf('Int'),
  floating_point_literal: literalOf('Double'),
  character_literal: literalOf('Char'),
  boolean_literal: literalOf('Boolean'),
  null_literal: readNothing,
};
