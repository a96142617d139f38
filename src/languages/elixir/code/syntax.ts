/** The parts of the few node types from which Elixir builds everything. */
import type { SyntaxNode } from '../../code/node.js';
import type { Word } from '../../code/writer.js';

export function argumentsOf(call: SyntaxNode | undefined): SyntaxNode[] {
  return call?.child('arguments')?.named ?? [];
}

export function operatorOf(node: SyntaxNode | undefined): string | undefined {
  return node?.get('operator')?.text;
}

/** The name of a call that has no module before it. */
export function keywordOf(node: SyntaxNode | undefined): string {
  const target = node?.type === 'call' ? node.get('target') : undefined;
  return target?.type === 'identifier' ? target.text : '';
}

/** Of `:name` or `name:`. */
export function atomName(node: SyntaxNode | undefined): Word | undefined {
  if (node?.type === 'atom') return { text: node.text.slice(1), start: node.start + 1 };
  return node?.type === 'keyword' ? { text: node.text.replace(/:\s*$/, ''), start: node.start } : undefined;
}

export function optionOf(call: SyntaxNode, name: string): SyntaxNode | undefined {
  const pairs = call.child('arguments')?.child('keywords')?.named;
  return pairs?.find((pair) => atomName(pair.get('key'))?.text === name)?.get('value');
}

export function isModuleName(node: SyntaxNode | undefined): boolean {
  return (
    node?.type === 'alias' ||
    node?.text === '__MODULE__' ||
    (node?.type === 'dot' && node.get('right')?.type === 'alias')
  );
}
