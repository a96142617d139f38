import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { summarizingOptions } from '../../src/cli/models/summarizing.js';
import { renderMap } from '../../src/map/map.js';
import { summarize } from '../../src/summarize/summarize.js';
import { workspaceAt } from '../support/index.js';
import { repository, writeFiles } from '../support/repository.js';
import { describeByName, eventually, json, modelServer, refuse, STORE, storedIn } from './support.js';

const manyFiles = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`m${at}.py`, `def run_${at}(): ...\n`]));

async function project(files: Record<string, string>) {
  const root = repository(files);
  const workspace = await workspaceAt(root, { cache: false });
  const view = async (maxTokens?: number) => {
    const index = await workspace.refresh();
    return { index, ...renderMap(index, { maxTokens }) };
  };
  const run = (server, { maxTokens = undefined, ...options } = {}) =>
    summarize({
      root,
      scope: 'files',
      saveDelay: 0,
      signal: new AbortController().signal,
      read: (file) => workspace.read(file),
      view: () => view(maxTokens),
      connect: (signal) => server.open(undefined, {}, signal),
      ...options,
    });
  return { root, workspace, view, run };
}

test('a poor answer is retried once with another prompt, and never stored', async () => {
  const { root, run, view } = await project({ ...manyFiles(3), 'm0.py': '"""Its own words."""\n' });
  const server = await modelServer(({ path, prompt }, response) => {
    if (path === 'm0.py') return json('Wraps the MissingThing class.');
    if (path === 'm1.py') return prompt.includes('Be specific') ? json('Runs the first job.') : '{"oops';
    // The model repeats itself, and Ollama ends the stream without `done`.
    response.end(`${JSON.stringify({ message: { content: '{"summary": "a a a a' } })}\n`);
  });
  expect(await run(server)).toEqual({ stored: 1, dropped: 2 });
  expect(server.takePaths().sort()).toEqual(['m0.py', 'm0.py', 'm1.py', 'm1.py', 'm2.py', 'm2.py']);
  expect(storedIn(root)).toMatchObject([{ path: 'm1.py', summary: 'Runs the first job.' }]);
  expect((await view()).index.files.get('m0.py')?.about).toBe('Its own words.');
});

test('requests stay within the workers and the budget, and with nothing to ask nothing connects', async () => {
  const { run, view } = await project(
    Object.fromEntries(
      Object.entries(manyFiles(40)).map(([path, code]) => [path, `"""Runs the job in ${path}."""\n${code}`]),
    ),
  );
  const server = await modelServer(async (question, response) => {
    await eventually(() => expect(server.mostAtOnce).toBeGreaterThanOrEqual(3));
    await sleep(10);
    return describeByName(question, response);
  });
  const { selection } = await view(300);
  const shown = selection.files.filter((file) => selection.shows(file, 'about')).map(({ path }) => path);
  await run(server, { maxTokens: 300, workers: 3 });
  expect(shown.length).toBeLessThan(30);
  expect(server.takePaths().sort()).toEqual(shown);
  expect(server.mostAtOnce).toBe(3);
  await run(server);
  server.urls.length = 0;
  expect(await run(server, { maxTokens: 300 })).toEqual({ stored: 0, dropped: 0 });
  expect(server.urls).toEqual([]);
});

test('a server that dies, hangs or keeps failing ends the run at once', async () => {
  const { root, run } = await project(manyFiles(20));
  const failing = await modelServer((_, response) => void response.writeHead(500).end('<html>runner crashed</html>'));
  expect((await run(failing, { workers: 1 })).problem).toMatch(/failed: 500 Internal Server Error/);
  expect(failing.questions).toHaveLength(5);
  expect(existsSync(join(root, STORE))).toBe(false);

  const dying = await modelServer((question, response) =>
    dying.questions.length > 2 ? dying.stop() : describeByName(question, response),
  );
  expect(await run(dying, { workers: 1 })).toMatchObject({ stored: 2, problem: expect.stringMatching(/be reached/) });

  const hanging = await modelServer(() => undefined);
  onTestFinished(() => void vi.unstubAllEnvs());
  const connect = async (signal) => {
    const model = await hanging.open(undefined, {}, signal);
    vi.stubEnv('OPTIMO_MODEL_TIMEOUT', '0.2');
    return model;
  };
  expect((await run(hanging, { connect })).problem).toMatch(/silent for 0.2 s.*OPTIMO_MODEL_TIMEOUT/);
  expect(hanging.questions.length).toBeLessThanOrEqual(4);
  expect(storedIn(root)).toHaveLength(2);
});

test('one refused file costs only its own summary', async () => {
  const { run } = await project(manyFiles(3));
  const server = await modelServer((question, response) =>
    question.path === 'm0.py' ? refuse(response, 400, 'the input is too long') : describeByName(question, response),
  );
  expect(await run(server)).toEqual({ stored: 2, dropped: 1, problem: expect.stringContaining('input is too long') });
});

test('a long file goes in a few overlapping chunks, whose answers are merged', async () => {
  const functions = (count: number) =>
    Array.from({ length: count }, (_, at) => `def step${at}():\n${'    work()\n'.repeat(28)}    return "end"\n`).join(
      '',
    );
  const { root, run } = await project({ 'long.py': functions(10), 'huge.py': functions(100) });
  const server = await modelServer(({ prompt }) => json(prompt.startsWith('File:') ? 'Walks far.' : 'Takes steps.'));
  await run(server);
  const prompts = (path: string) => server.questions.filter((each) => each.path === path).map((each) => each.prompt);
  const [first, second, merge] = prompts('long.py');
  expect(first).toMatch(/^[^\n]*\ndef step0.*def step5\(\):[^:]*"end"\n<\/code>/s);
  expect(second).toMatch(/^[^\n]*\n( {4}work\(\)\n){9} {4}return "end"\ndef step6.*def step9/s);
  expect(merge).toContain('- Takes steps.');
  expect(prompts('huge.py')).toHaveLength(7);
  expect(prompts('huge.py')[5]).toContain('def step99');
  expect(storedIn(root).map(({ summary }) => summary)).toEqual(['Walks far.', 'Walks far.']);
});

test('a short file that would overflow a small context is cut too', async () => {
  const { run } = await project({ 'wide.py': `rows = [\n${`  [${'1234567, '.repeat(20)}],\n`.repeat(15)}]\n` });
  const server = await modelServer(describeByName, 1024);
  await run(server);
  expect(server.questions.length).toBeGreaterThan(2);
  for (const { body, prompt } of server.questions) {
    expect(body.options.num_ctx).toBe(1024);
    expect(prompt.replace(/\D/g, '').length).toBeLessThan(600);
  }
});

test('undocumented public classes and functions are described, each again only when it changes', async () => {
  const source =
    'class Cart:\n    def add(self): ...\ndef pay(): return 1\ndef _own(): ...\ndef told():\n    """Has a doc."""\n';
  const { root, run, view } = await project({ 'a.py': source });
  const server = await modelServer(({ prompt }) =>
    json(`Settles ${/What does (.*) above/.exec(prompt)?.[1]}; quickly.`),
  );
  await run(server, { scope: 'symbols' });
  expect(storedIn(root).map(({ symbol }) => symbol)).toEqual([undefined, 'Cart', 'pay']);
  expect((await view()).chunks.join('')).toContain('pay() (Settles the function pay, quickly)');
  writeFiles(root, { 'a.py': source.replace('return 1', 'return 2') });
  expect(await run(server, { scope: 'symbols' })).toMatchObject({ stored: 2 });
});

test('a config alone cannot send code to another machine', async () => {
  const workspace = await workspaceAt(repository(), { cache: false });
  onTestFinished(() => void vi.unstubAllEnvs());
  // An aborted signal keeps even a faulty guard from connecting.
  const signal = AbortSignal.abort(new Error('got past the guard'));
  vi.stubEnv('OLLAMA_HOST', 'elsewhere.invalid');
  const connect = (flags) => summarizingOptions({ flags, globals: {} }, workspace, () => {}).connect(signal);
  await expect(connect({})).rejects.toThrow(/not this machine. Pass --summarize/);
  await expect(connect({ summarize: true })).rejects.toThrow('got past the guard');
});
