/** Lays out the whole graph. An open folder is drawn by itself, then stands as one large box among its siblings. */
import { memoizeWeakly } from '../../../base/collections.js';
import { dominantChild } from '../../overview.js';
import { descend, type TreeNode } from '../../tree.js';
import type { Scene } from '../scene.js';
import { cardSize, frameTitleWidth } from './cards.js';
import type { Drawing, Placement, Route, Size } from './layers.js';
import { drawFolder, moved } from './shelves.js';
import { structureOf } from './structure.js';

const FRAME_PADDING = 20;
const FRAME_TITLE = 46;

export interface Layout extends Size {
  /** Parents first. The root has none. */
  boxes: Map<TreeNode, Placement>;
  routes: Route[];
  /** How many links join the boxes, drawn or not. */
  linkCount: number;
}

/** A folder's last drawing, which holds for as long as its children keep their sizes. */
const drawingsOf = memoizeWeakly((_: Scene) => new Map<TreeNode, { key: string; drawing: Drawing }>());

function drawingOf(scene: Scene, folder: TreeNode, sizes: ReadonlyMap<TreeNode, Size>): Drawing {
  const key = JSON.stringify([...sizes.values()]);
  const known = drawingsOf(scene).get(folder);
  if (known?.key === key) return known.drawing;
  const mixtures = folder.children.filter((child) => child.kind === 'group');
  const options = { centre: dominantChild(folder, scene.graph), mixtures, isolatedCycle: scene.flat };
  const drawing = drawFolder(sizes, structureOf(scene.linksIn.get(folder) ?? [], options));
  drawingsOf(scene).set(folder, { key, drawing });
  return drawing;
}

export function layOut(scene: Scene, open: ReadonlySet<TreeNode>): Layout {
  const folders = descend(scene.root, (node) => open.has(node)).filter((node) => open.has(node));
  const drawings = new Map<TreeNode, Drawing>();
  const sizeOf = (node: TreeNode): Size => {
    const inner = drawings.get(node);
    if (!inner) return cardSize(node, scene);
    const width = Math.max(inner.width, frameTitleWidth(node)) + 2 * FRAME_PADDING;
    return { width, height: inner.height + FRAME_TITLE + FRAME_PADDING };
  };
  for (const folder of folders.toReversed())
    drawings.set(folder, drawingOf(scene, folder, new Map(folder.children.map((child) => [child, sizeOf(child)]))));

  const { width, height } = drawings.get(scene.root) as Drawing;
  const layout: Layout = { width, height, boxes: new Map(), routes: [], linkCount: 0 };
  for (const folder of folders) {
    const [inner, frame] = [drawings.get(folder) as Drawing, layout.boxes.get(folder)];
    const { boxes, routes } = frame
      ? moved(inner, { x: frame.x + (frame.width - inner.width) / 2, y: frame.y + FRAME_TITLE })
      : inner;
    for (const box of boxes) layout.boxes.set(box.node, box);
    layout.routes.push(...routes);
    layout.linkCount += scene.linksIn.get(folder)?.length ?? 0;
  }
  return layout;
}
