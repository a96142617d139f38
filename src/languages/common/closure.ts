/** The starts and all that they lead to, nearest first. Ends only if `next` gives nothing but things that exist. */
export function closureOf<Item>(starts: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const reached = new Set(starts);
  for (const item of reached) for (const further of next(item)) reached.add(further);
  return reached;
}
