/** What the graph draws for the reader's choices. */
import { lineage, type TreeNode } from '../../tree.js';
import { classes, svgElement } from '../dom.js';
import { type Neighbours, neighboursOf } from '../neighbours.js';
import { totalsOf } from '../repository.js';
import { openNodes, sceneOf } from '../scene.js';
import type { State } from '../state.js';
import { drawBox } from './cards.js';
import type { Layout } from './nest.js';
import { directWire, routedWire, weightLabels } from './wires.js';

/** In each direction. The other neighbours are lit, without an arrow. */
const MOST_DIRECT_WIRES = 16;
const LEAN = 7;

function structureWires({ routes }: Layout): SVGElement[] {
  const wires = routes.map(({ link, points }) =>
    routedWire(link, classes({ upward: link.upward, cyclic: link.cyclic && link.upward }), points),
  );
  return [...wires, ...weightLabels(routes)];
}

function selectionWires({ boxes, routes }: Layout, neighbours: Neighbours): SVGElement[] {
  return (['upstream', 'downstream'] as const).flatMap((side) =>
    neighbours[side].slice(0, MOST_DIRECT_WIRES).flatMap((link) => {
      const route = routes.find((each) => each.link.from === link.from && each.link.to === link.to);
      if (route) return routedWire(link, side, route.points);
      const [from, to] = [boxes.get(link.from), boxes.get(link.to)];
      return from && to
        ? directWire(
            link,
            classes({ [side]: true, distant: link.from.parent !== link.to.parent }),
            from,
            to,
            side === 'upstream' ? LEAN : -LEAN,
          )
        : [];
    }),
  );
}

export interface Picture {
  /** From back to front. */
  elements: Element[];
  /** The boxes that the selection is linked to. */
  lit: TreeNode[];
}

export function pictureOf(state: State, layout: Layout): Picture {
  const [scene, open] = [sceneOf(state), openNodes(state)];
  const selected = scene.nodes.get(state.selected ?? '');
  const boxOf = (leaf: TreeNode): TreeNode | undefined => lineage(leaf).find((node) => !open.has(node));
  // An open folder is selected to be looked into, so its structure stays.
  const neighbours = selected && !open.has(selected) ? neighboursOf(scene, selected, boxOf) : undefined;
  const upstream = new Map(neighbours?.upstream.map(({ to, weight }) => [to, weight]));
  const downstream = new Map(neighbours?.downstream.map(({ from, weight }) => [from, weight]));
  const lit = new Set([...upstream.keys(), ...downstream.keys()]);
  const isAside = (node: TreeNode): boolean =>
    neighbours ? node !== selected && !lit.has(node) : state.cycle === 'list' && totalsOf(node).inCycles === 0;
  const draw = (isOpen: boolean): HTMLElement[] =>
    [...layout.boxes.values()]
      .filter(({ node }) => open.has(node) === isOpen)
      .map((box) =>
        drawBox(box, scene, {
          open: isOpen,
          selected: box.node === selected,
          dimmed: !isOpen && isAside(box.node),
          upstream: upstream.get(box.node),
          downstream: downstream.get(box.node),
        }),
      );
  const wires = neighbours ? selectionWires(layout, neighbours) : structureWires(layout);
  const sheet = svgElement('svg', { width: 1, height: 1, 'aria-hidden': 'true' }, ...wires);
  return { elements: [...draw(true), sheet, ...draw(false)], lit: [...lit] };
}
