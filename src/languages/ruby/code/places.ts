/** What `self` and the local names are at the place that is being read. */
import { type Declaration, type DeclarationId, type ExpressionId, FILE, hasModifier } from '../../../model/code.js';
import { seesVariable } from '../../code/declared.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';

/** A block sees the locals around it. A method and a class do not. */
function isClosed({ kind, name }: Declaration, read: CodeReader, parent: DeclarationId): boolean {
  return kind === 'type' || (kind === 'function' && name !== '' && read.declaration(parent).kind !== 'function');
}

export function isLocalName(name: string, read: CodeReader): boolean {
  return seesVariable(read, name, (scope) => isClosed(scope, read, scope.parent));
}

/** A block in a class's body may run on the class, as a scope does, or on an object, as a callback does. */
export function sideAt(read: CodeReader): 'class' | 'object' | 'either' {
  let isInBlock = false;
  for (let id = read.within; id !== FILE; id = read.declaration(id).parent) {
    const scope = read.declaration(id);
    if (scope.kind === 'type') break;
    if (scope.kind === 'function' && scope.name !== '') return hasModifier(scope, 'static') ? 'class' : 'object';
    isInBlock ||= scope.kind === 'function';
  }
  return isInBlock ? 'either' : 'class';
}

export function isInClass(read: CodeReader): boolean {
  return read.enclosing('type') !== FILE;
}

export function currentSelf(read: CodeReader): ExpressionId {
  const side = sideAt(read);
  if (side === 'object') return read.self();
  return side === 'class' ? read.classOf(read.self()) : read.either([read.self(), read.classOf(read.self())]);
}

/** A method that is named with no receiver. */
export function ownMethod(name: Word | undefined, read: CodeReader): ExpressionId {
  return isInClass(read) ? read.member(currentSelf(read), name) : read.name(name);
}

/** Whether a definition stands in `class << self` or `class_methods do`. */
export function definesForClass(node: SyntaxNode): boolean {
  for (let outer = node.parent; outer && outer.type !== 'class' && outer.type !== 'module'; outer = outer.parent)
    if (outer.type === 'singleton_class' || outer.get('method')?.text === 'class_methods') return true;
  return false;
}

/** The name that a symbol or a plain string spells. */
export function spelledName(node: SyntaxNode | undefined): Word | undefined {
  if (node?.type === 'simple_symbol') return { text: node.text.slice(1), start: node.start + 1 };
  const isQuoted = node?.type === 'string' || node?.type === 'delimited_symbol' || node?.type === 'bare_symbol';
  return isQuoted && node.named.length === 1 ? node.child('string_content') : undefined;
}
