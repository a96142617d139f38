import { type Declaration, type DeclarationId, type ExpressionId, hasModifier, NOTHING } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Details, Rule, Rules } from '../../code/reader.js';
import { forTypes, unnamed } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';
import { expectAs } from './expected.js';
import { readDocumentedType } from './jsdoc.js';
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
    declaration.type = read.optional(written) ?? readDocumentedType(node, '@returns', read);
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

function ownReceiverOf(node: SyntaxNode, name: Word | undefined, id: DeclarationId, read: CodeReader): Receiver {
  const givesResult = node.has('type_annotation') || node.get('body')?.last?.type === 'return_statement';
  const isConstructor = name && isCapitalised(name.text) && node.has('statement_block') && !givesResult;
  return isConstructor ? constructedBy(id, name, read) : parameterOf(id, read);
}

/** The declarations of functions that give a promise of what they return. */
const asyncFunctions = new WeakSet<Declaration>();
const signatures = new WeakSet<Declaration>();

function giveBack(value: ExpressionId, at: SyntaxNode, read: CodeReader): void {
  const declaration = read.declaration(read.enclosing('function'));
  if (hasModifier(declaration, 'generator')) return;
  if (!asyncFunctions.has(declaration)) read.returns(value);
  else
    read.returns(
      read.inContext((expected) => {
        expectAs(value, read.part(expected, 'awaited'), at, read);
        return read.builtin('Promise', read.part(value, 'awaited'));
      }),
    );
}

/** Whether the declaration before this one in its scope is a signature of the same name. */
function followsSignature(name: Word | undefined, read: CodeReader): boolean {
  const scope = read.scope();
  for (let id = read.code.declarations.length - 1; name && id > scope; id--) {
    const previous = read.declaration(id);
    if (previous.parent === scope) return previous.name === name.text && signatures.has(previous);
  }
  return false;
}

function readBody(node: SyntaxNode, id: DeclarationId, read: CodeReader): void {
  const body = node.get('body');
  read.startBody();
  // In `const a = function b() {}`, only the function itself knows the name `b`.
  const innerName = /^(?:function_expression|generator_function)$/.test(node.type) ? node.get('name') : undefined;
  if (innerName?.text === read.declaration(id).name) read.dismiss(innerName);
  else if (innerName) read.declare('variable', innerName, { value: read.part(read.declared(id), 'unwrapped') });
  if (body?.type === 'statement_block') read.visitChildren(body);
  else if (body) giveBack(read.visit(body), body, read);
}

/** For every node that has parameters: a function, a method, a signature or a function type. */
export function declareFunction(
  node: SyntaxNode,
  name: Word | undefined,
  read: CodeReader,
  { receiver, decorators = [], modifiers = [], parent }: FunctionDetails = {},
): DeclarationId {
  const hasBody = node.get('body') !== undefined;
  const own = [node.has('*') && 'generator', hasBody && followsSignature(name, read) && 'overloaded'] as const;
  return read.declare(
    'function',
    name ?? unnamed(node),
    { parent, modifiers: [...modifiers, ...own] },
    (declaration, id) => {
      if (!hasBody) signatures.add(declaration);
      if (node.has('async')) asyncFunctions.add(declaration);
      declaration.annotations = readDecorators(decorators, read);
      readTypeParameters(node, read);
      const declaresThis = readParameters(node, read);
      readResult(node, declaration, read);
      if (declaresThis) bindThis(declaration, parameterOf(id, read));
      else if (node.type !== 'arrow_function') bindThis(declaration, receiver ?? ownReceiverOf(node, name, id, read));
      readBody(node, id, read);
    },
  );
}

function readFunctionValue(node: SyntaxNode, read: CodeReader): ExpressionId {
  return read.declared(declareFunction(node, undefined, read));
}

const readReturn: Rule = (node, read) => giveBack(node.first ? read.visit(node.first) : NOTHING, node, read);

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
