/** Names, which may be qualified and may have template arguments. */
import { type ExpressionId, FILE, UNKNOWN } from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';

export interface Named {
  id: ExpressionId;
  typeArguments?: ExpressionId[];
}

/** `a::B<T>::f` gives the scopes `a` and `B<T>`, and `f`. */
export function splitQualified(node: SyntaxNode): { scopes: SyntaxNode[]; last: SyntaxNode } {
  const scopes: SyntaxNode[] = [];
  let last = node;
  while (last.type === 'qualified_identifier' && last.last) {
    scopes.push(...last.all('scope'));
    last = last.last;
  }
  return { scopes, last };
}

/** The name alone, spelled as the map spells it. */
export function wordOf(node: SyntaxNode): Word {
  if (node.type.startsWith('template_')) return node.get('name') ?? node;
  const text = node.type === 'operator_cast' ? (node.text.split('(')[0] ?? '') : node.text;
  return { text: text.replace(/\s+(?=\W)|(?<=\W)\s+/g, '').trim(), start: node.start };
}

function readSegment(segment: SyntaxNode, owner: ExpressionId | undefined, read: CodeReader): Named {
  const node = segment.type === 'dependent_name' ? (segment.last ?? segment) : segment;
  if (node.type === 'decltype') return { id: read.classOf(read.visit(node)) };
  const typeArguments = node.get('arguments') && read.visitAll(node.get('arguments')?.named);
  return { id: owner === undefined ? read.name(wordOf(node)) : read.member(owner, wordOf(node)), typeArguments };
}

/** The type or namespace that qualifiers name. */
export function readScopes(
  scopes: readonly SyntaxNode[],
  read: CodeReader,
  start?: ExpressionId,
): ExpressionId | undefined {
  return scopes.reduce((owner, scope) => {
    const { id, typeArguments } = readSegment(scope, owner, read);
    return typeArguments ? read.classOf(read.instance(id, typeArguments)) : read.use(id, 'type');
  }, start);
}

/** With `object`, it is a member of that, unless it is qualified. */
export function readNamed(node: SyntaxNode | undefined, read: CodeReader, object?: ExpressionId): Named {
  if (!node) return { id: UNKNOWN };
  const { scopes, last } = splitQualified(node);
  const isGlobal = node.children[0]?.type === '::';
  return readSegment(last, readScopes(scopes, read, isGlobal ? read.declared(FILE) : undefined) ?? object, read);
}

export function readNamedType(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  const { id, typeArguments } = readNamed(node, read);
  return read.instance(id, typeArguments);
}

/** The grammar has one node for a qualified type and a qualified value. */
export function readType(node: SyntaxNode | undefined, read: CodeReader): ExpressionId {
  return node?.type === 'qualified_identifier' ? readNamedType(node, read) : read.visit(node);
}
