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
    if (part + 1 < length) setLeaf(ranks, leaves + part, rankOf(vocabulary, bytes, start + part, start + part + 2));
  }

  let count = length;
  for (; ranks[1] !== NO_RANK; count--) {
    const part = firstLowestLeaf(ranks, leaves) - leaves;
    const absorbed = next[part] as number;
    const after = next[absorbed] as number;
    next[part] = after;
    previous[after] = part;
    setLeaf(ranks, leaves + absorbed, NO_RANK);
    const rank = after < length ? rankOf(vocabulary, bytes, start + part, start + (next[after] as number)) : NO_RANK;
    setLeaf(ranks, leaves + part, rank);
    if (part > 0) {
      const before = previous[part] as number;
      setLeaf(ranks, leaves + before, rankOf(vocabulary, bytes, start + before, start + after));
    }
  }
  return count;
}
