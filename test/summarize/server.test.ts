import { expect, onTestFinished, test, vi } from 'vitest';
import { serverOf } from '../../src/summarize/server/address.js';
import { Connection } from '../../src/summarize/server/connection.js';
import { pullModel } from '../../src/summarize/server/ollama.js';
import { announcementOf, openModel } from '../../src/summarize/server/open.js';
import { modelServer, refuse } from './support.js';

const QUESTION = { messages: [{ role: 'user' as const, content: 'Hello?' }], maxTokens: 9, schema: { type: 'object' } };

test.each([
  ['', 'http://127.0.0.1:11434', true],
  [':99', 'http://127.0.0.1:99', true],
  ['0.0.0.0', 'http://127.0.0.1:11434', true],
  ['::', 'http://[::1]:11434', true],
  ['[::1]:99', 'http://[::1]:99', true],
  [' "localhost:80" ', 'http://localhost', true],
  [' " box.invalid " ', 'http://box.invalid:11434', false],
  ['ollama.com', 'https://ollama.com', false],
  ['::1/ollama', 'http://[::1]:11434/ollama', true],
  ['http://:99', 'http://127.0.0.1:99', true],
  ['https://::1', 'https://[::1]', true],
  ['box.invalid', 'http://box.invalid:11434', false],
  ['127.0.0.1.invalid', 'http://127.0.0.1.invalid:11434', false],
  ['https://me:word@box.invalid/ollama/', 'https://box.invalid/ollama', false],
])('OLLAMA_HOST=%j means %s', (OLLAMA_HOST, url, isLocal) => {
  const server = serverOf({}, { OLLAMA_HOST });
  expect(server).toMatchObject({ url, isLocal });
  expect(announcementOf(server)).toEqual(isLocal ? undefined : expect.stringContaining(url));
});

test('a bad address is wrong usage, and a key goes only to its own provider', () => {
  for (const host of ['', 'a b', 'ftp://box', 'box:99999', '11434'])
    expect(() => serverOf({ host }, {})).toThrow(/^--host is not/);
  expect(() => serverOf({ provider: 'openai' }, { OLLAMA_HOST: 'box' })).toThrow(/OPENAI_BASE_URL/);
  expect(serverOf({}, { OPENAI_API_KEY: 'key' }).authorization).toBeUndefined();
});

test('names match as Ollama matches them, and cloud models need the flag', async () => {
  const server = await modelServer();
  for (const provider of ['ollama', 'openai']) {
    for (const name of ['big:cloud', 'big:120b-Cloud'])
      await expect(server.open(name, { provider })).rejects.toThrow('--allow-cloud');
  }
  await expect(server.open('x; rm -rf ~')).rejects.toThrow(/^[^;]*$/);
  expect(server.urls).toEqual([]);
  await expect(server.open('alias')).rejects.toThrow('--allow-cloud');
  const allowed = await server.open('alias', { allowCloud: true });
  expect(announcementOf(serverOf({ host: server.host }, {}), allowed)).toContain("Ollama's cloud");
  expect(await server.open('TINY')).toMatchObject({ cloud: false });
  await expect(server.open('qwen2.5')).rejects.toThrow('Run `ollama pull qwen2.5`');

  await pullModel(new Connection(serverOf({ host: server.host }, {})), 'qwen2.5', () => {});
  expect(await server.open('qwen2.5')).toMatchObject({ name: 'qwen2.5' });
});

test('a busy server is tried again, but not for ever', async () => {
  const statuses = [429, 503];
  const server = await modelServer((_, response) => {
    const status = statuses.shift();
    return status ? refuse(response, status, 'server busy', status === 429 ? { 'retry-after': '0' } : {}) : 'Hi.';
  });
  const model = await server.open();
  expect(await model.complete(QUESTION)).toBe('Hi.');
  statuses.push(...Array(9).fill(429));
  await expect(model.complete(QUESTION)).rejects.toThrow(/stays busy.*--workers/);
  expect(server.questions).toHaveLength(3 + 6);
});

test('an error in mid-stream is told, and a redirect is not followed', async () => {
  const other = await modelServer();
  const server = await modelServer(
    (_, response) => void response.end('{"message":{"content":"A"}}\n{"error":"oom"}\n'),
  );
  const model = await server.open();
  await expect(model.complete(QUESTION)).rejects.toThrow('failed: oom');
  server.answer = (_, response) => refuse(response, 307, '', { location: `http://${other.host}/api/chat` });
  await expect(model.complete(QUESTION)).rejects.toThrow('follows no redirect');
  expect(other.urls).toEqual([]);
});

test('an OpenAI-compatible server gets the key, and only the fields that it accepts', async () => {
  const server = await modelServer(({ body, headers }, response) => {
    if (headers.authorization !== 'Bearer key') return refuse(response, 401, { message: 'no key' });
    return body.reasoning_effort ? refuse(response, 400, { message: 'unknown field' }) : 'A streamed answer.';
  });
  const open = (name: string, OPENAI_API_KEY?: string) =>
    openModel(serverOf({ provider: 'openai' }, { OPENAI_BASE_URL: server.host, OPENAI_API_KEY }), name);
  const model = await open('tiny', 'key');
  for (const _ of [1, 2]) expect(await model.complete(QUESTION)).toBe('A streamed answer.');
  expect(server.questions).toHaveLength(3);
  expect(server.questions[2].body).toMatchObject({ temperature: 0, response_format: { type: 'json_schema' } });

  const pieces: string[] = [];
  await model.complete({ ...QUESTION, schema: undefined, onText: (text) => pieces.push(text) });
  expect(pieces).toEqual(['A streame', 'd answer.']);
  await expect((await open('tiny')).complete(QUESTION)).rejects.toThrow('Set OPENAI_API_KEY');
  await expect((await open('other', 'key')).complete(QUESTION)).rejects.toThrow('has no model other');
});

test('a server that is loading its model is waited for, as long as a model may take', async () => {
  let refusals = 12;
  const server = await modelServer((_, response) =>
    refusals-- > 0 ? refuse(response, 503, { message: 'Loading model', code: 503 }, { 'retry-after': '0' }) : 'Hi.',
  );
  const model = await server.open('tiny', { provider: 'openai' });
  expect(await model.complete(QUESTION)).toBe('Hi.');
  refusals = Infinity;
  vi.stubEnv('OPTIMO_MODEL_TIMEOUT', '1');
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(model.complete(QUESTION)).rejects.toThrow('still loading its model after 1 s');
});

test.each([
  [{ n_ctx: 2048, n_ctx_train: 32_768 }, 2048],
  [{ n_ctx: 65_536 }, 8192],
  [{ n_ctx_train: 32_768 }, 4096],
  [{ n_ctx_train: 1024 }, 1024],
])('a server whose one model has %j gives a context of %i, by any name', async (meta, contextLength) => {
  const server = await modelServer();
  server.models.splice(0, Infinity, { name: 'small.gguf', meta });
  expect(await server.open('other', { provider: 'openai' })).toMatchObject({ contextLength });
});
