import { type ExpressionId, type Spelling, UNKNOWN } from '../../../model/code.js';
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
): ExpressionId {
  const body = element?.first;
  if (body?.type !== 'literal_value') return read.visit(element);
  const inner =
    part === 'item' ? whole.written?.get('key') : (whole.written?.get('element') ?? whole.written?.get('value'));
  const type = { value: read.part(whole.value, part), written: withoutPointer(inner) };
  if (!isCollection(type.written)) read.use(read.implied(read.classOf(type.value), body), 'call');
  return read.spell(UNKNOWN, readElements(body, type, depth + 1, read));
}

function readElements(body: SyntaxNode | undefined, type: LiteralType, depth: number, read: CodeReader): Spelling {
  const keys: ExpressionId[] = [];
  const items = (depth < DEEPEST_LITERAL ? (body?.named ?? []) : []).map((element) => {
    const written = element.get('key');
    if (!written) return readElement(element, 'element', type, depth, read);
    const field = written.first?.type === 'identifier' && !isCollection(type.written) ? written.first : undefined;
    const key = field ? read.key(read.classOf(type.value), field) : readElement(written, 'item', type, depth, read);
    const value = readElement(element.get('value'), 'element', type, depth, read);
    keys.push(key);
    // A literal here is the data of one object, and says nothing about the field in others.
    if (field && read.mentionIn(value)) read.store(key, value);
    return value;
  });
  return keys.length === items.length && keys.length > 0 ? { keys, items } : { items };
}

function readMaking(written: SyntaxNode, read: CodeReader): ExpressionId {
  const type = readTypePath(written.type === 'generic_type' ? written.get('type') : written, read);
  return read.use(read.instance(type, read.visitAll(written.get('type_arguments')?.named)), 'call');
}

const readCompositeLiteral: Rule = (node, read) => {
  const written = node.get('type');
  const value = written && NAMED_TYPES.includes(written.type) ? readMaking(written, read) : read.visit(written);
  return read.spell(value, readElements(node.get('body'), { value, written }, 0, read));
};

const readUnary: Rule = (node, read) => {
  const operand = read.visit(node.get('operand'));
  return node.has('<-') ? read.part(operand, 'item') : operand;
};

/** Either side may be a constant with no type, which takes that of the other. */
const readBinary: Rule = (node, read) => {
  const [left = UNKNOWN, right = UNKNOWN] = read.visitAll(node.named);
  if (COMPARISON.test(node.get('operator')?.type ?? '')) return read.literal('bool');
  const value = read.either([left, right]);
  return node.has('+') ? read.spell(value, { joins: [left, right] }) : value;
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
