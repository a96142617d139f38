import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, literalOf, readLast, readName, readNothing, unquoted } from '../../code/rules.js';
import { readTypePath, withoutPointer } from './types.js';

const NAMED_TYPES = ['type_identifier', 'qualified_type', 'generic_type'];
const COMPARISON = /^(?:[=!<>]=|[<>]|&&|\|\|)$/;
/** Elements that leave out their type are followed through so many levels, and deeper ones are left unread. */
const DEEPEST_LITERAL = 50;

/** The type of a literal. `written` is absent where the literal around it does not show it either. */
interface LiteralType {
  value: ExpressionId;
  written: SyntaxNode | undefined;
}

function isCollection(written: SyntaxNode | undefined): boolean {
  return written !== undefined && /^(?:map|slice|array|implicit_length_array)_type$/.test(written.type);
}

function readElement(
  element: SyntaxNode | undefined,
  part: 'item' | 'element',
  whole: LiteralType,
  depth: number,
  read: CodeReader,
): void {
  const body = element?.first;
  if (body?.type !== 'literal_value') return void read.visit(element);
  const inner =
    part === 'item' ? whole.written?.get('key') : (whole.written?.get('element') ?? whole.written?.get('value'));
  const type = { value: read.part(whole.value, part), written: withoutPointer(inner) };
  if (!isCollection(type.written)) read.use(read.implied(read.classOf(type.value), body), 'call');
  readElements(body, type, depth + 1, read);
}

function readElements(body: SyntaxNode | undefined, type: LiteralType, depth: number, read: CodeReader): void {
  for (const element of depth < DEEPEST_LITERAL ? (body?.named ?? []) : []) {
    const key = element.get('key');
    if (key?.first?.type === 'identifier' && !isCollection(type.written)) read.key(read.classOf(type.value), key.first);
    else readElement(key, 'item', type, depth, read);
    readElement(key ? element.get('value') : element, 'element', type, depth, read);
  }
}

function readMaking(written: SyntaxNode, read: CodeReader): ExpressionId {
  const type = readTypePath(written.type === 'generic_type' ? written.get('type') : written, read);
  return read.use(read.instance(type, read.visitAll(written.get('type_arguments')?.named)), 'call');
}

const readCompositeLiteral: Rule = (node, read) => {
  const written = node.get('type');
  const value = written && NAMED_TYPES.includes(written.type) ? readMaking(written, read) : read.visit(written);
  readElements(node.get('body'), { value, written }, 0, read);
  return value;
};

const readUnary: Rule = (node, read) => {
  const operand = read.visit(node.get('operand'));
  return node.has('<-') ? read.part(operand, 'item') : operand;
};

/** Either side may be a constant with no type, which takes that of the other. */
const readBinary: Rule = (node, read) => {
  const [left = UNKNOWN, right = UNKNOWN] = read.visitAll(node.named);
  return COMPARISON.test(node.get('operator')?.type ?? '') ? read.literal('bool') : read.either([left, right]);
};

export const EXPRESSION_RULES: Rules = {
  identifier: (node, read) => (node.text === '_' ? read.dismiss(node) : readName(node, read)),
  selector_expression: (node, read) => read.member(read.visit(node.get('operand')), node.get('field')),
  index_expression: (node, read) => read.part(read.visitAll(node.named)[0] ?? UNKNOWN, 'element'),
  slice_expression: (node, read) => read.visitAll(node.named)[0],
  variadic_argument: (node, read) => read.part(read.visit(node.first), 'element'),
  composite_literal: readCompositeLiteral,
  unary_expression: readUnary,
  binary_expression: readBinary,
  nil: readNothing,
  rune_literal: literalOf('int32'),
  float_literal: literalOf('float64'),
  imaginary_literal: literalOf('complex128'),
  ...forTypes('int_literal iota', literalOf('int')),
  ...forTypes('true false', literalOf('bool')),
  ...forTypes('interpreted_string_literal raw_string_literal', (node, read) => read.text('string', unquoted(node))),
  ...forTypes('parenthesized_expression type_assertion_expression literal_element', readLast),
};
