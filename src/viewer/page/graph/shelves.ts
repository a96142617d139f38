/** Lays out one folder: each set of linked boxes in layers, and those sets and the unlinked boxes on shelves. */
import { groupBy } from '../../../base/collections.js';
import type { TreeNode } from '../../tree.js';
import { BOX_GAP, type Drawing, drawLayers, type Point, type Size } from './layers.js';
import type { StructuralLink } from './structure.js';

/** Width over height: about that of the graph's part of a screen. */
const SHAPE = 1.45;
const SHELF_WIDTHS = [200, 400, 550, 700, 850, 1000, 1200];
const SET_GAP = 36;

export function moved(drawing: Drawing, by: Point): Drawing {
  const move = <Moved extends Point>(point: Moved): Moved => ({ ...point, x: point.x + by.x, y: point.y + by.y });
  const routes = drawing.routes.map(({ link, points }) => ({ link, points: points.map(move) }));
  return { ...drawing, boxes: drawing.boxes.map(move), routes };
}

function merged(parts: readonly Drawing[], size: Size): Drawing {
  return { ...size, boxes: parts.flatMap((part) => part.boxes), routes: parts.flatMap((part) => part.routes) };
}

/** In a line along `axis`, centred across it. */
function lineUp(parts: readonly Drawing[], axis: 'width' | 'height', gap: number): Drawing {
  const across = axis === 'width' ? 'height' : 'width';
  const breadth = Math.max(0, ...parts.map((part) => part[across]));
  let length = -gap;
  const lined = parts.map((part) => {
    const [along, aside] = [length + gap, (breadth - part[across]) / 2];
    length = along + part[axis];
    return moved(part, axis === 'width' ? { x: along, y: aside } : { x: aside, y: along });
  });
  return merged(lined, axis === 'width' ? { width: length, height: breadth } : { width: breadth, height: length });
}

function shelve(parts: readonly Drawing[], room: number, gap: number): Drawing[] {
  const shelves: Drawing[][] = [];
  let used = Infinity;
  for (const part of parts) {
    if (used + part.width > room) {
      shelves.push([]);
      used = 0;
    }
    shelves.at(-1)?.push(part);
    used += part.width + gap;
  }
  return shelves.length === 0
    ? []
    : [
        lineUp(
          shelves.map((shelf) => lineUp(shelf, 'width', gap)),
          'height',
          gap,
        ),
      ];
}

function linkedSets(nodes: readonly TreeNode[], links: readonly StructuralLink<TreeNode>[]): TreeNode[][] {
  const setOf = new Map(nodes.map((node, place) => [node, place]));
  for (const { from, to } of links) {
    const [kept, joined] = [setOf.get(from) ?? 0, setOf.get(to)];
    for (const [node, set] of setOf) if (set === joined) setOf.set(node, kept);
  }
  return [...groupBy(nodes, (node) => setOf.get(node)).values()];
}

export function drawFolder(sizes: ReadonlyMap<TreeNode, Size>, links: readonly StructuralLink<TreeNode>[]): Drawing {
  const drawSet = (set: readonly TreeNode[]): Drawing => {
    const own = [...sizes].filter(([node]) => set.includes(node));
    if (set.length > 1)
      return drawLayers(
        new Map(own),
        links.filter((link) => set.includes(link.from)),
      );
    const [[node, size]] = own as [[TreeNode, Size]];
    return { ...size, boxes: [{ node, ...size, x: 0, y: 0 }], routes: [] };
  };
  const parts = linkedSets([...sizes.keys()], links).map(drawSet);
  parts.sort((left, right) => right.height - left.height);
  const linked = parts.filter((part) => part.routes.length > 0);
  const lone = parts.filter((part) => part.routes.length === 0);
  const widest = Math.max(0, ...parts.map((part) => part.width));
  const choices = [widest, ...SHELF_WIDTHS, ...SHELF_WIDTHS.map((room) => widest + room)].flatMap((room) => [
    lineUp([...shelve(linked, room, SET_GAP), ...shelve(lone, room, BOX_GAP)], 'height', SET_GAP),
    lineUp([...shelve(linked, widest, SET_GAP), ...shelve(lone, room, BOX_GAP)], 'width', SET_GAP),
  ]);
  // Between two that need the same screen, the one with less empty space wins.
  const screenNeeded = ({ width, height }: Size): number => Math.max(width / SHAPE, height) + (width + height) / 100;
  return choices.reduce((best, choice) => (screenNeeded(choice) < screenNeeded(best) ? choice : best));
}
