/**
 * Cuts UTF-8 text into pieces, the stretches that no token crosses. Each encoding defines them by a regular
 * expression; these functions give the same cuts without compiling it and without making a string per piece.
 */

/** Where the piece that begins at `start` ends. The text must be followed by `END_OF_TEXT`. */
export type PieceEnd = (bytes: Uint8Array, start: number) => number;

/** Never occurs in UTF-8. It is of no kind, so it stops every scan. */
export const END_OF_TEXT = 0xff;

// A character's kind is a set of these. Letters without case and combining marks are both UPPER and LOWER.
const UPPER = 1;
const LOWER = 2;
const LETTER = 4;
const DIGIT = 8;
const BLANK = 16;
const NEWLINE = 32;
const SYMBOL = 64;
const EITHER_CASE = UPPER | LOWER;

const SPACE = 0x20;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const CONTRACTION = /^'(?:[stmd]|re|ve|ll)/i;

function asciiKind(character: string): number {
  if (character >= 'a' && character <= 'z') return LETTER | LOWER;
  if (character >= 'A' && character <= 'Z') return LETTER | UPPER;
  if (character >= '0' && character <= '9') return DIGIT;
  if ('\r\n'.includes(character)) return NEWLINE;
  return ' \t\v\f'.includes(character) ? BLANK : SYMBOL;
}

/** The patterns are strings because V8 builds a literal's Unicode classes as soon as it parses the file. */
const UNICODE_KINDS: [pattern: string, kind: number][] = [
  ['\\s', BLANK],
  ['\\p{Ll}', LETTER | LOWER],
  ['[\\p{Lu}\\p{Lt}]', LETTER | UPPER],
  ['\\p{L}', LETTER | EITHER_CASE],
  ['\\p{M}', SYMBOL | EITHER_CASE],
  ['\\p{N}', DIGIT],
];

/** By code point. Beyond ASCII it is filled as characters are met. */
const kinds = new Uint8Array(0x110000);
for (let code = 0; code < 0x80; code++) kinds[code] = asciiKind(String.fromCharCode(code));

function learnKind(code: number): number {
  const character = String.fromCodePoint(code);
  kinds[code] = UNICODE_KINDS.find(([pattern]) => new RegExp(pattern, 'u').test(character))?.[1] ?? SYMBOL;
  return kinds[code];
}

function characterStart(bytes: Uint8Array, inside: number): number {
  let at = inside;
  while ((bytes[at] as number) >> 6 === 0b10) at--;
  return at;
}

function characterEnd(bytes: Uint8Array, start: number): number {
  const lead = bytes[start] as number;
  return start + (lead < 0x80 ? 1 : Math.clz32(~lead << 24));
}

function wideKindAt(bytes: Uint8Array, inside: number): number {
  const start = characterStart(bytes, inside);
  const end = characterEnd(bytes, start);
  let code = (bytes[start] as number) & (0x7f >> (end - start));
  for (let at = start + 1; at < end; at++) code = (code << 6) | ((bytes[at] as number) & 0x3f);
  return kinds[code] || learnKind(code);
}

/** The kind of the character that this byte is a part of. */
function kindAt(bytes: Uint8Array, at: number): number {
  const byte = bytes[at] as number;
  if (byte < 0x80) return kinds[byte] as number;
  return byte === END_OF_TEXT ? 0 : wideKindAt(bytes, at);
}

function runEnd(bytes: Uint8Array, start: number, kind: number): number {
  let at = start;
  while (kindAt(bytes, at) & kind) at++;
  return at;
}

/** `start` itself when no contraction such as `'ll` begins there. */
function contractionEnd(bytes: Uint8Array, start: number): number {
  if (bytes[start] !== APOSTROPHE) return start;
  const next = String.fromCharCode(APOSTROPHE, bytes[start + 1] as number, bytes[start + 2] ?? 0);
  return start + (CONTRACTION.exec(next)?.[0].length ?? 0);
}

/** Capitals, then small letters. Without small ones, the word ends at its last caseless character, if any. */
function casedWordEnd(bytes: Uint8Array, start: number): number {
  const capitalsEnd = runEnd(bytes, start, UPPER);
  const end = runEnd(bytes, capitalsEnd, LOWER);
  if (end > capitalsEnd) return end;
  for (let at = end; at > start; at--) if (kindAt(bytes, at - 1) & LOWER) return at;
  return end;
}

function digitsEnd(bytes: Uint8Array, start: number): number {
  let at = start;
  for (let digits = 0; digits < 3 && kindAt(bytes, at) & DIGIT; digits++) at = characterEnd(bytes, at);
  return at;
}

/** Up to the last line break. Without one, the last blank is left to lead the next piece. */
function whitespaceEnd(bytes: Uint8Array, start: number): number {
  let end = runEnd(bytes, start, BLANK);
  let lineStart = start;
  while (kindAt(bytes, end) === NEWLINE) {
    lineStart = end + 1;
    end = runEnd(bytes, lineStart, BLANK);
  }
  if (lineStart > start) return lineStart;
  const lastBlank = characterStart(bytes, end - 1);
  return lastBlank === start || bytes[end] === END_OF_TEXT ? end : lastBlank;
}

/** Digits, whitespace, or symbols with the line breaks (and for o200k the slashes) that follow them. */
function nonWordEnd(bytes: Uint8Array, start: number, takesSlashes: boolean): number {
  const first = bytes[start] === SPACE ? start + 1 : start;
  let end = runEnd(bytes, first, SYMBOL);
  if (end === first) return kindAt(bytes, start) === DIGIT ? digitsEnd(bytes, start) : whitespaceEnd(bytes, start);
  while (kindAt(bytes, end) === NEWLINE || (takesSlashes && bytes[end] === SLASH)) end++;
  return end;
}

/** Where the letters begin, as one blank or symbol may lead a word. -1 when this piece is no word. */
function lettersStart(bytes: Uint8Array, start: number, letter: number): number {
  const kind = kindAt(bytes, start);
  if (kind & letter) return start;
  const second = characterEnd(bytes, start);
  return kind & (BLANK | SYMBOL) && kindAt(bytes, second) & letter ? second : -1;
}

export function o200kPieceEnd(bytes: Uint8Array, start: number): number {
  const letters = lettersStart(bytes, start, EITHER_CASE);
  return letters < 0 ? nonWordEnd(bytes, start, true) : contractionEnd(bytes, casedWordEnd(bytes, letters));
}

export function cl100kPieceEnd(bytes: Uint8Array, start: number): number {
  const contraction = contractionEnd(bytes, start);
  if (contraction > start) return contraction;
  const letters = lettersStart(bytes, start, LETTER);
  return letters < 0 ? nonWordEnd(bytes, start, false) : runEnd(bytes, letters, LETTER);
}
