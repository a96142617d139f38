/**
 * Which of some numbered texts have a word. Only hashes are kept, so the table is made without a string for each word,
 * and a look-up may, seldom, also give a text that lacks the word. A page holds pairs of a hash and a text's number.
 */
import { sumOf } from '../base/collections.js';

const PAIRS_PER_PAGE = 1024;
const SPACE = 32;
/** FNV-1a. */
const HASH_START = 0x811c9dc5 | 0;
const HASH_FACTOR = 0x01000193;

function wordCountOf(text: string): number {
  let count = 1;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) === SPACE) count++;
  return count;
}

/** A hash and a number for each word. Words are parted by single spaces. */
function pairsIn(texts: readonly string[]): Int32Array {
  const pairs = new Int32Array(2 * sumOf(texts, wordCountOf));
  let length = 0;
  for (let number = 0; number < texts.length; number++) {
    const text = texts[number] as string;
    let hash = HASH_START;
    for (let at = 0; at <= text.length; at++) {
      const code = at < text.length ? text.charCodeAt(at) : SPACE;
      if (code !== SPACE) {
        hash = Math.imul(hash ^ code, HASH_FACTOR);
        continue;
      }
      pairs[length++] = hash;
      pairs[length++] = number;
      hash = HASH_START;
    }
  }
  return pairs;
}

function pageOf(hash: number, pageCount: number): number {
  return (hash >>> 2) % pageCount;
}

export function* pagesOfPostings(texts: readonly string[]): Generator<Uint8Array> {
  const pairs = pairsIn(texts);
  const pageCount = Math.floor(pairs.length / 2 / PAIRS_PER_PAGE) + 1;
  const ends = new Int32Array(pageCount);
  for (let at = 0; at < pairs.length; at += 2) (ends[pageOf(pairs[at] as number, pageCount)] as number) += 2;
  for (let page = 1; page < pageCount; page++) (ends[page] as number) += ends[page - 1] as number;
  // Each page fills from its end, so its numbers stay in order.
  const starts = ends.slice();
  const sorted = new Int32Array(pairs.length);
  for (let at = pairs.length - 2; at >= 0; at -= 2) {
    const page = pageOf(pairs[at] as number, pageCount);
    const place = (starts[page] as number) - 2;
    starts[page] = place;
    sorted[place] = pairs[at] as number;
    sorted[place + 1] = pairs[at + 1] as number;
  }
  for (const [page, start] of starts.entries()) {
    const { buffer, byteOffset, byteLength } = sorted.subarray(start, ends[page]);
    yield new Uint8Array(buffer, byteOffset, byteLength);
  }
}

/** In rising order. Of several words, the first is looked up. */
export function numbersWith(word: string, pageCount: number, readPage: (page: number) => Uint8Array): number[] {
  const hash = pairsIn([word])[0] as number;
  // The copy starts at a multiple of four bytes.
  const pairs = new Int32Array(new Uint8Array(readPage(pageOf(hash, pageCount))).buffer);
  const numbers = new Set<number>();
  for (let at = 0; at < pairs.length; at += 2) if (pairs[at] === hash) numbers.add(pairs[at + 1] as number);
  return [...numbers];
}
