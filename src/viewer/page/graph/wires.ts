/** The arrows of the graph. Each points from an importer at what it imports. */
import { formatCount, plural } from '../../../base/text.js';
import type { BoxLink } from '../../links.js';
import type { TreeNode } from '../../tree.js';
import { type Rectangle, svgElement } from '../dom.js';
import { clamp } from '../numbers.js';
import type { Point, Route } from './layers.js';

const LEAST_BEND = 26;
const LABEL = { width: 25, height: 13 };

function thicknessOf(weight: number): number {
  return Math.min(7, 1.1 + 0.3 * Math.log2(weight) ** 1.25);
}

/** `heading` is 1 for an arrow that ends downwards, and -1 for one that ends upwards. */
function wire(
  link: BoxLink<TreeNode>,
  kind: string,
  end: Point,
  heading: number,
  course: (neck: Point) => string,
): SVGElement {
  const thickness = thicknessOf(link.weight);
  const half = 3 + thickness * 0.7;
  const neck = { x: end.x, y: end.y - heading * (5 + thickness) };
  return svgElement(
    'g',
    { class: `wire ${kind}` },
    svgElement('title', {}, `${link.from.label} → ${link.to.label}: ${plural(link.weight, 'import')}`),
    svgElement('path', { class: 'line', d: course(neck), 'stroke-width': thickness }),
    svgElement('path', { class: 'head', d: `M${end.x} ${end.y}L${neck.x - half} ${neck.y}h${2 * half}z` }),
  );
}

/** Along the lanes that the layout kept free for it. */
export function routedWire(link: BoxLink<TreeNode>, kind: string, points: readonly Point[]): SVGElement {
  const [start, end] = [points[0] as Point, points.at(-1) as Point];
  const heading = Math.sign(end.y - start.y);
  return wire(link, kind, end, heading, (neck) => {
    const course = [...points.filter(({ y }) => (neck.y - y) * heading > 0), neck];
    const steps = course.map(({ x, y }, step) => {
      const before = course[step - 1];
      const middle = (y + (before?.y ?? 0)) / 2;
      return before ? `C${before.x} ${middle} ${x} ${middle} ${x} ${y}` : `M${x} ${y}`;
    });
    return steps.join('');
  });
}

/** Each weight stands between two rows, where no box covers it. A lighter link's gives way when there is no room. */
export function weightLabels(routes: readonly Route[]): SVGElement[] {
  const taken: Point[] = [];
  const isFree = ({ x, y }: Point): boolean =>
    taken.every((other) => Math.abs(other.x - x) > LABEL.width || Math.abs(other.y - y) > LABEL.height);
  const weighty = routes.filter(({ link }) => link.weight > 1);
  weighty.sort((left, right) => right.link.weight - left.link.weight);
  return weighty.flatMap(({ link, points }) => {
    const gaps = points.flatMap((from, step) => {
      const to = points[step + 1];
      return to && step % 2 === 1 ? { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 } : [];
    });
    const place = gaps.find(isFree);
    if (!place) return [];
    taken.push(place);
    return svgElement('text', { class: 'weight', ...place }, formatCount(link.weight));
  });
}

/** Straight from box to box. `lean` keeps the two arrows of a mutual import apart. */
export function directWire(
  link: BoxLink<TreeNode>,
  kind: string,
  from: Rectangle,
  to: Rectangle,
  lean: number,
): SVGElement {
  const centre = ({ x, width }: Rectangle): number => x + width / 2;
  const port = (box: Rectangle, other: Rectangle): number =>
    centre(box) + lean + clamp((centre(other) - centre(box)) / 10, -box.width / 2 + 18, box.width / 2 - 18);
  const isBelow = to.y >= from.y + from.height;
  const isAbove = to.y + to.height <= from.y;
  // Between neighbours in one row the arrow makes an arch: under them or over them, by its lean.
  const leaving = isBelow || (!isAbove && lean > 0) ? 1 : -1;
  const heading = isBelow || isAbove ? leaving : -leaving;
  const start = { x: port(from, to), y: leaving > 0 ? from.y + from.height : from.y };
  const end = { x: port(to, from), y: heading > 0 ? to.y : to.y + to.height };
  const bend = Math.max(LEAST_BEND, Math.abs(end.y - start.y) / 2);
  return wire(link, kind, end, heading, ({ x, y }) => {
    return `M${start.x} ${start.y}C${start.x} ${start.y + leaving * bend} ${x} ${y - heading * bend} ${x} ${y}`;
  });
}
