import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Cache } from '../../src/store/cache.js';
import { numbersWith, pagesOfPostings } from '../../src/store/postings.js';
import { repository } from '../support/repository.js';

/** Enough of them, and long enough, that the log gets a table and is not read whole. */
const KEYS = Array.from({ length: 60 }, (_, at) => `é"\\${at}`);
const textFor = (key: string, version = '') => `${key}${version} `.repeat(8000);

function store(root: string, version = '', keys = KEYS): void {
  const cache = new Cache(root, 'part', 'write');
  for (const key of keys) cache.set(key, textFor(key, version));
  cache.close();
}

/** The keys whose value is not that version. */
function wrongIn(cache: Cache<string>, version = ''): string[] {
  const wrong = KEYS.filter((key) => cache.get(key) !== textFor(key, version));
  cache.close();
  return wrong;
}

const opened = (root: string) => new Cache<string>(root, 'part', 'write');
const fileIn = (root: string, name: string) => join(root, '.optimo/cache', name);

test('a long log is read by its table, with the lines that were added since', () => {
  const root = repository();
  store(root);
  const table = readFileSync(fileIn(root, 'part.offsets'));
  store(root, 'new', KEYS.slice(0, 2));
  expect(readFileSync(fileIn(root, 'part.offsets'))).toEqual(table);
  expect(wrongIn(opened(root))).toEqual(KEYS.slice(0, 2));
  expect(wrongIn(opened(root), 'new')).toEqual(KEYS.slice(2));
});

test('a damaged line costs only its own value, and a table that is damaged or outdated costs none', () => {
  const root = repository();
  store(root);
  const [log, table] = ['part.log', 'part.offsets'].map((name) => fileIn(root, name));
  const lines = readFileSync(log, 'utf8').split(/(?<=\n)/);
  const sound = readFileSync(table);
  // The end of the log stays as the table knows it.
  writeFileSync(log, [lines[1], lines[0], ...lines.slice(2)].join(''));
  expect(wrongIn(opened(root))).toEqual([]);
  writeFileSync(table, sound.toReversed());
  expect(wrongIn(opened(root))).toEqual([]);
  writeFileSync(log, lines.with(7, lines[7].replace('7 ', '8 ')).join(''));
  appendFileSync(log, lines[9].slice(0, 100));
  expect(wrongIn(opened(root))).toEqual([KEYS[7]]);
  store(root, '', [KEYS[7]]);
  expect(statSync(log).size).toBe(Buffer.byteLength(lines.join('')));
  expect(wrongIn(opened(root))).toEqual([]);
});

test('a reader keeps its values while another process compacts the log', () => {
  const root = repository();
  store(root);
  const reader = opened(root);
  reader.get(KEYS[0]);
  for (const version of ['a', 'b']) store(root, version);
  expect(readFileSync(fileIn(root, 'part.log'), 'utf8').split('\n')).toHaveLength(KEYS.length + 1);
  expect(wrongIn(reader)).toEqual([]);
  expect(wrongIn(opened(root), 'b')).toEqual([]);
});

test('postings give the texts that have a word, in order', () => {
  const word = fc.string({ unit: fc.constantFrom(...'abé名𝒳'), maxLength: 4 });
  fc.assert(
    fc.property(
      fc.array(fc.array(word, { minLength: 1, size: 'medium' }), { size: 'medium' }),
      word,
      (texts, sought) => {
        const pages = [...pagesOfPostings(texts.map((words) => words.join(' ')))];
        expect(numbersWith(sought, pages.length, (page) => pages[page])).toEqual(
          texts.flatMap((words, number) => (words.includes(sought) ? number : [])),
        );
      },
    ),
    { seed: 17, numRuns: 40 },
  );
});
