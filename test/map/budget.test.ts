import { decode } from '@toon-format/toon';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BudgetError } from '../../src/map/fitting/fit.js';
import { DETAILS, FORMATS } from '../../src/map/format.js';
import { renderMap } from '../../src/map/map.js';
import { countTokens } from '../../src/tokens/count.js';
import { indexOf } from '../support/index.js';

const WORDS = ['cart', 'order', 'price', 'user', 'ledger', 'stock', 'größe', 'tax'];
const FOLDERS = ['', 'core/', 'core/db/', 'web/', 'web/a b/', 'tests/', '#odd: [1]/', '42/'];

/** Files that import and use one another, the same for the same seed. */
function shop(seed: number): Record<string, string> {
  const picks = fc.sample(fc.array(fc.nat(63), { minLength: 12, maxLength: 12 }), { seed, numRuns: 64 });
  const name = (number: number) => `${WORDS[number % 8]}_${number}`;
  const path = (number: number) => `${FOLDERS[number >> 3]}${name(number)}`;
  return Object.fromEntries(
    picks.map((numbers, file) => {
      const imports = numbers
        .slice(0, 3)
        .map((other) => `from ${path(other % 32).replaceAll('/', '.')} import Type${other % 32}\n`);
      const methods = numbers
        .slice(numbers[0] % 12)
        .map((other) => `    def ${name(other)}(self, ${name(file)}: int, x="a") -> str: ...\n`);
      return [
        `${path(file)}.py`,
        `"""Handles "${name(file)}": a, b."""\n${imports.join('')}class Type${file}:\n${methods.join('')}`,
      ];
    }),
  );
}

test('a fitted map is valid, never over its budget, and uses most of it', async () => {
  const index = await indexOf(shop(1));
  const options = fc.record({
    maxTokens: fc.integer({ min: 1, max: 9000 }),
    format: fc.constantFrom('toon' as const, ...FORMATS),
    detail: fc.constantFrom(undefined, undefined, ...DETAILS),
  });
  fc.assert(
    fc.property(options, (given) => {
      let map: ReturnType<typeof renderMap>;
      try {
        map = renderMap(index, given);
      } catch (error) {
        if (!(error instanceof BudgetError)) throw error;
        expect(renderMap(index, { ...given, maxTokens: error.minimum }).tokens()).toBeLessThanOrEqual(error.minimum);
        return;
      }
      const text = map.chunks.join('');
      const tokens = countTokens(text);
      expect(map.tokens()).toBe(tokens);
      expect(tokens).toBeLessThanOrEqual(given.maxTokens);
      const isCut = tokens < renderMap(index, { ...given, maxTokens: Infinity }).tokens();
      if (isCut && given.maxTokens > 1000) expect(tokens).toBeGreaterThan(0.9 * given.maxTokens);
      if (given.format === 'json') JSON.parse(text);
      if (given.format !== 'toon') return;
      const areas = Object.keys(decode(text, { strict: true }) as object).map((key) => key.split('/')[0]);
      expect(areas).toEqual(expect.arrayContaining(['core', 'web', 'tests', '#odd: [1]', '42']));
      expect(text.includes('\nomitted: ')).toBe(isCut || (given.detail ?? 'signatures') !== 'signatures');
    }),
    { seed: 7, numRuns: 30 },
  );
});

test('a small edit changes a fitted map only a little', async () => {
  const files = shop(2);
  const edited = { ...files, 'core/cart_8.py': `${files['core/cart_8.py']}def added(a, b): ...\n` };
  const [before = [], after = []] = await Promise.all(
    [files, edited].map(async (tree) =>
      renderMap(await indexOf(tree), { maxTokens: 3000 })
        .chunks.join('')
        .split('\n'),
    ),
  );
  expect(after.filter((line) => !before.includes(line)).length).toBeLessThan(after.length / 10);
});

test('names are unambiguous, lines are short, and odd file names stay text', async () => {
  const many = (prefix: string) =>
    Array.from({ length: 200 }, (_, at) => `def ${prefix}_function_${at}(argument): ...\n`).join('');
  const index = await indexOf({
    'util.py': '',
    'a/util.py': '',
    'a/db/__init__.py': '',
    'b/db/notes.md': '',
    'a/view.py': '',
    'a/view.html': '',
    'my dir/side.py': '',
    'my dir/use it.py': 'import side\n',
    'main.py': 'import util, a.util, a.db, a.view\n',
    'wide/one.py': many('one'),
    'wide/two.py': many('two'),
    'odd/__proto__': '#!/usr/bin/python\ndef f(): ...\n',
    'odd/line\nbreak: "x".py': 'def g(): ...\n',
  });
  const text = renderMap(index).chunks.join('');
  const map = decode(text, { strict: true }) as Record<string, Record<string, Record<string, string>>>;
  expect(map['./']?.['main.py']?.upstream).toBe('a/db/ a/util view.py ./util.py');
  expect(map['my dir/']?.['side.py']?.downstream).toBe('"use it"');
  expect(Object.keys(map['odd/'] ?? {})).toEqual(['__proto__', 'line\nbreak: "x".py']);
  expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(2000);
  expect(
    Object.values(map['wide/']?.['two.py'] ?? {})
      .join('; ')
      .split('; '),
  ).toHaveLength(200);
});
