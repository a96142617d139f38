/** Functions, constructors and lambdas. */
import { type Declaration, type ExpressionId, hasModifier, NOTHING, UNKNOWN } from '../../../../model/code.js';
import { functionInPlace, isInInterface, otherConstructor } from '../../../code/classes.js';
import type { SyntaxNode } from '../../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../../code/reader.js';
import { unnamed } from '../../../code/rules.js';
import { readCall } from './calls.js';
import { nameIn, readAnnotations, readModifiers, readStatedType, readTypeParameters, TYPES } from './types.js';

/** A parameter's modifiers and default stand beside it in the list. An override has the defaults of its base. */
function readParameters(list: SyntaxNode | undefined, read: CodeReader): void {
  const parts = list?.children ?? [];
  const isOverride = hasModifier(read.declaration(), 'override');
  read.visitAll(list?.ofType('parameter_modifiers'));
  parts.forEach((node, at) => {
    if (node.type !== 'parameter') return;
    const isVariadic = parts[at - 1]?.child('parameter_modifier')?.text === 'vararg';
    const type = readStatedType(node, read);
    const value = parts[at + 1]?.type === '=' ? read.visit(parts[at + 2]) : undefined;
    read.declare('parameter', nameIn(node), {
      type: isVariadic ? read.builtin('Array', type ?? UNKNOWN) : type,
      value,
      modifiers: [isVariadic && 'variadic', (value !== undefined || isOverride) && 'optional'],
    });
  });
}

/** The type before the dot in `fun Cart.total()`. */
export function receiverOf(node: SyntaxNode): SyntaxNode | undefined {
  const dot = node.child('.');
  return dot && node.ofType(...TYPES).find(({ start }) => start < dot.start);
}

export function declareReceiver(node: SyntaxNode, read: CodeReader): void {
  const receiver = receiverOf(node);
  if (receiver) read.declare('parameter', undefined, { type: read.visit(receiver), modifiers: ['receiver'] });
}

export function readBody(body: SyntaxNode | undefined, read: CodeReader): void {
  if (body?.has('=')) read.returns(read.visit(body.last));
  else read.block(() => read.visitChildren(body));
}

const readFunction: Rule = (node, read) => {
  const body = node.child('function_body');
  const modifiers = [
    ...readModifiers(node, read),
    receiverOf(node) && 'extension',
    isInInterface(read) && !body && 'abstract',
  ] as const;
  const id = read.declare('function', nameIn(node) ?? unnamed(node), { modifiers }, (declaration) => {
    declaration.annotations = readAnnotations(node, read);
    readTypeParameters(node, read);
    declareReceiver(node, read);
    const type = readStatedType(node, read);
    declaration.type = type ?? (body?.has('=') ? undefined : NOTHING);
    readParameters(node.child('function_value_parameters'), read);
    readBody(body, read);
  });
  return read.declared(id);
};

const readConstructor: Rule = (node, read) => {
  read.declare(
    'function',
    node.child('constructor'),
    { modifiers: [...readModifiers(node, read), 'constructor'] },
    () => {
      readParameters(node.child('function_value_parameters'), read);
      read.declaration().annotations = readAnnotations(node, read);
      const other = node.child('constructor_delegation_call');
      if (other) readCall(otherConstructor(other, other.has('super'), read), [other], read);
      read.block(() => read.visit(node.child('statements')));
    },
  );
};

/** `x: T` or `(a, b)` */
export function declareVariables(node: SyntaxNode | undefined, value: ExpressionId, read: CodeReader): void {
  if (node?.type === 'multi_variable_declaration')
    node.named.forEach((each, at) => void declareVariables(each, read.field(value, `${at}`), read));
  else if (node) read.declare('variable', nameIn(node), { type: readStatedType(node, read), value });
}

function readLambdaParameters(node: SyntaxNode, lambda: Declaration, read: CodeReader): void {
  lambda.receiver = read.declared(read.declare('parameter', undefined, { modifiers: ['receiver'] }));
  if (!node.has('->')) read.declare('parameter', { text: 'it', start: node.start }, { modifiers: ['optional'] });
  for (const each of node.child('lambda_parameters')?.named ?? []) {
    const parameter = read.declare('parameter', nameIn(each), { type: readStatedType(each, read) });
    if (each.type === 'multi_variable_declaration') declareVariables(each, read.declared(parameter), read);
  }
}

const readLambda: Rule = (node, read) =>
  functionInPlace(node, read, (lambda) => {
    readLambdaParameters(node, lambda, read);
    read.returns(read.visit(node.child('statements')));
  });

export const FUNCTION_RULES: Rules = {
  function_declaration: readFunction,
  anonymous_function: readFunction,
  secondary_constructor: readConstructor,
  lambda_literal: readLambda,
};
