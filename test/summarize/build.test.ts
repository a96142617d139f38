import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { finished, optimo, start } from '../support/command.js';
import { git, gitRepository, readFile, repository, writeFiles } from '../support/repository.js';
import { describeByName, downEnv, eventually, modelServer, STORE, storedIn } from './support.js';

const KEY = `ghp_${'a1B2c3D4e5F6'.repeat(3)}`;
const FILES = {
  'a.py': 'from core import pay\n\ndef first(): pay()\n',
  'b.py': '"""Pays a second time."""\nfrom core import pay\n\ndef second(): pay()\n',
  'core.py': `TOKEN = "${KEY}"\n\ndef pay():\n    return 1\n`,
  'empty.py': '\n',
  'README.md': '# Shop\n',
};

test('summaries are asked for once, by rank, and then serve builds that have no model', async () => {
  const root = gitRepository(FILES);
  const server = await modelServer();
  const { env } = server;
  const built = await optimo(root, ['build', '--summarize', '--workers', '1'], { env });
  expect(built).toMatchObject({ code: 0, stdout: '', stderr: expect.stringMatching(/^Stored 3 summaries\.\nWrote/) });
  expect(readFile(root, 'context.toon')).toContain('about: Looks after the core ledger.');
  const [{ body, prompt, path }] = server.questions;
  expect(path).toBe('core.py');
  expect(body).toMatchObject({ think: false, truncate: false, shift: false, format: { required: ['summary'] } });
  expect(server.questions.map(({ body }) => [body.options.temperature, body.options.num_ctx])).toEqual(
    Array(3).fill([0, 8192]),
  );
  expect(prompt).toMatch(/^<code file="core.py">\nTOKEN = "\[redacted\]".*<\/code>.*one short sentence/s);
  expect(storedIn(root).map(({ path }) => path)).toEqual(['a.py', 'b.py', 'core.py']);

  server.urls.length = server.questions.length = 0;
  git(root, 'add', '--all');
  expect(await optimo(root, ['build', '--check', '--staged'], { env })).toMatchObject({ code: 0 });
  writeFiles(root, { 'core.py': FILES['core.py'].replace('1\n', '2\n'), 'b.py': FILES['b.py'].replace(/\n/g, '\r\n') });
  expect(await optimo(root, ['build', '--check', '--summarize'], { env })).toMatchObject({ code: 0 });
  expect(server.urls).toEqual([]);

  renameSync(join(root, 'a.py'), join(root, 'moved.py'));
  await optimo(root, ['build', '--summarize', '--exclude', 'b.py'], { env });
  expect(server.takePaths()).toEqual(['core.py']);
  expect(storedIn(root).map(({ path }) => path)).toEqual(['b.py', 'core.py', 'moved.py']);
});

test('a config asks for summaries, and Ollama being down costs one warning', async () => {
  const root = repository({ ...FILES, '.optimo.json': '{ "summarize": true }' });
  const env = await downEnv();
  const { code, stderr } = await optimo(root, ['build'], { env });
  expect(code).toBe(0);
  expect(stderr).toMatch(
    /^warning: Ollama at \S+ cannot be reached \(ECONNREFUSED\).*`ollama serve`.*\nWrote[^\n]*\n$/,
  );
  expect(readFile(root, 'context.toon')).toContain('about: Pays a second time.');
  expect(existsSync(join(root, STORE))).toBe(false);
  expect((await optimo(root, ['build', '--no-summarize'], { env })).stderr).not.toContain('warning');
});

test('Ctrl-C keeps what is done, and the next run resumes', async () => {
  const root = repository(FILES);
  const server = await modelServer((question, response) => {
    return question.path === 'core.py' ? describeByName(question, response) : undefined;
  });
  const child = start(root, ['build', '--summarize', '--host', server.host]);
  const outcome = finished(child);
  await eventually(() => expect(storedIn(root)).toHaveLength(1));
  child.kill('SIGINT');
  expect(await outcome).toMatchObject({ code: 130, stderr: expect.stringContaining('the next run resumes') });
  expect(readFile(root, 'context.toon')).toContain('core ledger');

  server.answer = describeByName;
  server.takePaths();
  await optimo(root, ['build', '--summarize', '--host', server.host]);
  expect(server.takePaths().sort()).toEqual(['a.py', 'b.py']);
});

test('watch rebuilds while the model is busy, and takes up its answers afterwards', async () => {
  const root = repository({ 'a.py': 'def one(): ...\n' });
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  const server = await modelServer((question, response) => released.then(() => describeByName(question, response)));
  const child = start(root, ['watch', '--summarize', '--debounce', '20'], { env: server.env });
  const outcome = finished(child);
  try {
    await eventually(() => expect(server.questions).toHaveLength(1));
    writeFiles(root, { 'b.py': 'def two(): ...\n' });
    await eventually(() => expect(readFile(root, 'context.toon')).toContain('two()'));
    release();
    await eventually(() => expect(readFile(root, 'context.toon')).toMatch(/the a ledger.*the b ledger/s));
    expect(server.takePaths()).toEqual(['a.py', 'b.py']);

    server.stop();
    for (const name of ['three', 'four']) {
      rmSync(join(root, 'b.py'));
      writeFiles(root, { 'b.py': `def ${name}(): ...\n` });
      await eventually(() => expect(readFile(root, 'context.toon')).toContain(name));
    }
  } finally {
    child.kill('SIGINT');
  }
  const { code, stderr } = await outcome;
  expect([code, stderr.match(/warning/g)?.length]).toEqual([0, 1]);
});
