/** Gathers the children that would crowd a folder into groups, which open like folders. */
import { sumOf } from '../../base/collections.js';
import { formatCount, truncate } from '../../base/text.js';
import { byRank } from '../overview.js';
import { descend, type Tree, type TreeNode } from '../tree.js';
import { data, files, totalsOf } from './repository.js';

/** More boxes than this do not fit a screen with labels that can be read. */
export const MOST_CHILDREN = 28;
/** Grouping a handful would cost a click and save nothing. */
const KEPT_CHILDREN = 22;
const FEWEST_LOOSE_FILES = 3;
/** Files that hold less of a folder's tokens than this are asides to its subfolders. */
const LOOSE_SHARE = 0.12;
const LONGEST_RANGE_END = 14;

const entryPoints = new Set(data.entryPoints);

function addGroup(tree: Tree, parent: TreeNode, key: string, label: string, children: TreeNode[]): void {
  const id = `${parent.id}/${key}`;
  const group: TreeNode = { id, kind: 'group', label, parent, children, files: children.flatMap((each) => each.files) };
  for (const child of children) child.parent = group;
  parent.children = [...parent.children.filter((child) => child.parent === parent), group];
  tree.nodes.set(id, group);
}

function groupLooseFiles(tree: Tree, folder: TreeNode): void {
  const loose = folder.children.filter((child) => child.kind === 'file' && !entryPoints.has(child.files[0] ?? -1));
  const isAside = sumOf(loose, (file) => totalsOf(file).tokens) < LOOSE_SHARE * totalsOf(folder).tokens;
  const isBusy = folder.children.length - loose.length >= FEWEST_LOOSE_FILES;
  if (isAside && isBusy && loose.length >= FEWEST_LOOSE_FILES) addGroup(tree, folder, 'files', 'loose files', loose);
}

function groupTail(tree: Tree, folder: TreeNode): void {
  const kept = new Set(byRank(folder.children, files).slice(0, KEPT_CHILDREN));
  const tail = folder.children.filter((child) => !kept.has(child));
  addGroup(tree, folder, 'more', `${formatCount(tail.length)} more`, tail);
}

function groupByName(tree: Tree, group: TreeNode): void {
  const all = group.children;
  const size = Math.ceil(all.length / Math.min(KEPT_CHILDREN, Math.ceil(all.length / KEPT_CHILDREN)));
  for (let start = 0; start < all.length; start += size) {
    const part = all.slice(start, start + size);
    const ends = [part[0], part.at(-1)].map((end) => truncate(end?.label ?? '', LONGEST_RANGE_END));
    addGroup(tree, group, `${start + 1}`, ends.join(' – '), part);
  }
}

/** Leaves no node with more than `MOST_CHILDREN`. */
export function groupCrowds(tree: Tree): void {
  descend(tree.root, (node) => {
    if (node.kind === 'folder') groupLooseFiles(tree, node);
    if (node.children.length > MOST_CHILDREN) (node.kind === 'folder' ? groupTail : groupByName)(tree, node);
    return true;
  });
}
