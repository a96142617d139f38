/**
 * Finds the layers in one folder's links, and the few links that show them.
 * A folder has at most `MOST_CHILDREN` boxes, which bounds the work here.
 */
import { groupBy, memoize, sumOf } from '../../../base/collections.js';
import { type BoxLink, heaviestFirst } from '../../links.js';

export interface StructuralLink<Box> extends BoxLink<Box> {
  /** It runs against the layers, from a lower box to a higher one. */
  upward: boolean;
}

export interface StructureOptions<Box> {
  /** The box that the others only surround, such as `src/`. */
  centre?: Box;
  /** Boxes of unrelated things. They are linked to nearly everything, which says nothing about the layers. */
  mixtures?: readonly Box[];
  isolatedCycle?: boolean;
}

/** A link with this much of what its importer imports, or of what its target is imported, is a main one. */
const MAIN_SHARE = 0.15;
/** A chain stands in for a link only if each of its steps has this much of the link's weight. */
const IMPLYING_SHARE = 0.3;
const MOST_MAIN_LINKS_A_BOX = 3;
const MOST_UPWARD_LINKS = 3;
/** More do not fit a screen. The links that give way are the lightest. */
const MOST_LAYERS = 6;
/** Up to this many links a box, all can be drawn without a tangle. Any link of a cycle may be the one to cut. */
const SPARSE = { folder: 1.2, cycle: 2.5 };

function boxesOf<Box>(links: readonly BoxLink<Box>[]): Set<Box> {
  return new Set(links.flatMap(({ from, to }) => [from, to]));
}

function reaches<Box>(links: readonly BoxLink<Box>[], from: Box, to: Box): boolean {
  const outgoing = groupBy(links, (link) => link.from);
  const reached = new Set([from]);
  for (const box of reached) for (const link of outgoing.get(box) ?? []) reached.add(link.to);
  return reached.has(to);
}

function layerCount<Box>(links: readonly BoxLink<Box>[]): number {
  const outgoing = groupBy(links, (link) => link.from);
  const layersFrom: (box: Box) => number = memoize(
    (box) => 1 + Math.max(0, ...(outgoing.get(box) ?? []).map(({ to }) => layersFrom(to))),
  );
  return Math.max(0, ...[...outgoing.keys()].map(layersFrom));
}

/** Keeps links from the most one-sided down, and turns away each that would close a loop with those already kept. */
function breakCycles<Box>(links: readonly BoxLink<Box>[]): { downward: BoxLink<Box>[]; upward: BoxLink<Box>[] } {
  const outgoing = groupBy(links, (link) => link.from);
  const surplus = ({ from, to, weight }: BoxLink<Box>): number =>
    weight - (outgoing.get(to)?.find((link) => link.to === from)?.weight ?? 0);
  // Between equals, the box that imports more belongs above.
  const lead = ({ from, to }: BoxLink<Box>): number =>
    (outgoing.get(from)?.length ?? 0) - (outgoing.get(to)?.length ?? 0);
  const downward: BoxLink<Box>[] = [];
  const upward: BoxLink<Box>[] = [];
  for (const link of links.toSorted((left, right) => surplus(right) - surplus(left) || lead(right) - lead(left)))
    (reaches(downward, link.to, link.from) ? upward : downward).push(link);
  return { downward, upward };
}

/** Each box's links at one end, heaviest first, cut down by `choose`. */
function chosenAt<Box>(
  links: readonly BoxLink<Box>[],
  end: 'from' | 'to',
  choose: (own: BoxLink<Box>[]) => BoxLink<Box>[],
): BoxLink<Box>[] {
  return [...groupBy(heaviestFirst(links), (link) => link[end]).values()].flatMap(choose);
}

function mainOf<Box>(own: readonly BoxLink<Box>[]): BoxLink<Box>[] {
  const least = Math.min(own[0]?.weight ?? 0, MAIN_SHARE * sumOf(own, (link) => link.weight));
  return own.filter((link) => link.weight >= least);
}

/** Each box's main links, less those that a chain of others already implies. No box loses all of its links. */
function backboneOf<Box>(links: readonly BoxLink<Box>[], mixtures: readonly Box[]): BoxLink<Box>[] {
  const telling = links.filter(({ from, to }) => !mixtures.includes(from) && !mixtures.includes(to));
  const candidates = new Set([...chosenAt(telling, 'from', mainOf), ...chosenAt(telling, 'to', mainOf)]);
  const main: BoxLink<Box>[] = [];
  for (const link of heaviestFirst([...candidates])) if (layerCount([...main, link]) <= MOST_LAYERS) main.push(link);
  const direct = main.filter((link) => {
    const steps = main.filter((step) => step !== link && step.weight >= IMPLYING_SHARE * link.weight);
    return !reaches(steps, link.from, link.to);
  });
  const kept = [
    ...new Set([
      ...chosenAt(direct, 'from', (own) => own.slice(0, MOST_MAIN_LINKS_A_BOX)),
      ...chosenAt(direct, 'to', (own) => own.slice(0, 1)),
    ]),
  ];
  for (const link of heaviestFirst(links)) if (boxesOf([...kept, link]).size > boxesOf(kept).size) kept.push(link);
  return kept;
}

/** Leaves out the links between boxes that are each linked to the centre, so that they share a row. */
function aroundCentre<Box>(links: readonly BoxLink<Box>[], centre: Box | undefined): BoxLink<Box>[] {
  const touches = ({ from, to }: BoxLink<Box>): boolean => from === centre || to === centre;
  const linked = boxesOf(links.filter(touches));
  return links.filter((link) => touches(link) || !linked.has(link.from) || !linked.has(link.to));
}

/** The links to draw while nothing is selected. Turning the upward ones round leaves no loop. */
export function structureOf<Box>(
  all: readonly BoxLink<Box>[],
  { centre, mixtures = [], isolatedCycle }: StructureOptions<Box> = {},
): StructuralLink<Box>[] {
  const links = aroundCentre(all, centre);
  const { downward, upward } = breakCycles(links);
  const isSparse = links.length <= SPARSE[isolatedCycle ? 'cycle' : 'folder'] * boxesOf(links).size + 2;
  const warnings = heaviestFirst(upward.filter((link) => link.cyclic)).slice(0, MOST_UPWARD_LINKS);
  return [
    ...(isSparse ? downward : backboneOf(downward, mixtures)).map((link) => ({ ...link, upward: false })),
    ...(isSparse ? upward : warnings).map((link) => ({ ...link, upward: true })),
  ];
}
