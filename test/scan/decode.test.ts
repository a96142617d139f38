import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inspectContent } from '../../src/scan/content.js';
import { decodeText } from '../../src/scan/decode.js';

const SOURCE = '# Größe 名前 😀\ndef total():\n    pass\n';

function utf32(text) {
  return Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);
}

function around(before, hex, after) {
  return Buffer.concat([Buffer.from(before), Buffer.from(hex, 'hex'), Buffer.from(after)]);
}

test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${SOURCE}`)],
  ['UTF-16LE', Buffer.from(`\uFEFF${SOURCE}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\uFEFF${SOURCE}`, 'utf16le').swap16()],
  ['UTF-16LE without a mark', Buffer.from(SOURCE, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(SOURCE, 'utf16le').swap16()],
  ['UTF-32LE', utf32(`\uFEFF${SOURCE}`)],
  ['UTF-32BE', utf32(`\uFEFF${SOURCE}`).swap32()],
  ['CRLF', Buffer.from(SOURCE.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(SOURCE.replaceAll('\n', '\r'))],
])('%s gives the same text as clean UTF-8', (_, bytes) => {
  expect(inspectContent('a.py', bytes)).toEqual({ text: SOURCE });
});

test.each([
  ['Windows-1252', 'größe', '6772f6df65'],
  ['Windows-1252', 'café', '636166e9'],
  ['Windows-1252', 'œuvre', '9c75767265'],
  ['Windows-1252', 'don’t — “5 €”', '646f6e92742097209335208094'],
  ['Windows-1252', 'AÇÃO', '41c7c34f'],
  ['Shift-JIS', '名前', '96bc914f'],
  ['Shift-JIS', '表示', '955c8ea6'],
  ['Shift-JIS', 'データを読む', '8366815b835e82f093c782de'],
  ['GBK', '名字', 'c3fbd7d6'],
  ['GBK', '计算总价', 'bcc6cbe3d7dcbcdb'],
  ['GBK', 'get名', '676574c3fb'],
  ['EUC-KR', '사용자', 'bbe7bfebc0da'],
  ['EUC-JP', 'データを読む', 'a5c7a1bca5bfa4f2c6c9a4e0'],
  ['Big5', '使用者', 'a8cfa5ceaacc'],
  ['Windows-1251', 'имя', 'e8ecff'],
  ['Windows-1251', 'Привет', 'cff0e8e2e5f2'],
])('%s is recognised from %s alone', (_, word, hex) => {
  expect(inspectContent('a.py', around('def ', hex, '():\n  pass'))).toEqual({ text: `def ${word}():\n  pass` });
});

test('a longer text in another code page is recognised by its statistics', () => {
  const line = around(
    '# ',
    '5a61bff3b3e62067ea9c6cb9206a619ff12c20626f20746f206a65737420706c696b2c206b74f37279207369ea206e6965207a6d69656e6961',
    '\n',
  );
  expect(decodeText(Buffer.concat([line, line, line]))).toBe(
    '# Zażółć gęślą jaźń, bo to jest plik, który się nie zmienia\n'.repeat(3),
  );
});

test('a declared encoding decides, unless the bytes are valid UTF-8 or the name is unknown', () => {
  expect(decodeText(around('# -*- coding: koi8_r -*-\n', 'c9cdd1', ''))).toMatch(/имя$/);
  expect(decodeText(Buffer.from('# coding: latin-1\ncafé'))).toMatch(/café$/);
  expect(decodeText(around('# coding: nonsense\ncaf', 'e9', ''))).toMatch(/café$/);
});

test('UTF-8 stays UTF-8 with a replacement character or a stray byte in it', () => {
  expect(inspectContent('a.py', Buffer.from('é = "\uFFFD\uFFFD"'))).toEqual({ text: 'é = "\uFFFD\uFFFD"' });
  expect(decodeText(around('café = 1 # ', 'ff', '\n'))).toBe('café = 1 # \uFFFD\n');
});

test('any bytes decode, and no carriage return is left', () => {
  const mark = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xff, 0xfe, 0, 0]);
  const decodes = (start, rest) => !decodeText(Uint8Array.from([...start, ...rest])).includes('\r');
  fc.assert(fc.property(mark, fc.uint8Array({ maxLength: 200, size: 'max' }), decodes), { seed: 7, numRuns: 100 });
});
