import { NO_RANK, rankOf, type Vocabulary } from './vocabulary.js';

/** The parts of a piece, each known by the offset of its first byte. */
interface Parts {
  next: Int32Array;
  previous: Int32Array;
  /** A tournament tree: leaf `n` holds the rank of part `n` joined to the next, a parent the lower of its children. */
  ranks: Int32Array;
}

function allocateParts(size: number): Parts {
  return { next: new Int32Array(size), previous: new Int32Array(size + 1), ranks: new Int32Array(2 * size) };
}

const sharedParts = allocateParts(1024);

function setLeaf(ranks: Int32Array, leaf: number, rank: number): void {
  let lowest = rank;
  for (let node = leaf; node > 0 && ranks[node] !== lowest; node >>= 1) {
    ranks[node] = lowest;
    const sibling = ranks[node ^ 1] as number;
    if (sibling < lowest) lowest = sibling;
  }
}

function firstLowestLeaf(ranks: Int32Array, leaves: number): number {
  let node = 1;
  while (node < leaves) node = ranks[2 * node] === ranks[node] ? 2 * node : 2 * node + 1;
  return node;
}

/** Byte-pair encoding in O(n log n): joins the neighbours of lowest rank until none spell a token, and counts the rest. */
export function countMerged(vocabulary: Vocabulary, bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  const leaves = 1 << (32 - Math.clz32(length - 1));
  const { next, previous, ranks } = leaves <= sharedParts.next.length ? sharedParts : allocateParts(leaves);
  ranks.fill(NO_RANK, 0, 2 * leaves);
  for (let part = 0; part < length; part++) {
    next[part] = part + 1;
    previous[part + 1] = part;
  }

  // At first every part needs its rank; after a join, only the joined part and the one before it.
  let staleStart = 0;
  let staleEnd = length;
  for (let count = length; ; count--) {
    for (let part = staleStart; part < staleEnd; part = next[part] as number) {
      const second = next[part] as number;
      const rank =
        second < length ? rankOf(vocabulary, bytes, start + part, start + (next[second] as number)) : NO_RANK;
      setLeaf(ranks, leaves + part, rank);
    }
    if (ranks[1] === NO_RANK) return count;

    const joined = firstLowestLeaf(ranks, leaves) - leaves;
    const absorbed = next[joined] as number;
    setLeaf(ranks, leaves + absorbed, NO_RANK);
    staleStart = previous[joined] as number;
    staleEnd = next[absorbed] as number;
    next[joined] = staleEnd;
    previous[staleEnd] = joined;
  }
}
