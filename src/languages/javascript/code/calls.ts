import { type ExpressionId, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader, Rule, Rules } from '../../code/reader.js';
import { noteGuard } from './conditions.js';
import { lastName, withoutParentheses } from './nodes.js';
import { readInheritingCall } from './prototypes.js';

/** `(f as Type)()` calls `f`. */
function readCallee(written: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  let callee = withoutParentheses(written);
  for (; callee?.type === 'as_expression'; callee = withoutParentheses(callee.first))
    read.visitChildren(callee, callee.first);
  const value = read.visit(callee);
  if (callee?.type === 'super') return read.implied(read.classOf(value), callee);
  const isUnnamedClass = callee && (callee.type === 'this' || lastName(callee) === 'constructor');
  return isUnnamedClass ? read.implied(value, callee as SyntaxNode) : value;
}

function readArguments(node: SyntaxNode, callee: ExpressionId, read: CodeReader): ExpressionId {
  const typeArguments = node.get('type_arguments') && read.visitAll(node.get('type_arguments')?.named);
  const list = node.get('arguments');
  const given =
    list?.type === 'template_string'
      ? [read.literal('Array'), ...read.visitAll(list.ofType('template_substitution'))]
      : read.visitAll(list?.named);
  return read.call(callee, { arguments: given, typeArguments, spreads: list?.has('spread_element') || undefined });
}

const readCall: Rule = (node, read) => {
  const inheriting = readInheritingCall(node, read);
  if (inheriting !== undefined) return inheriting;
  // The grammar reads `await f<T>()` as a call of `await f`, and `!f<T>()` as one of `!f`.
  let callee = node.get('function');
  const prefixes: string[] = [];
  for (; callee?.type === 'await_expression' || callee?.type === 'unary_expression'; callee = callee.last)
    prefixes.push(callee.type);
  const call = readArguments(node, readCallee(callee, read), read);
  if (prefixes.length === 0) return noteGuard(node, call, read);
  return prefixes.includes('unary_expression') ? UNKNOWN : read.part(call, 'awaited');
};

export const CALL_RULES: Rules = {
  call_expression: readCall,
  new_expression: (node, read) => readArguments(node, readCallee(node.get('constructor'), read), read),
  spread_element: (node, read) => read.part(read.visit(node.first), 'item'),
};
