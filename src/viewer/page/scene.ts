/** Which files the graph holds under the reader's filters, and which of its folders are open. */
import { groupBy, memoize, memoizeWeakly } from '../../base/collections.js';
import { type GraphFile, isTest } from '../data.js';
import { type BoxLink, sumLinks } from '../links.js';
import { dominantFolders, foldersAroundWorkspaces } from '../overview.js';
import { buildTree, lineage, type Tree, type TreeNode } from '../tree.js';
import { groupCrowds, MOST_CHILDREN } from './groups.js';
import { data, fileAt, files, wholeTree } from './repository.js';
import type { State } from './state.js';

export interface Scene extends Tree {
  /** With only the imports that count here. */
  graph: readonly GraphFile[];
  /** The links between each node's children. */
  linksIn: ReadonlyMap<TreeNode | undefined, BoxLink<TreeNode>[]>;
  /** A small cycle: its files stand side by side, without their folders. */
  flat: boolean;
}

const lineageOf = memoizeWeakly(lineage);

/** The two children of the nearest folder that holds both nodes. */
export function siblingsAbove(left: TreeNode, right: TreeNode): [TreeNode | undefined, TreeNode | undefined] {
  const [lefts, rights] = [lineageOf(left), lineageOf(right)];
  const level = lefts.findIndex((node, place) => node !== rights[place]);
  return [lefts[level], rights[level]];
}

function flatten({ root, leaves }: Tree): Tree {
  root.children = [...leaves.values()];
  for (const leaf of root.children) leaf.parent = root;
  return { root, leaves, nodes: new Map([root, ...root.children].map((node) => [node.id, node])) };
}

function makeScene(graph: readonly GraphFile[], shown: readonly number[], flat: boolean): Scene {
  const tree = flat ? flatten(buildTree(graph, shown)) : buildTree(graph, shown);
  if (!flat) groupCrowds(tree);
  const links = sumLinks(graph, shown, (importer, imported) => {
    const [from, to] = [tree.leaves.get(importer), tree.leaves.get(imported)];
    return from && to && siblingsAbove(from, to);
  });
  return { ...tree, graph, flat, linksIn: groupBy(links, (link) => link.from.parent) };
}

const cycleScene = memoize((cycle: number): Scene => {
  const members = data.cycles[cycle]?.files ?? [];
  const graph = files.map(({ path, role, rank, cyclic }) => ({
    path,
    role,
    rank,
    cyclic,
    upstream: cyclic,
    drawn: true,
  }));
  return makeScene(graph, members, members.length <= MOST_CHILDREN);
});

export function filesShown(withTests: boolean): number[] {
  return [...files.entries()].filter(([, file]) => withTests || !isTest(file)).map(([place]) => place);
}

/** By their places in the data. */
export function cyclesShown({ tests }: State): number[] {
  return data.cycles.flatMap((cycle, place) => (tests || !cycle.files.map(fileAt).every(isTest) ? place : []));
}

const fullScene = memoize((withTests: boolean): Scene => {
  return makeScene(
    files,
    filesShown(withTests).filter((file) => files[file]?.drawn),
    false,
  );
});

export function sceneOf({ cycle, tests }: State): Scene {
  return typeof cycle === 'number' ? cycleScene(cycle) : fullScene(tests);
}

/** A file that the graph does not draw, such as a document, can still be selected. */
export function selectionOf(state: State): TreeNode | undefined {
  return sceneOf(state).nodes.get(state.selected ?? '') ?? wholeTree.nodes.get(state.selected ?? '');
}

/** The root, the folders that the reader opened, and those around the selection. */
export function openNodes(state: State): Set<TreeNode> {
  const scene = sceneOf(state);
  const { root, nodes, graph } = scene;
  const chosen =
    state.open?.flatMap((id) => nodes.get(id) ?? []) ??
    foldersAroundWorkspaces(scene, data.workspaces) ??
    dominantFolders(root, graph);
  const around = nodes.get(state.selected ?? '')?.parent;
  return new Set([root, ...chosen, ...(around ? lineage(around) : [])].filter((node) => node.kind !== 'file'));
}
