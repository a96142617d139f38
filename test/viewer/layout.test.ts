import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawFolder } from '../../src/viewer/page/graph/shelves.js';
import { structureOf } from '../../src/viewer/page/graph/structure.js';

const linksOf = (text) =>
  text.split(', ').map((link) => {
    const [from, weight, to] = link.split(' ');
    return { from, to, weight: Number(weight), cyclic: false };
  });
const drawn = (links) => links.map(({ from, to, upward }) => `${from}${upward ? '^' : '>'}${to}`).sort();

test('between folders that all import each other, the heavier direction makes the layers', () => {
  const links = linksOf('a 50 b, b 2 a, b 40 c, c 1 b, c 30 d, d 3 c, a 45 c, c 1 a, a 20 d, d 1 a, b 25 d, d 2 b');
  expect(drawn(structureOf(links))).toEqual(['a>b', 'b>c', 'c>d']);
});

test('a light chain does not stand in for a heavy link', () => {
  const links = linksOf('a 200 c, a 2 b, b 2 c, c 9 d, b 1 a, c 1 b, c 1 a, d 1 c, d 1 a');
  expect(drawn(structureOf(links))).toContain('a>c');
});

test('in any folder, boxes do not overlap, arrows join their boxes, and no linked box is left without one', () => {
  const size = fc.record({ width: fc.integer({ min: 100, max: 900 }), height: fc.integer({ min: 46, max: 500 }) });
  const link = fc.tuple(fc.nat(27), fc.nat(27), fc.integer({ min: 1, max: 99 }), fc.boolean());
  const check = (sizes, given) => {
    const nodes = sizes.map((_, id) => ({ id }));
    const ends = given.map(([from, to, weight, cyclic]) => ({ from: nodes[from], to: nodes[to], weight, cyclic }));
    const links = ends.filter(({ from, to }) => from && to && from !== to);
    const { boxes, routes, width, height } = drawFolder(
      new Map(nodes.map((node) => [node, sizes[node.id]])),
      structureOf(links),
    );

    const overlap = (a, b) =>
      a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    expect(boxes).toHaveLength(nodes.length);
    expect(boxes.every((a) => boxes.every((b) => a === b || !overlap(a, b)))).toBe(true);
    expect(boxes.every((box) => box.x > -1 && box.x + box.width < width + 1 && box.y + box.height < height + 1)).toBe(
      true,
    );

    const touched = ({ x, y }) => boxes.find((box) => overlap(box, { x: x - 1, y: y - 1, width: 2, height: 2 }))?.node;
    for (const { link, points } of routes) {
      expect([touched(points[0]), touched(points.at(-1))]).toEqual([link.from, link.to]);
      expect(points.at(-1).y < points[0].y).toBe(link.upward);
      expect(points.slice(2, -2).some(touched)).toBe(false);
    }
    const linked = (some) => new Set(some.flatMap(({ from, to }) => [from.id, to.id]));
    expect(linked(routes.map((route) => route.link))).toEqual(linked(links));
  };
  const links = fc.uniqueArray(link, { selector: ([from, to]) => from * 28 + to, maxLength: 200, size: 'max' });
  fc.assert(fc.property(fc.array(size, { minLength: 1, maxLength: 28, size: 'max' }), links, check), {
    seed: 8,
    numRuns: 12,
  });
});
