import picocolors from 'picocolors';
import { expect, test } from 'vitest';
import { tableOf } from '../../src/cli/query/print.js';

const ROWS = [
  { path: 'src/shop/orders/basket.py:12', kind: 'method', text: 'total(tax:float,discount:float=0)->Money' },
  { path: 'src/shop/tax.py:3', kind: 'class', text: '' },
];
const linesAt = (columns) => tableOf(ROWS, { colors: picocolors.createColors(false), columns }).split('\n');

test('cuts prose to fit the screen, and moves it under its row on a narrow one', () => {
  expect(linesAt(64)[1]).toBe('src/shop/orders/basket.py:12  method  total(tax:float,discount:…');
  expect(linesAt(50)).toEqual([
    'path                          kind',
    'src/shop/orders/basket.py:12  method',
    '  text: total(tax:float,discount:float=0)->Money',
    'src/shop/tax.py:3             class',
  ]);
});
