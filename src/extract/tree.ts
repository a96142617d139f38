import { SyntaxNode } from '../languages/code/node.js';
import type { ParsedFile } from '../languages/language.js';

export interface CopiedTree {
  root: SyntaxNode;
  /** Keywords and comments, whose words refer to nothing. */
  inert: SyntaxNode[];
}

/**
 * Copies the parser's tree in one walk of a cursor, which is far cheaper than asking its nodes one by one. `shift` is where
 * the parsed text would start in `text`.
 */
export function copyTree({ root, text }: Pick<ParsedFile, 'root' | 'text'>, shift: number = 0): CopiedTree {
  const { types, fields } = root.tree.language;
  const namedTypes = new Map<number, boolean>();
  const cursor = root.walk();
  const inert: SyntaxNode[] = [];
  const copyCurrent = (parent?: SyntaxNode): SyntaxNode => {
    const typeId = cursor.nodeTypeId;
    if (!namedTypes.has(typeId)) namedTypes.set(typeId, cursor.nodeIsNamed);
    const isNamed = namedTypes.get(typeId) as boolean;
    const field = fields[cursor.currentFieldId] ?? undefined;
    return new SyntaxNode(
      text,
      types[typeId] ?? 'ERROR',
      isNamed,
      field,
      cursor.startIndex + shift,
      cursor.endIndex + shift,
      parent,
    );
  };
  try {
    const top = copyCurrent();
    let parent: SyntaxNode | undefined = cursor.gotoFirstChild() ? top : undefined;
    while (parent) {
      const node: SyntaxNode = copyCurrent(parent);
      const isComment = node.isNamed && node.type.endsWith('comment');
      // In a part that did not parse, a name may have been taken for a keyword.
      const isKeyword = !node.isNamed && parent.type !== 'ERROR' && /^[#@]?\w/.test(node.type);
      if (isComment || isKeyword) inert.push(node);
      if (!isComment) parent.children.push(node);
      if (!isComment && node.isNamed && cursor.gotoFirstChild()) parent = node;
      else while (parent && !cursor.gotoNextSibling()) parent = cursor.gotoParent() ? parent.parent : undefined;
    }
    return { root: top, inert };
  } finally {
    cursor.delete();
  }
}
