/** Calls, the making of objects, and attributes. */
import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import { callWith, classNamedBy, typeArgumentsIn } from '../../code/classes.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { readType, readTypeArguments, readTypeName, wordIn } from './types.js';

export function readCall(
  callee: ExpressionId,
  list: SyntaxNode | undefined,
  typeArguments: ExpressionId[] | undefined,
  read: CodeReader,
): ExpressionId {
  const given = list?.named ?? [];
  const labels = given.map((each) => wordIn(each.get('name')));
  for (const label of labels) read.label(callee, label);
  const values = given.map((each) => readObject(each.children.at(-1), read));
  const named = labels.some(Boolean) ? labels.map((label) => label?.text ?? '') : undefined;
  return callWith(
    callee,
    { arguments: values, labels: named, typeArguments: typeArguments?.length ? typeArguments : undefined },
    read,
  );
}

/** The name that is called, without its type arguments. */
function readCallee(node: SyntaxNode | undefined, read: CodeReader): [ExpressionId, typeArguments: ExpressionId[]] {
  const access = node?.type === 'conditional_access_expression' ? node.last : node;
  const name = access?.type === 'generic_name' ? access : access?.get('name');
  if (!name) return [read.visit(node), []];
  if (name === node) return [read.name(wordIn(name)), readTypeArguments(name, read)];
  const object = readObject(node?.children[0], read);
  return [read.member(object, wordIn(name)), readTypeArguments(name, read)];
}

/** What stands before a dot. The grammar leaves `this` and `base` as keywords. */
export function readObject(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  if (node?.type === 'this') return read.self();
  return node?.type === 'base' ? read.super() : read.visit(node);
}

const readInvocation: Rule = (node, read) => {
  const [callee, typeArguments] = readCallee(node.get('function'), read);
  const result = readCall(callee, node.get('arguments'), typeArguments, read);
  if (node.get('function')?.text !== 'nameof') return result;
  return read.spell(read.literal('string'), { value: node.get('arguments')?.first?.text.split('.').at(-1) ?? '' });
};

/** `{ Name = x }` sets members of the object, and `{ x, y }` adds to it. */
function readInitialiser(node: SyntaxNode | undefined, object: ExpressionId, read: CodeReader): void {
  for (const each of node?.named ?? []) {
    const [left, right] = [each.get('left'), each.get('right')];
    const element = (): ExpressionId => read.part(object, 'element');
    if (each.type === 'initializer_expression')
      expectType(read.visitAll(each.named).at(-1) ?? UNKNOWN, element(), read);
    else if (each.type !== 'assignment_expression') expectType(read.visit(each), element(), read);
    else {
      const target = left?.type === 'identifier' ? read.member(object, wordIn(left), 'write') : element();
      if (left?.type !== 'identifier') read.visit(left);
      if (right?.type === 'initializer_expression') readInitialiser(right, target, read);
      else expectType(read.visit(right), target, read);
    }
  }
}

/** A variable with no name tells a lambda or a `new()` which type is wanted. */
export function expectType(value: ExpressionId, type: ExpressionId, read: CodeReader): void {
  const form = read.code.expressions[value]?.form;
  if (form === 'call' || form === 'declared' || form === 'either' || form === 'builtin')
    read.declare('variable', undefined, { type, value });
}

const readCreation: Rule = (node, read) => {
  const type = readType(node.get('type'), read);
  const made = readCall(classNamedBy(type, read), node.get('arguments'), typeArgumentsIn(type, read), read);
  readInitialiser(node.get('initializer'), made, read);
  return made;
};

const readTargetTyped: Rule = (node, read) => {
  const made = read.inContext((expected) =>
    readCall(read.implied(read.classOf(expected), node), node.child('argument_list'), [], read),
  );
  readInitialiser(node.child('initializer_expression'), made, read);
  return made;
};

const readAttribute: Rule = (node, read) => {
  const name = node.get('name');
  const type = read.instance(readTypeName(name, read), readTypeArguments(name, read));
  const callee = classNamedBy(type, read);
  const given = node.child('attribute_argument_list')?.named ?? [];
  // `Name = x` sets a property, and is no argument of the constructor.
  for (const each of given) {
    if (each.has('=')) read.member(type, wordIn(each.get('name')), 'write');
    else read.dismiss(each.get('name'));
  }
  const values = given.map((each) => read.visit(each.last));
  const labels = given.map((each) => each.get('name')?.text ?? '');
  return read.use(
    read.call(callee, { arguments: values, labels, spreads: given.some((each) => each.has('=')) || undefined }),
    'annotation',
  );
};

const readWith: Rule = (node, read) => {
  const object = readObject(node.children[0], read);
  for (const each of node.ofType('with_initializer')) {
    const field = read.member(object, wordIn(each.first), 'write');
    expectType(read.visit(each.last), field, read);
  }
  return object;
};

export const CALL_RULES: Rules = {
  invocation_expression: readInvocation,
  object_creation_expression: readCreation,
  implicit_object_creation_expression: readTargetTyped,
  attribute: readAttribute,
  with_expression: readWith,
};
