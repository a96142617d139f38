/** The part of the graph that a diagram for docs shows. */
import type { Index } from '../model/repository.js';
import { along, reach } from '../query/walk.js';
import type { GraphFile } from './data.js';
import { type BoxLink, sumLinks } from './links.js';
import { dominantFolders } from './overview.js';
import { buildTree, descend, lineage, type Tree, type TreeNode } from './tree.js';

export interface DiagramOptions {
  /** A file's path, or a folder's with a final `/`. */
  focus?: string;
  /** Levels of folders to show; around a file, steps along its imports. */
  depth?: number;
}

export interface DiagramBox {
  /** Made by us, so it needs no quoting. */
  key: string;
  path: string;
  /** Absent for a file. */
  fileCount?: number;
  focused: boolean;
}

export interface Diagram {
  boxes: DiagramBox[];
  links: BoxLink<DiagramBox>[];
}

function nodesAroundFile(index: Index, tree: Tree, path: string, steps: number): TreeNode[] {
  const imported = reach([path], along(index, 'upstream'), steps);
  const importers = reach([path], along(index, 'downstream'), steps);
  return [...tree.leaves.values()].filter(({ id }) => imported.has(id) || importers.has(id));
}

/** The folder is open to `depth` levels. What lies outside it stays as closed as it can. */
function nodesAroundFolder(files: readonly GraphFile[], tree: Tree, folder: TreeNode, depth?: number): TreeNode[] {
  const above = lineage(folder);
  const within =
    depth === undefined
      ? dominantFolders(folder, files)
      : descend(folder, (node) => lineage(node).length < above.length + depth - 1);
  const open = new Set([...above, ...within].filter((node) => node.kind !== 'file'));
  return descend(tree.root, (node) => open.has(node)).filter((node) => !open.has(node));
}

export function diagramOf(index: Index, files: readonly GraphFile[], { focus, depth }: DiagramOptions): Diagram {
  const isFocused = (path: string): boolean =>
    focus !== undefined && (focus.endsWith('/') ? path.startsWith(focus) : path === focus);
  const drawn = [...files.keys()].filter((file) => files[file]?.drawn || files[file]?.path === focus);
  const hasFocus = focus === undefined || drawn.some((file) => isFocused(files[file]?.path ?? ''));
  const tree = buildTree(files, hasFocus ? drawn : []);
  const centre = tree.nodes.get(focus ?? '') ?? tree.root;
  const nodes =
    centre.kind === 'file'
      ? nodesAroundFile(index, tree, centre.id, depth ?? 1)
      : nodesAroundFolder(files, tree, centre, depth);

  const boxOf = new Map<number, DiagramBox>();
  const boxes = nodes.map(({ id, kind, files: held }, place) => {
    const fileCount = kind === 'file' ? undefined : held.length;
    const box: DiagramBox = { key: `n${place}`, path: id, fileCount, focused: isFocused(id) };
    for (const file of held) boxOf.set(file, box);
    return box;
  });
  const links = sumLinks(files, boxOf.keys(), (importer, imported) => [boxOf.get(importer), boxOf.get(imported)]);
  if (!focus?.endsWith('/')) return { boxes, links };
  const touching = links.filter(({ from, to }) => from.focused || to.focused);
  const linked = new Set(touching.flatMap(({ from, to }) => [from, to]));
  return { boxes: boxes.filter((box) => box.focused || linked.has(box)), links: touching };
}
