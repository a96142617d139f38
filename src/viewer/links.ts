/** Imports between files, summed into links between the boxes that hold them. Runs in the page too. */
import type { GraphFile } from './data.js';

export interface BoxLink<Box> {
  /** The importer. */
  from: Box;
  to: Box;
  /** How many imports it stands for. */
  weight: number;
  /** Whether one of them is part of a cycle of files. */
  cyclic: boolean;
}

/** `boxesOf` gives an import's two ends, or nothing to leave it out. An import inside one box is no link. */
export function sumLinks<Box>(
  files: readonly GraphFile[],
  importers: Iterable<number>,
  boxesOf: (importer: number, imported: number) => readonly [Box | undefined, Box | undefined] | undefined,
): BoxLink<Box>[] {
  const known = new Map<Box, Map<Box, BoxLink<Box>>>();
  for (const importer of importers) {
    const { upstream, cyclic } = files[importer] as GraphFile;
    const inCycle = new Set(cyclic);
    for (const imported of upstream) {
      const [from, to] = boxesOf(importer, imported) ?? [];
      if (from === undefined || to === undefined || from === to) continue;
      const outgoing = known.get(from) ?? new Map<Box, BoxLink<Box>>();
      const link = outgoing.get(to) ?? { from, to, weight: 0, cyclic: false };
      known.set(from, outgoing.set(to, link));
      link.weight++;
      link.cyclic ||= inCycle.has(imported);
    }
  }
  return [...known.values()].flatMap((outgoing) => [...outgoing.values()]);
}

export function heaviestFirst<Box>(links: readonly BoxLink<Box>[]): BoxLink<Box>[] {
  return links.toSorted((left, right) => right.weight - left.weight);
}
