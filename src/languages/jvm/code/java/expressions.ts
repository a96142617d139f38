import { type ExpressionId, FILE, isMention, UNKNOWN } from '../../../../model/code.js';
import {
  type Arguments,
  callWith,
  classNamedBy,
  functionInPlace,
  otherConstructor,
  readChanged,
  typeArgumentsIn,
} from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import {
  forTypes,
  literalOf,
  readLast,
  readName,
  readNothing,
  readSelf,
  readSuper,
  truthValueOf,
  unquoted,
} from '../../../code/rules.js';
import { readAnonymousClass } from './declarations.js';
import { withDimensions } from './types.js';
import { readParameters } from './variables.js';

const COMPARISON = /^(?:[<>]=?|[=!]=|&&|\|\|)$/;

function readArguments(node: SyntaxNode, read: CodeReader): Arguments {
  const types = node.child('type_arguments');
  return { typeArguments: types && read.visitAll(types.named), arguments: read.visitAll(node.get('arguments')?.named) };
}

function isInside(typeName: string, read: CodeReader): boolean {
  let id = read.within;
  while (id !== FILE && read.declaration(id).name !== typeName) id = read.declaration(id).parent;
  return id !== FILE;
}

/** `Outer.super` is the base of a class around the code, and `Named.super` an interface. */
function readReceiver(node: SyntaxNode, read: CodeReader): ExpressionId {
  const object = node.get('object');
  const keyword = node.children.find((child) => child.type === 'super' && child !== object);
  if (!keyword) return read.visit(object);
  read.dismiss(keyword);
  const of = read.instance(read.visit(object));
  return isInside(object?.text ?? '', read) ? read.add({ form: 'super', within: read.within, of }) : of;
}

const readFieldAccess: Rule = (node, read) => {
  const [object, field] = [readReceiver(node, read), node.get('field')];
  if (field?.type !== 'this') return read.member(object, field);
  read.dismiss(field);
  return read.self(read.instance(object));
};

const readInvocation: Rule = (node, read) => {
  const name = node.get('name');
  const callee = node.get('object') ? read.member(readReceiver(node, read), name) : read.name(name);
  return callWith(callee, readArguments(node, read), read);
};

/** In `outer.new Inner()`, the type is a member of the object. */
function readMadeType(node: SyntaxNode, read: CodeReader): ExpressionId {
  const [outer, type] = [node.children[0], node.get('type')];
  if (!outer?.isNamed) return read.visit(type);
  const object = read.visit(outer);
  return type?.type === 'type_identifier' ? read.instance(read.member(object, type)) : read.visit(type);
}

const readCreation: Rule = (node, read) => {
  const type = readMadeType(node, read);
  const typeArguments = typeArgumentsIn(type, read);
  read.visitAll(node.ofType('annotation', 'marker_annotation'));
  const made = callWith(classNamedBy(type, read), { ...readArguments(node, read), typeArguments }, read);
  const body = node.child('class_body');
  return body ? readAnonymousClass(body, type, read) : made;
};

const readConstructorCall: Rule = (node, read) => {
  const keyword = node.get('constructor');
  read.dismiss(keyword);
  read.visit(node.get('object'));
  read.call(otherConstructor(node, keyword?.type === 'super', read), readArguments(node, read));
};

const readMethodReference: Rule = (node, read) => {
  const owner = read.visit(node.first);
  read.visit(node.child('type_arguments'));
  if (!node.has('new')) return read.member(owner, node.last, 'method-reference');
  const type = isMention(read.code.expressions[owner]) ? read.instance(owner) : owner;
  read.use(classNamedBy(type, read), 'method-reference');
  return functionInPlace(node, read, (maker) => {
    read.declare('parameter', undefined, { modifiers: ['variadic'] });
    maker.type = type;
  });
};

const readLambda: Rule = (node, read) =>
  functionInPlace(node, read, () => {
    readParameters(node.get('parameters'), read);
    const body = node.get('body');
    const value = read.visit(body);
    if (body?.type !== 'block') read.returns(value);
  });

const readAssignment: Rule = (node, read) => {
  const target = readChanged(node.get('left'), read);
  const value = read.visit(node.get('right'));
  if (node.has('=')) read.assign(target, value);
  return target;
};

const readBinary: Rule = (node, read) => {
  const [left, right] = [node.get('left'), node.get('right')];
  const values = [read.visit(left), read.visit(right)];
  if (COMPARISON.test(node.get('operator')?.type ?? '')) return read.literal('boolean');
  const result = right?.type === 'string_literal' ? read.literal('String') : (values[0] ?? UNKNOWN);
  return node.has('+') ? read.spell(result, { joins: values }) : result;
};

const readArrayCreation: Rule = (node, read) => {
  const [type, unsized] = [node.get('type'), node.child('dimensions')];
  const element = withDimensions(read.visit(type), unsized, read);
  read.visitChildren(node, type, unsized);
  return node.ofType('dimensions_expr').reduce((inner) => read.builtin('Array', inner), element);
};

export const EXPRESSION_RULES: Rules = {
  identifier: readName,
  this: readSelf,
  super: readSuper,
  field_access: readFieldAccess,
  method_invocation: readInvocation,
  object_creation_expression: readCreation,
  explicit_constructor_invocation: readConstructorCall,
  method_reference: readMethodReference,
  lambda_expression: readLambda,
  assignment_expression: readAssignment,
  update_expression: (node, read) => readChanged(node.first, read),
  binary_expression: readBinary,
  ...forTypes('parenthesized_expression unary_expression', readLast),
  ternary_expression: (node, read) => read.either(read.visitAll(node.named).slice(1)),
  cast_expression(node, read) {
    const type = read.either(read.visitAll(node.all('type')));
    // A variable with no name, so that a lambda knows what it is cast to.
    read.declare('variable', undefined, { type, value: read.visit(node.get('value')) });
    return type;
  },
  array_access: (node, read) => read.part(read.visitAll(node.named)[0] ?? UNKNOWN, 'element'),
  array_creation_expression: readArrayCreation,
  ...forTypes('array_initializer element_value_array_initializer', (node, read) =>
    read.list('Array', read.visitAll(node.named)),
  ),
  class_literal: (node, read) => read.literal('Class', read.visit(node.first)),
  string_literal: (node, read) => read.text('String', unquoted(node)),
  character_literal: literalOf('char'),
  null_literal: readNothing,
  ...forTypes('true false', truthValueOf('boolean')),
  ...forTypes(
    'decimal_integer_literal hex_integer_literal octal_integer_literal binary_integer_literal',
    (node, read) => literalOf(/l$/i.test(node.text) ? 'long' : 'int')(node, read),
  ),
  ...forTypes('decimal_floating_point_literal hex_floating_point_literal', literalOf('double')),
};
