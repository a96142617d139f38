import type { Node } from 'web-tree-sitter';
import type { ParsedFile } from '../language.js';

/** Whether a node lies in one of the given types. Walks down once, where each `node.parent` would. */
export function liesWithin(node: Node, types: readonly string[], file: ParsedFile): boolean {
  let outer = file.root.childWithDescendant(node);
  for (; outer && outer.id !== node.id; outer = outer.childWithDescendant(node)) {
    if (types.includes(outer.type)) return true;
  }
  return false;
}
