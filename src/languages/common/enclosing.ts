import type { Node } from 'web-tree-sitter';
import type { ParsedFile } from '../language.js';

/** A function is found long before this depth, and the bound keeps many deep nodes from costing depth squared. */
const DEEPEST_SEARCH = 40;

/** Whether a node lies in one of the given types. Walks down once, where each `node.parent` would. */
export function liesWithin(node: Node, types: readonly string[], file: ParsedFile): boolean {
  let outer = file.root.childWithDescendant(node);
  for (let depth = 0; outer && outer.id !== node.id && depth < DEEPEST_SEARCH; depth++) {
    if (types.includes(outer.type)) return true;
    outer = outer.childWithDescendant(node);
  }
  return false;
}
