/** Bounds a walk through things that hold one another. A depth alone would not do: a wide lattice multiplies at each level. */

export interface Nesting {
  depth: number;
  /** Nothing where the walk must end. */
  deeper(): Nesting | undefined;
}

/** How often one walk may go a level down. */
const MOST_STEPS = 2000;

export function nestingUpTo(deepest: number): Nesting {
  let steps = 0;
  const at = (depth: number): Nesting => ({
    depth,
    deeper: () => (depth < deepest && steps++ < MOST_STEPS ? at(depth + 1) : undefined),
  });
  return at(0);
}
