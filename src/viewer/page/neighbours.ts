import { type BoxLink, heaviestFirst, sumLinks } from '../links.js';
import type { TreeNode } from '../tree.js';
import type { Scene } from './scene.js';

export interface Neighbours {
  upstream: BoxLink<TreeNode>[];
  downstream: BoxLink<TreeNode>[];
}

/** The imports that leave a node and those that enter it, heaviest first. `boxOf` says what stands for another file. */
export function neighboursOf(
  scene: Scene,
  node: TreeNode,
  boxOf: (leaf: TreeNode) => TreeNode | undefined,
): Neighbours {
  const inside = new Set(node.files);
  const endOf = (file: number): TreeNode | undefined => {
    const leaf = scene.leaves.get(file);
    return inside.has(file) ? node : leaf && boxOf(leaf);
  };
  const links = heaviestFirst(
    sumLinks(scene.graph, scene.leaves.keys(), (importer, imported) =>
      inside.has(importer) === inside.has(imported) ? undefined : [endOf(importer), endOf(imported)],
    ),
  );
  return { upstream: links.filter(({ from }) => from === node), downstream: links.filter(({ to }) => to === node) };
}
