/** Asks dagre which layer each box belongs in, and in what order boxes and passing links cross least. */
import { Graph, layout } from '@dagrejs/dagre';
import { groupBy, sumOf } from '../../../base/collections.js';

export interface Ends<Box> {
  upper: Box;
  lower: Box;
}

export interface Rows<Box> {
  rowOf: Map<Box, number>;
  /** Orders a row. */
  xOf: Map<Box, number>;
  /** For each link, its x in each row that it passes through. */
  passes: number[][];
}

const WIDEST_ROW = 1180;
/** An open folder does not push its neighbours into another row, where the reader would lose them. */
const WIDEST_COUNTED = 300;
/** Orders the links that run side by side to one box, and is too small to take one past a box. */
const NUDGE = 1e-4;

function layersOf<Box>(boxes: readonly Box[], links: readonly Ends<Box>[]): Rows<Box> {
  const graph = new Graph({ multigraph: true }).setGraph({});
  const nameOf = (box: Box): string => `box${boxes.indexOf(box)}`;
  const nodes = new Map(boxes.map((box) => [box, { width: 1, height: 0, x: 0, y: 0 }]));
  const edges = links.map(() => ({ points: [] as { x: number; y: number }[] }));
  for (const [box, node] of nodes) graph.setNode(nameOf(box), node);
  for (const [place, link] of links.entries())
    graph.setEdge(nameOf(link.upper), nameOf(link.lower), edges[place], `link${place}`);
  layout(graph);
  const levels = [...new Set([...nodes.values()].map(({ y }) => y))].sort((left, right) => left - right);
  return {
    rowOf: new Map([...nodes].map(([box, { y }]) => [box, levels.indexOf(y)])),
    xOf: new Map([...nodes].map(([box, { x }]) => [box, x])),
    passes: edges.map(({ points }) => points.slice(1, -1).flatMap(({ x, y }) => (levels.includes(y) ? x : []))),
  };
}

/** `boxes` must be connected. A layer that is too wide is staggered over several rows, in its order. */
export function rowsOf<Box>(
  boxes: readonly Box[],
  links: readonly Ends<Box>[],
  widthOf: (box: Box) => number,
): Rows<Box> {
  const layered = layersOf(boxes, links);
  const layerOf = (box: Box): number => layered.rowOf.get(box) ?? 0;
  const xOf = (box: Box): number => layered.xOf.get(box) ?? 0;
  const inOrder = boxes.toSorted((left, right) => layerOf(left) - layerOf(right) || xOf(left) - xOf(right));
  const rowOf = new Map<Box, number>();
  const layersByRow: number[] = [];
  for (const [layer, members] of groupBy(inOrder, layerOf)) {
    const count = Math.ceil(sumOf(members, (box) => Math.min(widthOf(box), WIDEST_COUNTED)) / WIDEST_ROW);
    for (const [place, box] of members.entries()) rowOf.set(box, layersByRow.length + (place % count));
    layersByRow.push(...Array<number>(count).fill(layer));
  }
  const passes = links.map(({ upper, lower }, place) => {
    const xs = [xOf(upper), ...(layered.passes[place] ?? []), xOf(lower)];
    return layersByRow.slice((rowOf.get(upper) ?? 0) + 1, rowOf.get(lower)).map((layer) => {
      const step = layer - layerOf(upper);
      return (xs[step] ?? 0) + NUDGE * (xs[step === 0 ? 1 : step - 1] ?? 0);
    });
  });
  return { rowOf, xOf: layered.xOf, passes };
}
