/**
 * A file's terms in four bytes each: a hash and a count. That keeps a very large repository within memory.
 * Two terms may share a hash, which at worst has a file read that turns out not to match.
 */
import { countTerms } from './split.js';

const COUNT_BITS = 7;
const MAX_COUNT = 2 ** COUNT_BITS - 1;
const FILTER_MASK = 0xffff;

/** FNV-1a, cut to the bits that the count leaves. */
function hashTerm(term: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < term.length; at++) hash = Math.imul(hash ^ term.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> COUNT_BITS;
}

export function packTerms(text: string): string {
  const counts = countTerms(text);
  const bytes = Buffer.alloc(4 * counts.size);
  let offset = 0;
  for (const [term, count] of counts)
    offset = bytes.writeInt32LE((hashTerm(term) << COUNT_BITS) | Math.min(count, MAX_COUNT), offset);
  return bytes.toString('base64');
}

/** Finds these terms in packed text. What it gives alternates a term's position in `terms` and its count. */
export function packedMatcher(terms: readonly string[]): (packed: string) => number[] {
  const positions = new Map(terms.map((term, position) => [hashTerm(term), position]));
  // Nearly every entry is a miss, which this table tells far sooner than the map.
  const mayMatch = new Uint8Array(FILTER_MASK + 1);
  for (const hash of positions.keys()) mayMatch[hash & FILTER_MASK] = 1;
  return (packed) => {
    const bytes = Buffer.from(packed, 'base64');
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const hits: number[] = [];
    for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
      const entry = view.getInt32(offset, true);
      const hash = entry >>> COUNT_BITS;
      const position = mayMatch[hash & FILTER_MASK] ? positions.get(hash) : undefined;
      if (position !== undefined) hits.push(position, entry & MAX_COUNT);
    }
    return hits;
  };
}
