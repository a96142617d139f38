/** Methods, lambdas, properties and fields. */
import { type ExpressionId, hasModifier, UNKNOWN } from '../../../model/code.js';
import { functionInPlace, isInInterface, otherConstructor } from '../../code/classes.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, unnamed } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';
import { readCall } from './calls.js';
import { initialiserOf, keywordsOf, modifiersOf, readAttributes, readParameters } from './heads.js';
import { readDeclaredType, readType, readTypeParameters, wordIn } from './types.js';

const CALLED_BY_LANGUAGE = /^(?:operator|conversion_operator|indexer|destructor)_declaration$/;

/** As the map has it. */
function nameOf(node: SyntaxNode): Word | undefined {
  const start = (node.child('operator', 'this') ?? node.get('name') ?? node).start;
  if (node.type === 'destructor_declaration') return { text: `~${node.get('name')?.text}`, start: start - 1 };
  if (node.type === 'indexer_declaration') return node.child('this');
  if (node.type === 'operator_declaration') return { text: `operator${node.get('operator')?.text}`, start };
  return wordIn(node.get('name')) ?? { text: `operator ${node.get('type')?.text}`, start };
}

function readHead(node: SyntaxNode, read: CodeReader): void {
  read.declaration().annotations = readAttributes(node, read);
  readTypeParameters(node, read);
  readType(node.child('explicit_interface_specifier')?.first, read);
}

function readAccessors(node: SyntaxNode, type: ExpressionId | undefined, read: CodeReader): void {
  for (const accessor of node.get('accessors')?.named ?? []) {
    readAttributes(accessor, read);
    const body = accessor.get('body');
    if (!body) continue;
    read.block(() => {
      if (!accessor.has('get')) read.declare('variable', { text: 'value', start: body.start }, { type });
      read.visit(body);
    });
  }
}

/** A constructor that calls no other calls that of its base class. By convention `IName` is an interface. */
function callsBaseSilently(node: SyntaxNode): boolean {
  const base = node.parent?.parent?.child('base_list')?.first;
  return base !== undefined && !/^(?:[\w.]+\.)?I[A-Z]/.test(base.text) && !keywordsOf(node).includes('static');
}

function readInitialiser(node: SyntaxNode, read: CodeReader): void {
  const written = node.child('constructor_initializer');
  if (!written && !callsBaseSilently(node)) return;
  const callee = otherConstructor(written ?? node.get('name') ?? node, !written?.has('this'), read);
  readCall(callee, written?.child('argument_list'), [], read);
}

const readMethod: Rule = (node, read) => {
  const modifiers = [
    ...modifiersOf(node),
    node.type === 'constructor_declaration' && 'constructor',
    CALLED_BY_LANGUAGE.test(node.type) && 'operator',
    isInInterface(read) && !node.get('body') && 'abstract',
    node.has('explicit_interface_specifier') && 'override',
    keywordsOf(node.get('parameters')?.first).includes('this') && 'extension',
  ] as const;
  read.declare('function', nameOf(node), { modifiers }, (method) => {
    readHead(node, read);
    const result = node.get('returns') ?? node.get('type');
    if (result) method.type = readType(result, read);
    readParameters(node.get('parameters'), read);
    if (hasModifier(method, 'constructor')) readInitialiser(node, read);
    readAccessors(node, method.type, read);
    read.visit(node.get('body') ?? node.get('value'));
  });
};

/** One with no code of its own is no different from a field. */
const readProperty: Rule = (node, read) => {
  const value = node.get('value');
  const isComputed = value?.type === 'arrow_expression_clause';
  const runs = isComputed || Boolean(node.get('accessors')?.named.some((accessor) => accessor.get('body')));
  const modifiers = [...modifiersOf(node), runs && 'getter'] as const;
  read.declare(runs ? 'function' : 'variable', wordIn(node.get('name')), { modifiers }, (property) => {
    readHead(node, read);
    property.type = readType(node.get('type'), read);
    readAccessors(node, property.type, read);
    if (isComputed) read.visit(value);
    else property.value = read.optional(value);
  });
};

const readFields: Rule = (node, read) => {
  const declaration = node.child('variable_declaration');
  let type: ExpressionId | undefined;
  for (const each of declaration?.ofType('variable_declarator') ?? []) {
    read.declare('variable', wordIn(each.get('name')), { modifiers: modifiersOf(node) }, (field) => {
      if (type === undefined) field.annotations = readAttributes(node, read);
      type ??= readType(declaration?.get('type'), read);
      field.type = type;
      field.value = read.optional(initialiserOf(each));
    });
  }
};

const readLambda: Rule = (node, read) =>
  functionInPlace(node, read, (lambda) => {
    readAttributes(node, read);
    lambda.type = readDeclaredType(node.get('type'), read);
    readParameters(node.get('parameters'), read);
    const body = node.get('body') ?? node.child('block');
    const value = read.visit(body);
    if (body?.type !== 'block') read.returns(value);
    if (keywordsOf(node).includes('async') && lambda.returns)
      lambda.returns = [read.builtin('Task', read.either(lambda.returns))];
  });

/** `new { Name = x, y.Size }` */
const readAnonymousObject: Rule = (node, read) => {
  const fields = node.children.flatMap((child, at) => {
    if (!child.isNamed || node.children[at + 1]?.type === '=') return [];
    const label = node.children[at - 1]?.type === '=' ? node.children[at - 2] : undefined;
    return {
      name: label ?? child.get('name') ?? (child.type === 'identifier' ? child : undefined),
      value: read.visit(child),
    };
  });
  const object = read.declare('object', unnamed(node), {}, () => {
    for (const { name, value = UNKNOWN } of fields) read.declare('variable', wordIn(name), { type: value });
  });
  return read.declared(object);
};

export const MEMBER_RULES: Rules = {
  ...forTypes(
    `method_declaration local_function_statement constructor_declaration destructor_declaration operator_declaration
    conversion_operator_declaration indexer_declaration`,
    readMethod,
  ),
  ...forTypes('property_declaration event_declaration', readProperty),
  ...forTypes('field_declaration event_field_declaration', readFields),
  ...forTypes('lambda_expression anonymous_method_expression', readLambda),
  arrow_expression_clause: (node, read) => read.returns(read.visit(node.first)),
  anonymous_object_creation_expression: readAnonymousObject,
};
