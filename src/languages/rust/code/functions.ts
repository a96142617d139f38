/** Functions and closures. */
import type { Declaration, ExpressionId } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { forTypes, unnamed } from '../../code/rules.js';
import { conditionOn, hasAttribute, readAttributes } from './attributes.js';
import { plainWord, selfType } from './paths.js';
import { boundName, readPattern } from './patterns.js';
import { readGenerics } from './types.js';

function receiverIn(parameter: SyntaxNode | undefined): SyntaxNode | undefined {
  return parameter?.child('self');
}

/** `isPattern`: one that stands alone is a pattern, as in a closure, and not a type. */
function readParameter(node: SyntaxNode, isPattern: boolean, read: CodeReader): void {
  read.visitAll(node.ofType('mutable_specifier', 'lifetime'));
  if (receiverIn(node)) {
    const type = read.optional(node.get('type')) ?? selfType(read);
    read.declare('parameter', receiverIn(node), { type, modifiers: ['receiver'] });
    return;
  }
  const isTyped = node.type === 'parameter';
  const pattern = isTyped ? node.get('pattern') : isPattern ? node : undefined;
  const type = read.optional(isTyped ? node.get('type') : isPattern ? undefined : node);
  const name = plainWord(boundName(pattern), read);
  const id = read.declare('parameter', name, { type, modifiers: [node.type === 'variadic_parameter' && 'variadic'] });
  if (!name && pattern?.isNamed) readPattern(pattern, read.declared(id), read);
}

function parametersOf(node: SyntaxNode): SyntaxNode[] {
  const all = node.get('parameters')?.children ?? [];
  return all.filter(({ isNamed, type }) => (isNamed && type !== 'attribute_item') || type === '_');
}

/** What a call gives, which for an `async` function is a future. */
function resultOf(node: SyntaxNode, value: ExpressionId, read: CodeReader): ExpressionId {
  const isAsync = (node.child('function_modifiers') ?? node).has('async');
  return isAsync ? read.builtin('Future', value) : value;
}

function readSignatureAndBody(node: SyntaxNode, declaration: Declaration, read: CodeReader): void {
  const isClosure = node.type === 'closure_expression';
  read.visitAll(node.get('parameters')?.ofType('attribute_item'));
  for (const parameter of parametersOf(node)) readParameter(parameter, isClosure, read);
  const written = read.optional(node.get('return_type')) ?? (isClosure ? undefined : read.tuple([]));
  if (written !== undefined) declaration.type = resultOf(node, written, read);
  if (node.get('body')) read.returns(resultOf(node, read.visit(node.get('body')), read));
}

const readFunction: Rule = (node, read) => {
  const holder = read.declaration();
  const modifiers = [
    read.isInType() && !receiverIn(parametersOf(node)[0]) && 'static',
    read.isInType() && !node.get('body') && 'abstract',
    holder.kind === 'extension' && holder.bases !== undefined && 'override',
    hasAttribute(node, /^proc_macro(?:_attribute)?$/) && 'macro',
  ] as const;
  read.visit(node.child('visibility_modifier'));
  read.declare('function', plainWord(node.get('name'), read), { modifiers }, (declaration) => {
    declaration.annotations = readAttributes(node, read).annotations;
    declaration.condition = conditionOn(node);
    readGenerics(node, read);
    readSignatureAndBody(node, declaration, read);
  });
};

export const FUNCTION_RULES: Rules = {
  closure_expression: (node, read) =>
    read.declared(read.declare('function', unnamed(node), {}, (closure) => readSignatureAndBody(node, closure, read))),
  ...forTypes('function_item function_signature_item', readFunction),
};
