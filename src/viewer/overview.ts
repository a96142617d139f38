/** Which parts of a tree matter most. Runs in the page too. */
import { sumOf } from '../base/collections.js';
import type { GraphFile } from './data.js';
import { lineage, type Tree, type TreeNode } from './tree.js';

/** A folder with this many of its parent's source files is what the parent is about. */
const DOMINANT_SHARE = 0.7;
const MOST_OPENED_UNASKED = 45;

export function rankOf(node: TreeNode, files: readonly GraphFile[]): number {
  return sumOf(node.files, (file) => files[file]?.rank ?? 0);
}

export function byRank(nodes: readonly TreeNode[], files: readonly GraphFile[]): TreeNode[] {
  const ranked = nodes.map((node) => ({ node, rank: rankOf(node, files) }));
  return ranked.sort((left, right) => right.rank - left.rank).map(({ node }) => node);
}

export function dominantChild(node: TreeNode, files: readonly GraphFile[]): TreeNode | undefined {
  const sourcesIn = (each: TreeNode): number => sumOf(each.files, (file) => Number(files[file]?.role === 'source'));
  const least = Math.max(1, DOMINANT_SHARE * sourcesIn(node));
  return node.children.find((child) => child.kind === 'folder' && sourcesIn(child) >= least);
}

/** The folders to open along with `start`: a closed `src/` that holds nearly everything tells the reader nothing. */
export function dominantFolders(start: TreeNode, files: readonly GraphFile[]): TreeNode[] {
  const opened: TreeNode[] = [];
  let count = start.children.length;
  for (let node = dominantChild(start, files); node; node = dominantChild(node, files)) {
    count += node.children.length;
    if (count > MOST_OPENED_UNASKED) break;
    opened.push(node);
  }
  return opened;
}

/** The folders to open so that each workspace of a monorepo has a box, as far as there is room. Nothing elsewhere. */
export function foldersAroundWorkspaces({ root, nodes }: Tree, workspaces: readonly string[]): TreeNode[] | undefined {
  const boxes = new Set(workspaces.flatMap((id) => nodes.get(id) ?? []));
  boxes.delete(root);
  const outermost = [...boxes].filter((box) => !lineage(box).some((above) => above !== box && boxes.has(above)));
  const around = new Set(outermost.flatMap((box) => lineage(box).slice(1, -1)));
  if (outermost.length < 2 || around.size === 0) return undefined;
  let count = root.children.length;
  return [...around].filter(({ children }) => {
    count += children.length;
    return count <= MOST_OPENED_UNASKED;
  });
}
