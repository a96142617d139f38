/**
 * An encoding's tokens as a hash table that is used just as it lies on disk, so loading costs one read.
 * The file holds two 32-bit words (slot count, token count), then `slots`, `offsets` and `spellings`.
 */
export interface Vocabulary {
  /** Open addressing. A used slot holds the high bits of the token's hash above its rank plus one. */
  slots: Int32Array;
  /** By rank, where each token starts in `spellings`; then where the last one ends. */
  offsets: Int32Array;
  spellings: Uint8Array;
}

const HEADER_WORDS = 2;
const RANK_MASK = 0x3ffff;

/** Above every rank, so it loses each search for the lowest. */
export const NO_RANK = RANK_MASK;

/** FNV-1a, cut to 30 bits because V8 allocates larger integers until it has optimised the caller. */
export function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x011c9dc5;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ (bytes[at] as number), 0x01000193);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

/** The rank of the token that these bytes spell, or `NO_RANK`. */
export function rankOf(vocabulary: Vocabulary, bytes: Uint8Array, start: number, end: number): number {
  const { slots, offsets, spellings } = vocabulary;
  const hash = hashBytes(bytes, start, end);
  const lastSlot = slots.length - 1;
  for (let slot = hash & lastSlot; ; slot = (slot + 1) & lastSlot) {
    const entry = slots[slot] as number;
    if (entry === 0) return NO_RANK;
    if ((entry ^ hash) > RANK_MASK) continue;
    const rank = (entry & RANK_MASK) - 1;
    const shift = (offsets[rank] as number) - start;
    if (offsets[rank + 1] !== end + shift) continue;
    let at = start;
    while (at < end && spellings[at + shift] === bytes[at]) at++;
    if (at === end) return rank;
  }
}

/** Takes the tokens in order of rank, which also gives the common ones the shortest search. */
export function packVocabulary(tokens: Uint8Array[]): Uint8Array {
  if (tokens.length >= NO_RANK) throw new RangeError(`A slot cannot hold the ranks of ${tokens.length} tokens.`);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(tokens.length * 1.25)));
  const offsets = new Int32Array(tokens.length + 1);
  for (const [rank, token] of tokens.entries()) {
    const hash = hashBytes(token, 0, token.length);
    let slot = hash % slots.length;
    while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
    slots[slot] = (hash & ~RANK_MASK) | (rank + 1);
    offsets[rank + 1] = (offsets[rank] as number) + token.length;
  }
  const words = [Int32Array.of(slots.length, tokens.length), slots, offsets];
  return Buffer.concat([...words.map((part) => new Uint8Array(part.buffer)), ...tokens]);
}

export function unpackVocabulary({ buffer, byteOffset, byteLength }: Uint8Array): Vocabulary {
  const words = new Int32Array(buffer, byteOffset, byteLength >> 2);
  const [slotCount = 0, tokenCount = 0] = words;
  const slotsEnd = HEADER_WORDS + slotCount;
  const offsetsEnd = slotsEnd + tokenCount + 1;
  return {
    slots: words.subarray(HEADER_WORDS, slotsEnd),
    offsets: words.subarray(slotsEnd, offsetsEnd),
    spellings: new Uint8Array(buffer, byteOffset + offsetsEnd * 4, words[offsetsEnd - 1]),
  };
}
