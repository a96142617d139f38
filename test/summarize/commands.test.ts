import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Conversation } from '../../src/summarize/chat/conversation.js';
import { estimateTokens } from '../../src/summarize/estimate.js';
import { optimo } from '../support/command.js';
import { readFile, repository } from '../support/repository.js';
import { downEnv, modelServer } from './support.js';

test('listmodels marks the model that --setmodel saved', async () => {
  const root = repository();
  const { env } = await modelServer();
  const { stdout } = await optimo(root, ['listmodels', '--setmodel', 'tiny'], { env });
  expect(stdout.split('\n')).toEqual([
    '   NAME            SIZE  ID            MODIFIED',
    '   qwen2.5:1.5b  986 MB  65ec06548149  2026-03-04',
    '*  tiny:latest   986 MB  65ec06548149  2026-03-04',
    '   alias:latest   cloud  65ec06548149  2026-03-04',
    '',
  ]);
  expect(await optimo(root, ['model'], { env })).toEqual({ code: 0, stdout: 'tiny\n', stderr: '' });
});

test.each(['listmodels', 'chat'])('%s exits 1 when Ollama is down', async (command) => {
  const outcome = await optimo(repository(), [command], { env: await downEnv() });
  expect(outcome).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(/^error: .*`ollama serve`.*\n$/) });
});

test('init writes a config once, and a missing Ollama or model is no failure', async () => {
  const root = repository({ '.optimo-algo.json': '{ "model": "absent" }' });
  const first = await optimo(root, ['init'], { env: await downEnv() });
  expect(first.code).toBe(0);
  expect(first.stdout).toMatch(/wrote \.optimo\.json.*^ok +grammars.*^ok +cache.*^missing +ollama .*`ollama serve`/ms);
  const config = readFile(root, '.optimo.json');
  expect(JSON.parse(config)).toMatchObject({ model: 'absent', summarize: false });

  const server = await modelServer();
  const { ok, checks } = JSON.parse((await optimo(root, ['init', '--json'], { env: server.env })).stdout);
  expect([ok, checks.at(-1)]).toEqual([
    true,
    { name: 'model', status: 'missing', detail: expect.stringContaining('ollama pull absent') },
  ]);
  expect(server.urls).not.toContain('/api/pull');
  expect(readFile(root, '.optimo.json')).toBe(config);
});

test('chat answers from the manual and a focused map, and writes nothing', async () => {
  const filler = Array.from({ length: 300 }, (_, at) => `def other_thing_${at}(first, second): ...\n`).join('');
  const root = repository({ 'big.py': filler, 'zebra.py': 'def retry_upload(attempts): ...\n' });
  const server = await modelServer(() => 'Look in \u001b[2Jzebra.py.', 4096);
  const input = 'where is retry_upload?\n\nwhat does OPTIMO_MODEL_TIMEOUT do?\nexit\nunasked\n';
  const outcome = await optimo(root, ['chat'], { env: server.env, input });
  expect(outcome).toEqual({ code: 0, stdout: 'Look in \uFFFD[2Jzebra.py.\n'.repeat(2), stderr: '' });
  const [first, second] = server.questions.map(({ body }) => body.messages);
  expect(first[0].content).toContain('retry_upload(attempts)');
  expect(second[0].content).toContain('OPTIMO_MODEL_TIMEOUT');
  expect(second.map(({ role }) => role)).toEqual(['system', 'user', 'assistant', 'user']);
  expect(readdirSync(root).sort()).toEqual(['big.py', 'zebra.py']);
});

test('old turns are dropped to fit the context, and the system prompt never', async () => {
  const server = await modelServer(() => 'word '.repeat(100), 2048);
  const conversation = new Conversation(await server.open(), async () => 'the map\n');
  for (let turn = 0; turn < 15; turn++) await conversation.ask(`question ${turn}`, {});
  const { messages, options } = server.questions[14].body;
  const contents = messages.map(({ content }) => content);
  expect(messages[0]).toEqual({ role: 'system', content: expect.stringContaining('the map') });
  expect(contents).toContain('question 13');
  expect(contents).not.toContain('question 0');
  expect(estimateTokens(contents.join('')) + options.num_predict).toBeLessThan(2048);
  await expect(conversation.ask('long '.repeat(999), {})).rejects.toThrow('too long');
});

test.each([
  [['chat', 'why?'], '', { text: ' ' }, 1, /gave an empty answer/],
  [['chat', '--json'], 'why?\n', { thoughts: 'Hmm', isCut: true }, 1, /still thinking at the length limit/],
  [['chat'], '\n', { text: 'Unasked.' }, 2, /no question on stdin/],
])('%j with input %j never ends well in silence', async (args, input, said, code, message) => {
  const { env } = await modelServer(() => said);
  expect(await optimo(repository(), args, { env, input })).toEqual({
    code,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('chat reads questions in UTF-16, and tells of an answer that was cut', async () => {
  const server = await modelServer(() => ({ text: 'Half of', isCut: true }));
  const input = Buffer.from('\uFEFFoù est le café?\r\n', 'utf16le');
  expect(await optimo(repository(), ['chat'], { env: server.env, input })).toEqual({
    code: 0,
    stdout: 'Half of\n',
    stderr: expect.stringContaining('length limit'),
  });
  expect(server.questions.map(({ prompt }) => prompt)).toEqual(['où est le café?']);
});

test('chat in a pipe prints no thinking, also when the server omits the opening tag', async () => {
  const { env } = await modelServer(() => 'The user asks why.\n</think>\n\nFor speed.');
  expect(await optimo(repository(), ['chat', 'why?'], { env })).toEqual({
    code: 0,
    stdout: 'For speed.\n',
    stderr: '',
  });
});
