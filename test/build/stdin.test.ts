import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { decodedLines, readInput } from '../../src/cli/stdin.js';
import { countTerms } from '../../src/terms/split.js';
import { optimoProcess } from '../support/command.js';
import { repository } from '../support/repository.js';

const TEXT = 'Le café est fermé à côté de la boîte.\nDéjà réglé?\n';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16 with a mark', Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['big-endian UTF-16 without one', Buffer.from(TEXT, 'utf16le').swap16()],
  ['a Western code page', Buffer.from(TEXT, 'latin1')],
])('%s is read, however it is split', async (_, bytes) => {
  const input = () => Readable.from([bytes.subarray(0, 9), bytes.subarray(9)]);
  expect(await readInput(input())).toBe(TEXT);
  expect((await Readable.from(decodedLines(input())).toArray()).join('')).toBe(TEXT);
});

test('a task in UTF-16 finds its file', async () => {
  const root = repository({ 'money.py': 'def refund_invoice(): ...\n', 'other.py': 'def draw(): ...\n' });
  const input = Buffer.from('\uFEFFrefunding an invoice fails\r\n', 'utf16le');
  const { stdout } = await optimoProcess(root, ['query', 'relevant', '-', '--json'], { input });
  expect(JSON.parse(stdout).results[0]).toMatchObject({ path: 'money.py' });
});

test('a decomposed accent gives the terms of the composed one', () => {
  expect(countTerms('Gro\u0308ße pru\u0308fen')).toEqual(countTerms('Größe prüfen'));
});
