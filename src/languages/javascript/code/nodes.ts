/** Questions about syntax that several rules ask. */
import type { SyntaxNode } from '../../code/node.js';
import { unquoted } from '../../code/rules.js';
import type { Word } from '../../code/writer.js';

const FUNCTIONS: readonly string[] = ['arrow_function', 'function_expression', 'generator_function'];

export function isFunction(node: SyntaxNode | undefined): boolean {
  return FUNCTIONS.includes(node?.type ?? '');
}

export function withoutParentheses(node: SyntaxNode | undefined): SyntaxNode | undefined {
  let inner = node;
  while (inner?.type === 'parenthesized_expression' && inner.named.length === 1) inner = inner.first;
  return inner;
}

/** By custom, only a class, a constructor function or a component starts with a capital. */
export function isCapitalised(name: string): boolean {
  return /^[A-Z]/.test(name);
}

/** A member's name as the map has it. A computed one keeps its brackets. */
export function keyOf(node: SyntaxNode | undefined): Word | undefined {
  return node?.type === 'string' ? unquoted(node) : node;
}

/** The name in `a.name`, or a bare name. */
export function lastName(node: SyntaxNode | undefined): string {
  const name = node?.type === 'member_expression' ? node.get('property') : node;
  return name?.type.endsWith('identifier') ? name.text : '';
}

/** The `a` of `a.name`, if the node is that. */
export function holderOf(node: SyntaxNode | undefined, name: string): SyntaxNode | undefined {
  return node?.type === 'member_expression' && lastName(node) === name ? node.get('object') : undefined;
}

/** Whether the node is `holder.name`. */
export function isMemberOf(node: SyntaxNode | undefined, holder: string, name: string): boolean {
  const object = holderOf(node, name);
  return object?.type === 'identifier' && object.text === holder;
}

export function argumentsOf(call: SyntaxNode | undefined): SyntaxNode[] {
  return call?.get('arguments')?.named ?? [];
}

/** The module that `require('a')` or `import('a')` names. */
export function specifierOf(call: SyntaxNode | undefined): string | undefined {
  const loader = call?.type === 'call_expression' ? call.get('function') : undefined;
  const isLoader = loader?.type === 'import' || (loader?.type === 'identifier' && loader.text === 'require');
  const [specifier] = isLoader ? argumentsOf(call) : [];
  return specifier?.type.endsWith('string') && !specifier.has('template_substitution')
    ? unquoted(specifier).text
    : undefined;
}
