/** Against the real Ollama at OLLAMA_HOST, with the model in OPTIMO_LIVE_MODEL or else the default one. */
import { beforeAll, expect, test } from 'vitest';
import { serverOf } from '../../src/summarize/server/address.js';
import { DEFAULT_SETTINGS } from '../../src/workspace/config.js';
import { storedIn } from '../summarize/support.js';
import { optimoProcess } from '../support/command.js';
import { readFile, repository } from '../support/repository.js';

const { OLLAMA_HOST, OPTIMO_LIVE_MODEL: model = DEFAULT_SETTINGS.model } = process.env;
const env = { OLLAMA_HOST };

const shop = () =>
  repository({
    '.optimo.json': JSON.stringify({ model }),
    'cart.py': 'def total(items):\n    return sum(item.price * item.count for item in items)\n',
    'slug.js': "export const slug = (title) => title.toLowerCase().replaceAll(' ', '-');\n",
  });

beforeAll(() => {
  if (!OLLAMA_HOST) throw new Error('Set OLLAMA_HOST to the server to test against.');
});

test('listmodels shows the model', async () => {
  const { models } = JSON.parse((await optimoProcess(shop(), ['listmodels', '--json'], { env })).stdout);
  expect(models.find(({ active }) => active)).toMatchObject({ size: expect.any(Number), id: expect.any(String) });
});

test.for(['ollama', 'openai'])('build --summarize works through the %s API', async (provider, { annotate }) => {
  const root = shop();
  const flags = ['--provider', provider, '--host', serverOf({}, env).url];
  const { code, stderr } = await optimoProcess(root, ['build', '--summarize', ...flags], { env });
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringMatching(/^Stored [12] summar/m) });
  for (const { path, summary } of storedIn(root)) {
    await annotate(`${path}: ${summary}`);
    expect(readFile(root, 'context.toon')).toContain(JSON.stringify(summary).slice(1, -1));
  }
  expect(await optimoProcess(root, ['build', '--check'], { env })).toMatchObject({ code: 0 });
});

test('chat answers', async ({ annotate }) => {
  const { code, stdout, stderr } = await optimoProcess(shop(), ['chat', 'Which file defines total?'], { env });
  await annotate(stdout + stderr);
  expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringMatching(/\w/) });
});
