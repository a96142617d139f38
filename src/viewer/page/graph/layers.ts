/** Lays out boxes that are linked to each other: importers above what they import. */
import { groupBy } from '../../../base/collections.js';
import type { TreeNode } from '../../tree.js';
import type { Rectangle } from '../dom.js';
import { clamp } from '../numbers.js';
import { type Ends, rowsOf } from './rows.js';
import { type Slot, spread } from './spread.js';
import type { StructuralLink } from './structure.js';

export type Size = Pick<Rectangle, 'width' | 'height'>;
export type Point = Pick<Rectangle, 'x' | 'y'>;

export interface Placement extends Rectangle {
  node: TreeNode;
  /** From 0 in the top layer to 1 in the bottom one. Absent for a box with no links. */
  layer?: number;
}

export interface Route {
  link: StructuralLink<TreeNode>;
  /** From the importer. The line is upright at each. */
  points: Point[];
}

export interface Drawing extends Size {
  boxes: Placement[];
  routes: Route[];
}

export const BOX_GAP = 22;
const LANE_WIDTH = 12;
/** Rows stand further apart where links run a long way across between them. */
const ROW_GAP = { least: 40, most: 66, perWidth: 1 / 9 };
const PORT_MARGIN = 16;

interface Stop extends Slot {
  row: number;
  neighbours: Stop[];
}

function endsOf({ from, to, upward }: StructuralLink<TreeNode>): Ends<TreeNode> {
  return upward ? { upper: to, lower: from } : { upper: from, lower: to };
}

/** Where each link meets its box: near to where it is heading, and apart from the others on that side. */
function portsOf(sides: readonly (readonly Stop[])[]): Map<readonly Stop[], number> {
  const ports = new Map<readonly Stop[], number>();
  for (const [box, paths] of groupBy(sides, (path) => path[0] as Stop)) {
    const reach = (box.width - BOX_GAP) / 2 - PORT_MARGIN;
    const step = Math.min(LANE_WIDTH + 2, (2 * reach) / paths.length);
    paths.sort((left, right) => (left[1]?.x ?? 0) - (right[1]?.x ?? 0));
    let least = box.x - reach;
    for (const [place, path] of paths.entries()) {
      const port = clamp((box.x + (path[1]?.x ?? 0)) / 2, least, box.x + reach - step * (paths.length - 1 - place));
      ports.set(path, port);
      least = port + step;
    }
  }
  return ports;
}

function gapAbove(row: readonly Stop[]): number {
  const runs = row.flatMap((stop) =>
    stop.neighbours.map((other) => (other.row < stop.row ? Math.abs(other.x - stop.x) : 0)),
  );
  return clamp(Math.max(...runs) * ROW_GAP.perWidth, ROW_GAP.least, ROW_GAP.most);
}

export function drawLayers(sizes: ReadonlyMap<TreeNode, Size>, links: readonly StructuralLink<TreeNode>[]): Drawing {
  const widthOf = (node: TreeNode): number => (sizes.get(node)?.width ?? 0) + BOX_GAP;
  const { rowOf, xOf, passes } = rowsOf([...sizes.keys()], links.map(endsOf), widthOf);
  const stopAt = (row: number, x: number, width: number): Stop => ({ row, x, width, neighbours: [] });
  const stops = new Map(
    [...sizes.keys()].map((node) => [node, stopAt(rowOf.get(node) ?? 0, xOf.get(node) ?? 0, widthOf(node))]),
  );
  const paths = links.map(endsOf).map(({ upper, lower }, place) => {
    const first = stops.get(upper) as Stop;
    const lanes = (passes[place] ?? []).map((x, step) => stopAt(first.row + 1 + step, x, LANE_WIDTH));
    return [first, ...lanes, stops.get(lower) as Stop];
  });
  for (const path of paths)
    for (const [step, stop] of path.entries())
      stop.neighbours.push(...[step - 1, step + 1].flatMap((at) => path[at] ?? []));

  const all = [...new Set(paths.flat())].sort((left, right) => left.row - right.row || left.x - right.x);
  const rows = [...groupBy(all, (stop) => stop.row).values()];
  spread(rows);
  const left = Math.min(...all.map(({ x, width }) => x - width / 2)) + BOX_GAP / 2;
  for (const stop of all) stop.x -= left;

  let bottom = 0;
  const bands = rows.map((members, row) => {
    const top = row === 0 ? 0 : bottom + gapAbove(members);
    bottom = top + Math.max(...[...sizes].map(([node, { height }]) => (rowOf.get(node) === row ? height : 0)));
    return { top, bottom };
  });
  const bandOf = (stop: Stop): { top: number; bottom: number } => bands[stop.row] ?? { top: 0, bottom: 0 };
  const boxes = new Map(
    [...sizes].map(([node, size]): [Stop, Placement] => {
      const stop = stops.get(node) as Stop;
      const y = (bandOf(stop).top + bandOf(stop).bottom - size.height) / 2;
      return [stop, { node, ...size, x: stop.x - size.width / 2, y, layer: stop.row / (rows.length - 1) }];
    }),
  );

  const reversed = paths.map((path) => path.toReversed());
  const [exits, entries] = [portsOf(paths), portsOf(reversed)];
  const routes = links.map((link, place) => {
    const path = paths[place] ?? [];
    const points = path.flatMap((stop, step) => {
      const [band, box] = [bandOf(stop), boxes.get(stop)];
      if (!box) return [band.top, band.bottom].map((y) => ({ x: stop.x, y }));
      if (step === 0) return [box.y + box.height, band.bottom].map((y) => ({ x: exits.get(path) ?? 0, y }));
      return [band.top, box.y].map((y) => ({ x: entries.get(reversed[place] ?? []) ?? 0, y }));
    });
    return { link, points: link.upward ? points.reverse() : points };
  });
  const width = Math.max(...all.map((stop) => stop.x + stop.width / 2)) - BOX_GAP / 2;
  return { width, height: bottom, boxes: [...boxes.values()], routes };
}
