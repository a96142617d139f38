import { type Declaration, type DeclarationId, type ExpressionId, hasModifier, NOTHING } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Details, Rule, Rules } from '../../code/reader.js';
import { forTypes, unnamed } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';
import { isCapitalised } from './nodes.js';
import { readDecorators, readParameters, readTypeParameters } from './parameters.js';
import { bindThis, parameterOf, type Receiver } from './this.js';

export interface FunctionDetails extends Pick<Details, 'modifiers' | 'parent'> {
  /** Its `this`, if it is a method. */
  receiver?: Receiver;
  decorators?: readonly SyntaxNode[];
}

/** A guard is followed only for what a condition is taken to test: the first argument, or with none the object. */
function readResult(node: SyntaxNode, declaration: Declaration, read: CodeReader): void {
  const written = node.get('return_type') ?? node.get('type');
  let predicate = written;
  while (predicate && /^(?:asserts|asserts_annotation|type_predicate_annotation)$/.test(predicate.type))
    predicate = predicate.first;
  if (predicate?.type !== 'type_predicate') {
    declaration.type = read.optional(written);
    return;
  }
  read.dismiss(predicate.get('name'));
  const asserted = read.visit(predicate.get('type'));
  const tested = node.get('parameters')?.first?.get('pattern')?.text ?? 'this';
  if (predicate.get('name')?.text === tested) declaration.asserts = asserted;
  declaration.type = read.builtin('Boolean');
}

/** `function Cart() { this.items = []; }` is a class. Its fields are declared beside it, apart from its locals. */
function constructedBy(id: DeclarationId, name: Word, read: CodeReader): Receiver {
  const object = read.instance(read.declared(id));
  let fields: DeclarationId | undefined;
  const fieldsIn = (): DeclarationId => {
    fields ??= read.declare('extension', name, { type: object, parent: read.declaration(id).parent });
    return fields;
  };
  read.returns(object);
  return { read: () => read.inside(fieldsIn(), () => read.self()), fieldsIn };
}

function isConstructorFunction(node: SyntaxNode, name: Word | undefined): name is Word {
  const givesResult = node.has('type_annotation') || node.get('body')?.last?.type === 'return_statement';
  return name !== undefined && isCapitalised(name.text) && node.has('statement_block') && !givesResult;
}

function readBody(node: SyntaxNode, id: DeclarationId, read: CodeReader): void {
  const body = node.get('body');
  read.startBody();
  // In `const a = function b() {}`, only the function itself knows the name `b`.
  const innerName = /^(?:function_expression|generator_function)$/.test(node.type) ? node.get('name') : undefined;
  if (innerName?.text === read.declaration(id).name) read.dismiss(innerName);
  else if (innerName) read.declare('variable', innerName, { value: read.part(read.declared(id), 'unwrapped') });
  if (body?.type === 'statement_block') read.visitChildren(body);
  else if (body) read.returns(read.visit(body));
}

/** For every node that has parameters: a function, a method, a signature or a function type. */
export function declareFunction(
  node: SyntaxNode,
  name: Word | undefined,
  read: CodeReader,
  { receiver, decorators = [], modifiers = [], parent }: FunctionDetails = {},
): DeclarationId {
  const details: Details = { parent, modifiers: [...modifiers, node.has('*') && 'generator'] };
  return read.declare('function', name ?? unnamed(node), details, (declaration, id) => {
    declaration.annotations = readDecorators(decorators, read);
    readTypeParameters(node, read);
    const declaredThis = readParameters(node, read);
    readResult(node, declaration, read);
    if (declaredThis !== undefined) bindThis(declaration, parameterOf(id, read, declaredThis));
    else if (receiver) bindThis(declaration, receiver);
    else if (node.type !== 'arrow_function')
      bindThis(declaration, isConstructorFunction(node, name) ? constructedBy(id, name, read) : parameterOf(id, read));
    readBody(node, id, read);
  });
}

function readFunctionValue(node: SyntaxNode, read: CodeReader): ExpressionId {
  return read.declared(declareFunction(node, undefined, read));
}

const readReturn: Rule = (node, read) => {
  const value = node.first ? read.visit(node.first) : NOTHING;
  if (!hasModifier(read.declaration(read.enclosing('function')), 'generator')) read.returns(value);
};

const readYield: Rule = (node, read) => {
  const value = read.visit(node.first);
  read.returns(read.literal('Generator', node.has('*') ? read.part(value, 'item') : value));
};

export const FUNCTION_RULES: Rules = {
  ...forTypes(
    'function_declaration generator_function_declaration function_signature',
    (node, read) => void declareFunction(node, node.get('name'), read),
  ),
  ...forTypes(
    'arrow_function function_expression generator_function function_type constructor_type',
    readFunctionValue,
  ),
  return_statement: readReturn,
  yield_expression: readYield,
};
