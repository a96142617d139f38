import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UsageError } from '../../src/base/errors.js';
import { extractFacts } from '../../src/extract/facts.js';
import { renderMap } from '../../src/map/map.js';
import { decodeText } from '../../src/scan/decode.js';
import { scanTree } from '../../src/scan/scan.js';
import { readConfig } from '../../src/workspace/config.js';
import { workspaceAt } from '../support/index.js';
import { repository, writeFiles } from '../support/repository.js';

/** `FUZZ_ROUNDS=50 FUZZ_SEED=2` searches further. */
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 2);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const FIXTURES = join(import.meta.dirname, '../fixtures');

const samples = readdirSync(FIXTURES, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile() && !entry.name.endsWith('.toon'))
  .map((entry) => join(entry.parentPath, entry.name))
  .sort()
  .map((location) => ({ path: location.slice(FIXTURES.length + 1), bytes: readFileSync(location) }));

/** Cut, spliced with a piece of any fixture, or overwritten with random bytes. */
function damaged(bytes: Buffer): fc.Arbitrary<Buffer> {
  const place = fc.nat(bytes.length).map((offset) => (offset * 7919) % (bytes.length + 1));
  const piece = fc
    .tuple(fc.constantFrom(...samples), fc.nat(400), fc.nat(200))
    .map(([{ bytes }, start, length]) => bytes.subarray(start, start + length));
  const filling = fc.oneof(piece, fc.uint8Array({ min: 1, maxLength: 12 }));
  return fc.oneof(
    place.map((end) => bytes.subarray(0, end)),
    fc
      .tuple(place, fc.nat(30), filling)
      .map(([start, length, part]) => Buffer.concat([bytes.subarray(0, start), part, bytes.subarray(start + length)])),
    fc.tuple(place, place).map(([end, start]) => Buffer.concat([bytes.subarray(0, end), bytes.subarray(start)])),
  );
}

test('damaged sources and manifests crash neither the parsers, the fallback nor the resolvers', async () => {
  const files: Record<string, Buffer> = {};
  samples.forEach(({ path, bytes }, number) => {
    fc.sample(damaged(bytes), { seed: SEED * 10_000 + number, numRuns: ROUNDS }).forEach((variant, round) => {
      files[`${round}/${path}`] = variant;
    });
  });
  const workspace = await workspaceAt(repository(files), { cache: false });
  const index = await workspace.refresh();
  expect(index.diagnostics).toEqual([]);
  expect(index.files.size).toBeGreaterThan(0.8 * Object.keys(files).length);
  expect(renderMap(index, { maxTokens: 5000 }).tokens()).toBeLessThanOrEqual(5000);
  for (const [path, bytes] of Object.entries(files)) {
    expect((await extractFacts(basename(path), decodeText(bytes), false)).symbols).toBeInstanceOf(Array);
  }
}, 600_000);

test('damaged ignore rules and configs give a result or a usage error', async () => {
  const root = repository({ 'a/b/c.py': '', 'a/[x].py': '', '.env': '' });
  const rules = Buffer.from('# c\n*.log\n!/a/**/[a-c]?.py\n\\#x\n**/b/\n[[:alpha:]]*\\ \n');
  const config = readFileSync(join(import.meta.dirname, '../../.optimo.example.json'));
  await fc.assert(
    fc.asyncProperty(damaged(rules), damaged(rules), damaged(config), async (gitignore, optimoignore, json) => {
      writeFiles(root, { '.gitignore': gitignore, '.optimoignore': optimoignore, '.optimo.json': json });
      const { ignore = [], include = [] } = await readConfig(root).catch((error) => {
        expect(error).toBeInstanceOf(UsageError);
        return {} as Awaited<ReturnType<typeof readConfig>>;
      });
      const { files } = scanTree(root, { ignore, include, outputs: [], maxFileSize: 1000 });
      expect(files.map((file) => file.path)).not.toContain('.env');
    }),
    { seed: SEED, numRuns: 40 * ROUNDS },
  );
}, 600_000);
