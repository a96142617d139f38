import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '@toon-format/toon';
import { expect, test } from 'vitest';
import { optimo } from '../support/command.js';
import { repository } from '../support/repository.js';

const FIXTURES = join(import.meta.dirname, '../fixtures');
const names = readdirSync(FIXTURES, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

// `npx vitest run test/languages/fixtures.test.ts -t <name> -u` rewrites an expected map.
test.each(names)('the %s fixture gives its expected map', async (name) => {
  const root = repository();
  cpSync(join(FIXTURES, name), root, { recursive: true });
  const { code, stdout, stderr } = await optimo(root, ['build', '--output', '-', '--no-cache', '--quiet']);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(decode(stdout, { strict: true })).toHaveProperty('optimo', 1);
  await expect(stdout).toMatchFileSnapshot(join(FIXTURES, `${name}.toon`));
});
