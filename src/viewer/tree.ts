/** Files as a tree of folders. Runs in the page too. */
import { folderOf, nameOf } from '../base/paths.js';

const LONGEST_LABEL = 26;

export interface TreeNode {
  /** A file's path, or a folder's path with a final `/`. A group's has `//` in it, which no path has. */
  id: string;
  kind: 'file' | 'folder' | 'group';
  label: string;
  parent?: TreeNode;
  children: TreeNode[];
  /** Every file at or under it. */
  files: number[];
}

export interface Tree {
  root: TreeNode;
  /** By id. A folder that only wraps another gives the inner one. */
  nodes: Map<string, TreeNode>;
  leaves: Map<number, TreeNode>;
}

export function folderId(folder: string): string {
  return `${folder || '.'}/`;
}

/** The node and all under it, parents first. `enters` may keep the walk out of a node's children. */
export function descend(node: TreeNode, enters: (node: TreeNode) => boolean = () => true): TreeNode[] {
  const found = [node];
  for (const each of found) if (enters(each)) for (const child of each.children) found.push(child);
  return found;
}

/** From the root down to the node. */
export function lineage(node: TreeNode): TreeNode[] {
  const line: TreeNode[] = [];
  for (let each: TreeNode | undefined = node; each; each = each.parent) line.push(each);
  return line.reverse();
}

function shortened(label: string): string {
  const [first, ...rest] = label.slice(0, -1).split('/');
  return label.length > LONGEST_LABEL && rest.length > 1 ? `${first}/…/${rest.at(-1)}/` : label;
}

/** Makes one node of `main/java/com/shop/`, since the outer folders have nothing of their own to show. */
function mergeWrappers({ root, nodes }: Tree): void {
  const pending = [root];
  for (const node of pending) {
    for (let [only] = node.children; node.children.length === 1 && only?.kind === 'folder'; [only] = node.children) {
      node.label = node.id === folderId('') ? only.label : shortened(node.label + only.label);
      node.id = only.id;
      node.children = only.children;
      nodes.set(only.id, node);
    }
    for (const child of node.children) {
      child.parent = node;
      pending.push(child);
    }
  }
}

export function buildTree(files: readonly { path: string }[], shown: Iterable<number>): Tree {
  const root: TreeNode = { id: folderId(''), kind: 'folder', label: folderId(''), children: [], files: [] };
  const tree: Tree = { root, nodes: new Map([[root.id, root]]), leaves: new Map() };
  const add = (id: string, kind: TreeNode['kind'], label: string): TreeNode => {
    const node: TreeNode = { id, kind, label, children: [], files: [] };
    tree.nodes.set(id, node);
    return node;
  };
  for (const file of shown) {
    let path = files[file]?.path ?? '';
    const leaf = add(path, 'file', nameOf(path));
    tree.leaves.set(file, leaf);
    for (let node = leaf; node !== root && !node.parent; ) {
      path = folderOf(path);
      node.parent = tree.nodes.get(folderId(path)) ?? add(folderId(path), 'folder', `${nameOf(path)}/`);
      node.parent.children.push(node);
      node = node.parent;
    }
    for (const node of lineage(leaf)) node.files.push(file);
  }
  mergeWrappers(tree);
  return tree;
}
