/** The data that the page was written with, and what follows from it. */
import { appendTo, memoizeWeakly, sumOf } from '../../base/collections.js';
import { isTest, type ViewData, type ViewFile } from '../data.js';
import { buildTree, type Tree, type TreeNode } from '../tree.js';

export const data: ViewData = JSON.parse(document.getElementById('data')?.textContent ?? '');
export const { files } = data;

export function fileAt(file: number): ViewFile {
  return files[file] as ViewFile;
}

const importers = new Map<number, number[]>();
for (const [importer, { upstream }] of files.entries())
  for (const imported of upstream) appendTo(importers, imported, importer);

export function downstreamOf(file: number): number[] {
  return importers.get(file) ?? [];
}

export const cycleOf: ReadonlyMap<number, number> = new Map(
  data.cycles.flatMap((cycle, place) => cycle.files.map((file) => [file, place] as const)),
);

/** Every file, drawn or not. */
export const wholeTree: Tree = buildTree(files, files.keys());

export interface Totals {
  tokens: number;
  mapTokens: number;
  inCycles: number;
  onlyTests: boolean;
}

export const totalsOf: (node: TreeNode) => Totals = memoizeWeakly((node) => ({
  tokens: sumOf(node.files, (file) => fileAt(file).tokens),
  mapTokens: sumOf(node.files, (file) => fileAt(file).mapTokens),
  inCycles: sumOf(node.files, (file) => Number(cycleOf.has(file))),
  onlyTests: node.files.every((file) => isTest(fileAt(file))),
}));

/** A folder is described as an area, or else by its index file. */
export function aboutOf(node: TreeNode): string | undefined {
  return node.kind === 'file' ? fileAt(node.files[0] ?? 0).about : data.folderAbouts[node.id];
}

export function mostImportantFirst(some: readonly number[]): number[] {
  return some.toSorted((left, right) => fileAt(right).rank - fileAt(left).rank);
}

/** The path that a person would call a node by. A group goes by its folder's. */
export function pathOf(node: TreeNode): string {
  return node.kind === 'group' ? node.id.slice(0, node.id.indexOf('//') + 1) : node.id;
}
