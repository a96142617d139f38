/**
 * An encoding cuts text into pieces, which no token crosses, by a regular expression over Unicode classes. That is
 * slow to compile and to run, so the patterns here know only ASCII, and other characters are given stand-ins.
 */

// ASCII has no caseless letter and no combining mark, so these two stand-ins lie just beyond it.
const CASELESS = '\x80';
const MARK = '\x81';

/** The first class that fits wins. They are strings because V8 builds a literal's classes as it parses the file. */
const STAND_INS: [unicodeClass: string, standIn: string][] = [
  ['\\s', '\t'],
  ['\\p{Ll}', 'a'],
  ['[\\p{Lu}\\p{Lt}]', 'A'],
  ['\\p{L}', CASELESS],
  ['\\p{M}', MARK],
  ['\\p{N}', '0'],
];
const SYMBOL_STAND_IN = '!';

const LETTERS = `A-Za-z${CASELESS}`;
const UPPER = `[A-Z${CASELESS}${MARK}]`;
const LOWER = `[a-z${CASELESS}${MARK}]`;
const LEAD = `[^\\r\\n${LETTERS}0-9]?`;
const CONTRACTION = "'(?:[sStTmMdD]|[rRvV][eE]|[lL][lL])";
const DIGITS = '[0-9]{1,3}';
const SYMBOLS = ` ?[^\\s${LETTERS}0-9]+`;
const WHITESPACE = '\\s*[\\r\\n]+|\\s+(?!\\S)|\\s+';

function anyOf(...alternatives: string[]): RegExp {
  return new RegExp(alternatives.join('|'), 'y');
}

/** Each matches the one piece at its `lastIndex`, in a text that has been through `withStandIns`. */
export const PIECE_PATTERNS = {
  o200k: anyOf(
    `(?:${LEAD}${UPPER}*${LOWER}+|${LEAD}${UPPER}+${LOWER}*)(?:${CONTRACTION})?`,
    DIGITS,
    `${SYMBOLS}[\\r\\n/]*`,
    WHITESPACE,
  ),
  cl100k: anyOf(CONTRACTION, `${LEAD}[${LETTERS}]+`, DIGITS, `${SYMBOLS}[\\r\\n]*`, WHITESPACE),
};

/** By code point, filled as characters are met. */
const knownStandIns = new Uint8Array(0x110000);

function standInFor(code: number): number {
  if (knownStandIns[code] === 0) {
    const character = String.fromCodePoint(code);
    const fitting = STAND_INS.find(([unicodeClass]) => new RegExp(unicodeClass, 'u').test(character));
    knownStandIns[code] = (fitting?.[1] ?? SYMBOL_STAND_IN).charCodeAt(0);
  }
  return knownStandIns[code] as number;
}

/** One character for each code point of the text: itself if it is ASCII, otherwise one that the patterns treat alike. */
export function withStandIns(text: string): string {
  const characters = Buffer.allocUnsafe(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) as number;
    characters[length++] = code < 0x80 ? code : standInFor(code);
    if (code > 0xffff) at++;
  }
  return characters.toString('latin1', 0, length);
}

/** The offset in UTF-8 text that lies `count` code points after `start`. */
export function skipCodePoints(bytes: Uint8Array, start: number, count: number): number {
  let at = start;
  for (let skipped = 0; skipped < count; skipped++) {
    const lead = bytes[at] as number;
    at += lead < 0x80 ? 1 : Math.clz32(~lead << 24);
  }
  return at;
}
