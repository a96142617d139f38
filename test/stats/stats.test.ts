import { expect, test } from 'vitest';
import { displayReport } from '../../src/cli/stats/display.js';
import { createTerminal } from '../../src/cli/terminal.js';
import { statsOf } from '../../src/stats/report.js';
import { countTokens } from '../../src/tokens/count.js';
import { workspaceAt } from '../support/index.js';
import { type Files, repository } from '../support/repository.js';

const CODE = `def total(cart):\n${'    cart.sum += cart.next()\n'.repeat(40)}`;
const DATA = JSON.stringify(Array.from({ length: 3000 }, (_, at) => at));

async function statsFor(files: Files) {
  const workspace = await workspaceAt(repository(files), { cache: false });
  return statsOf(await workspace.refresh(), { workspace });
}

test('data that the map only names does not flatter the headline', async () => {
  const alone = await statsFor({ 'cart.py': CODE });
  const stats = await statsFor({ 'cart.py': CODE, 'prices.json': DATA });
  expect(stats.code).toMatchObject({ files: 1, sourceTokens: countTokens(CODE) });
  expect(stats.other).toMatchObject({ files: 1, sourceTokens: countTokens(DATA) });
  expect(stats.code.mapTokens + stats.other.mapTokens).toBe(stats.completeMapTokens);
  expect(stats.code.reduction).toBeCloseTo(alone.reduction, 1);
  expect(stats.reduction).toBeCloseTo(1 - stats.completeMapTokens / countTokens(CODE + DATA), 3);
  const percents = displayReport(stats, createTerminal(true)).match(/[\d.]+%.*/g);
  expect(percents).toEqual([`${(100 * stats.code.reduction).toFixed(1)}% less than the code`]);
});

test.each(['-', '~/map.toon'])('a config whose output is %s still opens, and has no stored map', async (output) => {
  const { map } = await statsFor({ 'cart.py': CODE, '.optimo.json': JSON.stringify({ output }) });
  expect(map).toEqual({ path: output, state: 'missing' });
});
