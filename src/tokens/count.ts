import { readFileSync } from 'node:fs';
import { memoize } from '../base/collections.js';
import { errorMessage, OptimoError } from '../base/errors.js';
import { packageFile } from '../base/installation.js';
import { countMerged } from './merge.js';
import { PIECE_PATTERNS, skipCodePoints, withStandIns } from './pieces.js';
import { hashBytes, NO_RANK, rankOf, unpackVocabulary, type Vocabulary } from './vocabulary.js';

export const ENCODINGS = ['o200k', 'cl100k'] as const;
export type Encoding = (typeof ENCODINGS)[number];

interface Counter {
  vocabulary: Vocabulary;
  /** Recently merged pieces, placed by hash. An entry is the piece's length, its token count, then its bytes. */
  memo: Uint8Array;
}

const MEMO_ENTRIES = 1 << 15;
const MEMO_ENTRY_SIZE = 32;

function readVocabulary(encoding: Encoding): Vocabulary {
  try {
    return unpackVocabulary(readFileSync(packageFile(`dist/tokens/${encoding}.bin`)));
  } catch (cause) {
    throw new OptimoError(`Cannot load the ${encoding} token table (${errorMessage(cause)}). Reinstall optimo.`, {
      cause,
    });
  }
}

const counterFor = memoize(
  (encoding: Encoding): Counter => ({
    vocabulary: readVocabulary(encoding),
    memo: new Uint8Array(MEMO_ENTRIES * MEMO_ENTRY_SIZE),
  }),
);

function countWithMemo({ vocabulary, memo }: Counter, bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  if (length > MEMO_ENTRY_SIZE - 2) return countMerged(vocabulary, bytes, start, end);
  const entry = (hashBytes(bytes, start, end) % MEMO_ENTRIES) * MEMO_ENTRY_SIZE;
  const shift = entry + 2 - start;
  let at = start;
  while (at < end && memo[at + shift] === bytes[at]) at++;
  if (at < end || memo[entry] !== length) {
    memo[entry] = length;
    memo[entry + 1] = countMerged(vocabulary, bytes, start, end);
    for (; at < end; at++) memo[at + shift] = bytes[at] as number;
  }
  return memo[entry + 1] as number;
}

const encoder = new TextEncoder();
const sharedBytes = new Uint8Array(1 << 18);

/** What js-tiktoken's `encode(text, [], []).length` gives: text that spells a special token counts as plain text. */
export function countTokens(text: string, encoding: Encoding = 'o200k'): number {
  const counter = counterFor(encoding);
  const bytes = text.length * 3 <= sharedBytes.length ? sharedBytes : new Uint8Array(Buffer.byteLength(text));
  const length = encoder.encodeInto(text, bytes).written;
  const isAscii = length === text.length;
  const characters = isAscii ? text : withStandIns(text);
  const piece = PIECE_PATTERNS[encoding];
  piece.lastIndex = 0;

  let count = 0;
  for (let start = 0; start < length; ) {
    const first = piece.lastIndex;
    piece.test(characters);
    const end = isAscii ? piece.lastIndex : skipCodePoints(bytes, start, piece.lastIndex - first);
    const isToken = end === start + 1 || rankOf(counter.vocabulary, bytes, start, end) !== NO_RANK;
    count += isToken ? 1 : countWithMemo(counter, bytes, start, end);
    start = end;
  }
  return count;
}
