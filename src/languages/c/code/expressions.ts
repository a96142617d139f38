/** Expressions and statements. */
import { type ExpressionId, NOTHING, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import {
  dismiss,
  forTypes,
  literalOf,
  readBlock,
  readLast,
  readName,
  readReturn,
  readSelf,
  unquoted,
} from '../../code/rules.js';
import { construct, readArguments, readFilling } from './initialisers.js';
import { POINTER } from './library.js';
import { type Named, readNamed, readType } from './names.js';

const CAST = /^(?:static|dynamic|const|reinterpret|qobject)_cast$/;
const MAKER = /^make_(?:unique|shared|optional)$/;
const EMPLACER = /^emplace_(?:back|front)$/;

function readField(node: SyntaxNode, read: CodeReader): Named & { object: ExpressionId } {
  const operand = node.get('argument');
  const isArrow = node.get('operator')?.type === '->';
  const value = operand?.type === 'this' ? (readSelf(operand, read) ?? UNKNOWN) : read.visit(operand);
  const object = isArrow && operand?.type !== 'this' ? read.part(value, 'pointee') : value;
  return { ...readNamed(node.get('field'), read, object), object };
}

function readCallee(node: SyntaxNode | undefined, read: CodeReader): Named & { object?: ExpressionId } {
  if (node?.type === 'field_expression') return readField(node, read);
  const isName = node?.type === 'qualified_identifier' || node?.type === 'template_function';
  return isName ? readNamed(node, read) : { id: read.visit(node) };
}

const readCall: Rule = (node, read) => {
  const { id, typeArguments, object } = readCallee(node.get('function'), read);
  const list = node.get('arguments');
  const given = readArguments(list, read);
  const name = read.mentionIn(id)?.name ?? '';
  const [type] = typeArguments ?? [];
  if (type !== undefined && CAST.test(name)) return type;
  if (type !== undefined && MAKER.test(name)) construct(type, node, given, read);
  if (object !== undefined && EMPLACER.test(name)) construct(read.part(object, 'item'), node, given, read);
  const spreads = list?.has('parameter_pack_expansion', 'ERROR') || undefined;
  return read.call(id, { arguments: given, typeArguments, spreads });
};

/** `new Pump(1)` and `Pump{1}`. */
function readMaking(written: SyntaxNode | undefined, list: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const isNamed = /identifier|template_type/.test(written?.type ?? '');
  const { id, typeArguments } = isNamed ? readNamed(written, read) : { id: UNKNOWN, typeArguments: undefined };
  const type = isNamed ? read.instance(id, typeArguments) : readType(written, read);
  const given = list ? readFilling(list, type, read) : [];
  if (isNamed) read.call(id, { arguments: given, typeArguments });
  return type;
}

const readPointer: Rule = (node, read) => {
  const operand = read.visit(node.get('argument'));
  return node.get('operator')?.type === '*' ? read.part(operand, 'unwrapped') : read.builtin(POINTER, operand);
};

const readAssignment: Rule = (node, read) => {
  const target = read.visit(node.get('left'));
  const value = read.visit(node.get('right'));
  if (node.get('operator')?.type === '=') read.assign(target, value);
  else markWritten(target, read);
  return value;
};

function markWritten(target: ExpressionId, read: CodeReader): ExpressionId {
  return read.code.expressions[target]?.form === 'call' ? target : read.use(target, 'write');
}

export const EXPRESSION_RULES: Rules = {
  identifier: readName,
  ...forTypes('qualified_identifier template_function', (node, read) => readNamed(node, read).id),
  field_expression: (node, read) => readField(node, read).id,
  call_expression: readCall,
  new_expression(node, read) {
    read.visitChildren(node, node.get('type'), node.get('arguments'));
    return read.builtin(POINTER, readMaking(node.get('type'), node.get('arguments'), read));
  },
  compound_literal_expression: (node, read) => readMaking(node.get('type'), node.get('value'), read),
  initializer_list: (node, read) =>
    read.inContext((expected) => {
      const given = readFilling(node, expected, read);
      return read.call(read.implied(read.classOf(expected), node), { arguments: given });
    }),
  cast_expression: (node, read) => read.visitAll(node.named)[0],
  pointer_expression: readPointer,
  subscript_expression: (node, read) => read.part(read.visitAll(node.named)[0] ?? UNKNOWN, 'element'),
  assignment_expression: readAssignment,
  update_expression: (node, read) => markWritten(read.visit(node.get('argument')), read),
  conditional_expression: (node, read) => read.either(read.visitAll(node.named).slice(1)),
  offsetof_expression(node, read) {
    read.member(read.visit(node.get('type')), node.get('member'));
  },
  ...forTypes('parenthesized_expression comma_expression', readLast),
  this: (node, read) => read.builtin(POINTER, readSelf(node, read) ?? UNKNOWN),
  string_literal: (node, read) => read.text('string', unquoted(node)),
  ...forTypes('number_literal char_literal', literalOf('int')),
  // The grammar takes `TRUE` and `NULL` for keywords, though they are macros.
  ...forTypes('true false null', (node, read) => {
    if (/^[A-Z]/.test(node.text)) read.name(node);
    else read.dismiss(node);
    return node.type === 'null' ? NOTHING : read.literal('bool');
  }),
  statement_identifier: dismiss,
  ...forTypes('compound_statement if_statement for_statement while_statement switch_statement catch_clause', readBlock),
  return_statement: readReturn,
};
