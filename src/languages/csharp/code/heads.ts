/** What stands before a declaration's body: attributes, modifiers and parameters. */
import type { ExpressionId, Modifier } from '../../../model/code.js';
import { type ClassParameter, modifiersFor } from '../../code/classes.js';
import type { SyntaxNode } from '../../code/node.js';
import type { CodeReader } from '../../code/reader.js';
import { readDeclaredType, wordIn } from './types.js';

const MODIFIERS = {
  static: 'static',
  const: 'static',
  abstract: 'abstract',
  override: 'override',
  partial: 'partial',
  private: 'private',
  public: 'public',
} as const;

export function keywordsOf(node: SyntaxNode | undefined): string[] {
  return node?.ofType('modifier').map(({ text }) => text) ?? [];
}

export function modifiersOf(node: SyntaxNode): Modifier[] {
  const keywords = keywordsOf(node);
  // Subclasses see what is `private protected`.
  return modifiersFor(
    keywords.filter((each) => each !== 'private' || !keywords.includes('protected')),
    MODIFIERS,
  );
}

export function readAttributes(node: SyntaxNode, read: CodeReader): ExpressionId[] | undefined {
  read.dismiss(...node.ofType('modifier'));
  const written = node.ofType('attribute_list').flatMap((list) => list.ofType('attribute'));
  return written.length > 0 ? read.visitAll(written) : undefined;
}

/** What follows the `=` of a parameter or a variable. */
export function initialiserOf(node: SyntaxNode): SyntaxNode | undefined {
  return node.has('=') ? node.last : undefined;
}

/** The grammar leaves the parts of a `params` parameter directly in the list. */
export function readParameterList(list: SyntaxNode | undefined, read: CodeReader): ClassParameter[] {
  if (!list) return [];
  if (list.type === 'implicit_parameter') return [{ name: wordIn(list), details: {} }];
  read.visitAll(list.ofType('attribute_list'));
  return [...list.ofType('parameter'), ...(list.get('name') ? [list] : [])].map((node) => {
    const annotations = node === list ? undefined : readAttributes(node, read);
    const type = readDeclaredType(node.get('type'), read);
    const value = read.optional(initialiserOf(node));
    const modifiers = [
      node === list && 'variadic',
      value !== undefined && 'optional',
      keywordsOf(node).includes('this') && 'receiver',
    ] as const;
    return { name: wordIn(node.get('name')), details: { annotations, type, value, modifiers } };
  });
}

export function readParameters(list: SyntaxNode | undefined, read: CodeReader): void {
  for (const { name, details } of readParameterList(list, read)) read.declare('parameter', name, details);
}
