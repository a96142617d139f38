import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, literalOf, readLast } from '../../code/rules.js';
import { plainWord, readPath } from './paths.js';
import { readTypeArguments } from './types.js';

const COMPARISON = /^(?:[=!<>]=|[<>]|&&|\|\|)$/;

/** Reads a type such as `Vec<_>` that is given to a `collect`: the gap stands for the iterator's items. */
export function readCollection(
  type: SyntaxNode,
  collecting: ExpressionId | undefined,
  read: CodeReader,
): ExpressionId | undefined {
  const method = collecting === undefined ? undefined : read.mentionIn(collecting);
  const gap = type.get('type_arguments');
  if (method?.form !== 'member' || method.name !== 'collect' || gap?.text !== '<_>') return undefined;
  read.dismiss(gap);
  return read.instance(readPath(type.get('type'), read, 'type'), [read.part(method.of, 'item')]);
}

/** `Self(…)` and `Self { … }` make an object without naming its type. */
function readCallee(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const callee = node?.type.endsWith('identifier') ? readPath(node, read) : read.visit(node);
  return node?.text === 'Self' ? read.implied(callee, node) : callee;
}

/** For `names.push(x)`, `names.append(&mut more)` and `names.extend(more)`. */
function recordAddition(callee: ExpressionId, [only]: readonly ExpressionId[], read: CodeReader): void {
  const method = read.mentionIn(callee);
  if (method?.form !== 'member' || only === undefined || read.code.expressions[method.of]?.form !== 'name') return;
  if (method.name === 'push') read.extend(method.of, read.spell(UNKNOWN, { items: [only] }));
  else if (method.name === 'append' || method.name === 'extend') read.extend(method.of, only);
}

const readCall: Rule = (node, read) => {
  const written = node.get('function');
  const list = written?.type === 'generic_function' ? written.get('type_arguments') : undefined;
  const callee = readCallee(list ? written?.get('function') : written, read);
  const collection = list?.first && readCollection(list.first, callee, read);
  const typeArguments = collection === undefined ? list && readTypeArguments(list, read) : [collection];
  const given = node.get('arguments')?.named ?? [];
  read.visitAll(given.filter(({ type }) => type === 'attribute_item'));
  const call = { arguments: read.visitAll(given.filter(({ type }) => type !== 'attribute_item')), typeArguments };
  recordAddition(callee, call.arguments, read);
  // `(self.hook)()` reads a field, though a method may have its name.
  return written?.type === 'parenthesized_expression'
    ? read.add({ form: 'call', callee, ...call })
    : read.call(callee, call);
};

const readStruct: Rule = (node, read) => {
  const written = node.get('name');
  const list = written?.get('type_arguments');
  const callee = readCallee(list ? written?.get('type') : written, read);
  const typeArguments = list && readTypeArguments(list, read);
  const body = node.get('body');
  const fields = (body?.ofType('field_initializer', 'shorthand_field_initializer') ?? []).map((field) => {
    read.visitAll(field.ofType('attribute_item'));
    const name = plainWord(field.get('field') ?? field.last, read);
    read.label(callee, name);
    return { label: name?.text ?? '', value: read.visit(field.last) };
  });
  read.visit(body?.child('base_field_initializer'));
  const [labels, values] = [fields.map(({ label }) => label), fields.map(({ value }) => value)];
  return read.call(callee, { arguments: values, labels, typeArguments, spreads: true });
};

const readField: Rule = (node, read) => {
  const [whole, name] = [read.visit(node.get('value')), node.get('field')];
  return name?.type === 'integer_literal' ? read.field(whole, name.text) : read.member(whole, plainWord(name, read));
};

const readIndex: Rule = (node, read) => {
  const [whole = UNKNOWN] = read.visitAll(node.named);
  return node.last?.type === 'range_expression' ? whole : read.part(whole, 'element');
};

function isDereference(node: SyntaxNode | undefined): boolean {
  return node?.type === 'unary_expression' && node.has('*');
}

/** One `*` may only undo a reference, so it passes just the standard pointers. A second passes any wrapper. */
const readUnary: Rule = (node, read) => {
  if (!isDereference(node)) return read.visit(node.first);
  const isTwice = isDereference(node.first);
  return isTwice ? read.part(read.visit(node.first?.first), 'forward') : read.part(read.visit(node.first), 'pointee');
};

/** An operator mostly gives the type of its left side, and may give any. */
const readBinary: Rule = (node, read) => {
  const [left = UNKNOWN] = read.visitAll(node.named);
  return COMPARISON.test(node.get('operator')?.type ?? '') ? read.literal('bool') : read.either([left, UNKNOWN]);
};

/** A local may be declared first and given its type by an assignment. */
const readAssignment: Rule = (node, read) => {
  const left = node.get('left');
  const [value, target] = [read.visit(node.get('right')), read.visit(left)];
  if (left?.type === 'identifier' && node.type === 'assignment_expression') read.assign(target, value);
  else if (left?.type === 'field_expression' || left?.type.endsWith('identifier')) read.use(target, 'write');
};

const readString: Rule = (node, read) => {
  // The letters of a prefix, as in `b"…"`, are no name.
  read.dismiss({ text: /^\w*/.exec(node.text)?.[0] ?? '', start: node.start });
  const content = node.named.length === 1 ? node.child('string_content') : undefined;
  if (node.text.startsWith('b')) return read.literal('slice', read.builtin('u8'));
  if (node.text === '""') return read.spell(read.literal('str'), { value: '' });
  return content ? read.text('str', content) : read.literal('str');
};

export const EXPRESSION_RULES: Rules = {
  call_expression: readCall,
  struct_expression: readStruct,
  field_expression: readField,
  index_expression: readIndex,
  binary_expression: readBinary,
  generic_function: (node, read) => read.visitAll(node.named)[0],
  unary_expression: readUnary,
  try_expression: (node, read) => read.part(read.visit(node.first), 'unwrapped'),
  await_expression: (node, read) => read.part(read.visit(node.first), 'awaited'),
  range_expression: (node, read) => read.literal('Iter', read.visitAll(node.named)[0] ?? UNKNOWN),
  array_expression(node, read) {
    const items = read.visitAll(node.named);
    return read.spell(read.literal('slice', items[0] ?? UNKNOWN), { items });
  },
  integer_literal: literalOf('i32'),
  float_literal: literalOf('f64'),
  boolean_literal: literalOf('bool'),
  char_literal: literalOf('char'),
  ...forTypes('identifier scoped_identifier self', (node, read) => readPath(node, read)),
  ...forTypes('tuple_expression unit_expression', (node, read) => read.tuple(read.visitAll(node.named))),
  ...forTypes('assignment_expression compound_assignment_expr', readAssignment),
  ...forTypes('string_literal raw_string_literal', readString),
  ...forTypes('parenthesized_expression reference_expression type_cast_expression', readLast),
};
