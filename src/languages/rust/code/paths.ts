/** Paths such as `crate::shop::Cart::new`, and what `Self`, `self` and `super` stand for in them. */
import {
  type Declaration,
  type DeclarationId,
  type ExpressionId,
  FILE,
  UNKNOWN,
  type Use,
} from '../../../model/code.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import type { Word } from '../../code/writer.js';

/** What `Self` and `Self::Item` are in a trait or an `impl` block. */
export interface ImplTypes {
  self: ExpressionId;
  associated: Map<string, ExpressionId>;
}

export const implTypes: WeakMap<Declaration, ImplTypes> = new WeakMap();

export function holderAround(read: CodeReader): Declaration {
  return read.declaration(read.enclosing('type', 'object', 'extension'));
}

export function selfType(read: CodeReader): ExpressionId {
  return implTypes.get(holderAround(read))?.self ?? read.self();
}

/** A name without the `r#` that lets it be a keyword, or the `$` of `$crate`. */
export function plainWord(node: SyntaxNode | undefined, read: CodeReader): Word | undefined {
  const prefix = node && /^(?:r#|\$(?=crate$))/.exec(node.text)?.[0];
  if (!prefix) return node;
  read.dismiss(node);
  return { text: node.text.slice(prefix.length), start: node.start + prefix.length };
}

export function isScoped({ type }: SyntaxNode): boolean {
  return type === 'scoped_identifier' || type === 'scoped_type_identifier';
}

/** The first may be a type with arguments, as in `Vec::<u8>::new`. */
export function segmentsOf(path: SyntaxNode | undefined): SyntaxNode[] {
  const segments: SyntaxNode[] = [];
  let node = path;
  for (; node && isScoped(node); node = node.get('path')) segments.push(...node.all('name'));
  return [...segments, ...(node ? [node] : [])].reverse();
}

/** The module that a path's leading `self` or `super` words name, if that is in this file. */
export function moduleInFile(
  segments: readonly SyntaxNode[],
  read: CodeReader,
): { module: DeclarationId; rest: readonly SyntaxNode[] } | undefined {
  let module = read.enclosing('module');
  let count = segments[0]?.text === 'self' ? 1 : 0;
  for (; segments[count]?.text === 'super'; count++) {
    if (module === FILE) return undefined;
    module = read.inside(read.declaration(module).parent, () => read.enclosing('module'));
  }
  return count > 0 ? { module, rest: segments.slice(count) } : undefined;
}

function readHead(node: SyntaxNode, use: Use | undefined, read: CodeReader): ExpressionId {
  if (node.children.length > 0 || node.type === 'primitive_type') return read.classOf(read.visit(node));
  if (node.text === 'Self') {
    read.dismiss(node);
    return read.classOf(selfType(read));
  }
  if (node.type !== 'metavariable' || node.text === '$crate') return read.name(plainWord(node, read), use);
  read.dismiss(node);
  return UNKNOWN;
}

/** `use` is that of the last name. Those before it name types or modules, which have a namespace of their own. */
export function readSegments(segments: readonly SyntaxNode[], read: CodeReader, use?: Use): ExpressionId {
  const useOf = (segment: SyntaxNode): Use | undefined => (segment === segments.at(-1) ? use : 'type');
  const [head, ...tail] = segments;
  if (!head) return UNKNOWN;
  const local = tail.length > 0 || use ? moduleInFile(segments, read) : undefined;
  if (local) read.dismiss(...segments.slice(0, segments.length - local.rest.length));
  const start = local ? read.declared(local.module) : readHead(head, useOf(head), read);
  return (local?.rest ?? tail).reduce(
    (of, segment) => read.member(of, plainWord(segment, read), useOf(segment)),
    start,
  );
}

export function readPath(path: SyntaxNode | undefined, read: CodeReader, use?: Use): ExpressionId {
  return readSegments(segmentsOf(path), read, use);
}

/** The name of a macro or an attribute. */
export function readMacroPath(segments: readonly SyntaxNode[], read: CodeReader): ExpressionId {
  const id = readSegments(segments, read);
  const mention = read.mentionIn(id);
  if (mention) mention.isMacro = true;
  return id;
}

/** By convention only types, constants and the cases of enums start with a capital. */
export function isCapitalised({ text }: Word): boolean {
  return /^\p{Lu}/u.test(text);
}
