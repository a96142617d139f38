/** `project/` holds what optimo 0.1.0 wrote into a small tree. Users have such files, so never write these again. */
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readRecord, recordText } from '../../src/install/record.js';
import { renderMap } from '../../src/map/map.js';
import { changesBetweenMaps } from '../../src/map/stored.js';
import { formatSummaries, readSummaries } from '../../src/summarize/store.js';
import { readConfig } from '../../src/workspace/config.js';
import { readMapFile } from '../../src/workspace/map-file.js';
import { uninstall } from '../install/support.js';
import { modelServer } from '../summarize/support.js';
import { optimo } from '../support/command.js';
import { workspaceAt } from '../support/index.js';
import { readFile, repository } from '../support/repository.js';

const RELEASED = fileURLToPath(new URL('project', import.meta.url));
const released = (path) => readFileSync(join(RELEASED, path), 'utf8');

function copy() {
  const root = repository();
  cpSync(RELEASED, root, { recursive: true });
  return root;
}

test('.optimo.json gives every setting', async () => {
  expect(await readConfig(RELEASED)).toEqual({ maxTokens: 8000, ignore: ['drafts/'], model: 'tiny' });
});

test('context.toon gives its name and every symbol', async () => {
  const root = copy();
  const index = await (await workspaceAt(root)).refresh();
  const stored = readMapFile(join(root, 'context.toon'));
  expect(index.project).toBe('pond-shop');
  expect(changesBetweenMaps(stored, renderMap(index).chunks.join(''), index)).toEqual([]);
  const read = changesBetweenMaps(undefined, stored, index).flatMap(({ symbols }) => symbols.map(({ name }) => name));
  expect(read).toEqual(['Cart', 'Cart.__init__', 'Cart.items', 'Cart.add', 'Cart.total', 'PRICES', 'price_of']);
});

test('summaries.json is read whole and shown, and no model is asked again', async () => {
  expect(formatSummaries(readSummaries(RELEASED))).toBe(released('.optimo/summaries.json'));
  const root = copy();
  const server = await modelServer();
  expect(await optimo(root, ['build', '--summarize', 'symbols'], { env: server.env })).toMatchObject({ code: 0 });
  expect(server.questions).toEqual([]);
  expect(readFile(root, '.optimo/summaries.json')).toBe(released('.optimo/summaries.json'));
  expect(readFile(root, 'context.toon').match(/Holds what a customer|Lists what each article/g)).toHaveLength(4);
});

test('install.json is read whole, and undoes that install', () => {
  expect(recordText(readRecord(RELEASED))).toBe(released('.optimo/install.json'));
  const root = copy();
  expect(uninstall(root).problems).toEqual([]);
  expect(readFile(root, '.zed/settings.json')).toBe('{\n  "tab_size": 4\n}\n');
  expect(readFile(root, '.aider.conf.yml')).toBe('read:\n  - NOTES.md\n');
  expect(JSON.parse(readFile(root, '.optimo.json'))).toEqual({ ignore: ['drafts/'], model: 'tiny' });
  const made = ['AGENTS.md', '.optimo/run.mjs', '.optimo/install.json'];
  expect(made.filter((path) => existsSync(join(root, path)))).toEqual([]);
});
