import fc from 'fast-check';
import { Tiktoken } from 'js-tiktoken/lite';
import cl100k from 'js-tiktoken/ranks/cl100k_base';
import o200k from 'js-tiktoken/ranks/o200k_base';
import { beforeAll, describe, expect, test } from 'vitest';
import { countTokens, ENCODINGS } from '../../src/tokens/count.js';
import { PIECE_PATTERNS, withStandIns } from '../../src/tokens/pieces.js';

const RANKS = { o200k, cl100k };

const textOf = (...parts) => fc.string({ unit: fc.constantFrom(...parts.flat()), maxLength: 40, size: 'max' });
const TEXTS = {
  code: textOf(
    ['def ', 'self', 'getHTTPResponse', 'XMLParser', 'MAX_SIZE', 'qzx', '__init__', '=>', '//', '/*', '*/', '0x1F'],
    ['\n', '\r\n', '    ', '<|endoftext|>', '<|fim_prefix|>'],
    [...' \t_.,;:(){}[]"\'/\\-=#\0\x7f'],
  ),
  whitespace: textOf([...' \t\n\r\v\f\x80\x81\x85\u00a0\u2028\u3000\ufeffa1/.'], '        '),
  contractions: textOf([..."'''’ sStTrReEvVmMlLdDſé\n"]),
  digits: textOf([...'0123456789 .,a²½٣Ⅷ𝟘']),
  // Titlecase, modifier and caseless letters and marks are where the two encodings cut differently.
  'letter cases': textOf([..."aAéÉßǅʰ中あक𐐀𐐨\u0301\u093f 1.'\n😀\u200d\ufffd"], '\ud83d', '\ude00'),
  'any Unicode': fc.string({ unit: 'binary', maxLength: 20 }),
};

const pieceLengths = (text, pattern) => (text.match(pattern) ?? []).map((piece) => [...piece].length);

describe.each(ENCODINGS)('%s', (encoding) => {
  let reference: Tiktoken;
  // Its tables would slow down each later collection of garbage, and each start of a process.
  beforeAll(() => {
    reference = new Tiktoken(RANKS[encoding]);
    return () => {
      reference = undefined;
    };
  });
  const pattern = new RegExp(RANKS[encoding].pat_str, 'gu');
  const asciiPattern = new RegExp(PIECE_PATTERNS[encoding], 'gy');
  const expectSameCount = (text) => expect(countTokens(text, encoding)).toBe(reference.encode(text, [], []).length);

  test.each(Object.keys(TEXTS))('cuts and counts like js-tiktoken: %s', (name) => {
    const property = fc.property(TEXTS[name], (text) => {
      expect(pieceLengths(withStandIns(text), asciiPattern)).toEqual(pieceLengths(text, pattern));
      expectSameCount(text);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('merges long pieces like js-tiktoken', () => {
    for (const length of [2, 30, 31, 32, 33, 129]) for (const unit of 'a =\n中') expectSameCount(unit.repeat(length));
    expectSameCount('abcdefghijklmnopqrstuvwxyz'.repeat(15));
  });

  test('counts text of any size', () => {
    const line = 'naïve 中文 = parseQzx(12345);\n';
    expect(countTokens('', encoding)).toBe(0);
    expect(countTokens(line.repeat(4000), encoding)).toBe(4000 * reference.encode(line).length);
    expect(countTokens('a'.repeat(2 ** 19), encoding)).toBe(2 ** 13 * reference.encode('a'.repeat(64)).length);
  });
});

test('counts in o200k unless told otherwise', () => {
  const text = 'नमस्ते दुनिया';
  expect(countTokens(text)).toBe(countTokens(text, 'o200k'));
  expect(countTokens(text)).not.toBe(countTokens(text, 'cl100k'));
});
