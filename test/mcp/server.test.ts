import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { decode } from '@toon-format/toon';
import { beforeAll, expect, test } from 'vitest';
import { countTokens } from '../../src/tokens/count.js';
import { PASSWORD, SHOP } from '../query/support.js';
import { finished } from '../support/command.js';
import { waitingTest, whenTestEnds } from '../support/lifetime.js';
import { cleanEnv, repository, writeFiles } from '../support/repository.js';
import { clientOn, connect } from './client.js';
import { unpackInto } from './packed.js';

const INITIALIZE = `${JSON.stringify({
  jsonrpc: '2.0',
  id: 1,
  method: 'initialize',
  params: { protocolVersion: '2024-11-05', capabilities: {}, clientInfo: { name: 'test', version: '1' } },
})}\n`;

let bin: string;

beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'optimo-packed-'));
  bin = unpackInto(folder);
  return () => rmSync(folder, { recursive: true, force: true });
});

function connectToPacked(root: string) {
  const server = { command: process.execPath, args: [bin, 'mcp'], cwd: root, env: cleanEnv };
  return clientOn(new StdioClientTransport({ ...server, stderr: 'ignore' }));
}

function toonOf(reply: string) {
  return decode(reply.split('\n--- ')[0]);
}

waitingTest('serves every tool and the map, at once, after an edit and after bad calls', async () => {
  const root = repository(SHOP);
  const { client, call } = await connectToPacked(root);
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(['context', 'outline', 'search', 'symbol', 'query']);
  expect(tools.every(({ annotations }) => annotations.readOnlyHint)).toBe(true);
  expect(countTokens(JSON.stringify(tools))).toBeLessThanOrEqual(850);

  const [context, summary, outline, search, symbol, why] = await Promise.all([
    call('context', { task: 'connect() should reuse connections' }),
    call('outline'),
    call('outline', { path: 'shop/db' }),
    call('search', { text: 'save', kind: 'method' }),
    call('symbol', { name: 'connect' }),
    call('query', { kind: 'why', target: 'main', to: 'auth' }),
  ]);
  expect(toonOf(context).results[0]).toMatchObject({ name: 'connect', callers: 'shop/auth.py:Handler.login' });
  expect(symbol).toContain('--- shop/db/pool.py:3-7\ndef connect():\n');
  expect(context).toMatch(/^--- shop\/db\/pool.py:\d+-\d+\n(?:.*\n){0,2}def connect\(\):\n/m);
  for (const reply of [context, symbol]) expect(reply).not.toContain(PASSWORD);
  expect(toonOf(summary).results[0]).toMatchObject({ kind: 'project', name: 'shop' });
  expect(Object.keys(toonOf(outline)['shop/db/'])).toEqual(['__init__.py', 'pool.py']);
  expect(toonOf(search).results).toMatchObject([{ name: 'Handler.save' }]);
  expect(toonOf(why).results).toMatchObject([{ path: 'shop/main.py' }, { path: 'shop/auth.py' }]);

  await expect(call('outline', { path: '.env' })).rejects.toThrow(/^tool error: .*left out/);
  await expect(call('outline', { path: '..' })).rejects.toThrow(/^tool error: .*outside/);
  await expect(call('symbol', { name: [] })).rejects.toThrow(/^tool error/);
  await expect(call('search', { text: 'a', budget: 1 })).rejects.toThrow(/^tool error: .*100 or more/);
  await expect(call('query', { kind: 'callers' })).rejects.toThrow(/^tool error: .*callers <symbol>/);

  writeFiles(root, { 'shop/config.py': 'def reload(force): pass\n' });
  expect(await call('symbol', { name: 'reload' })).toContain('def reload(force)');
  const [{ uri }] = (await client.listResources()).resources;
  expect((await client.readResource({ uri })).contents).toEqual([
    { uri, mimeType: 'text/toon', text: expect.stringMatching(/^optimo: 1\n.*reload\(force\)/s) },
  ]);
  expect(existsSync(join(root, 'context.toon'))).toBe(false);
});

test('keeps to the budget and gives the rest when asked, in the newest protocol', async () => {
  const steps = Array.from({ length: 400 }, (_, at) => `step_${at}`);
  const root = repository({
    'steps.py': steps.map((name) => `def ${name}(order, stock): pass\n`).join(''),
    'run.py': `from steps import *\ndef run_all():\n${steps.map((name) => `    ${name}(1, 2)\n`).join('')}`,
  });
  const { call } = await connect(root, { versionNegotiation: { mode: { pin: '2026-07-28' } } });
  const names: string[] = [];
  for (let more = 'offset 0'; more; ) {
    const reply = await call('search', { text: 'step_', offset: Number(more.split(' ').at(-1)) });
    expect(countTokens(reply)).toBeLessThanOrEqual(2000);
    names.push(...toonOf(reply).results.map(({ name }) => name));
    more = toonOf(reply).more;
  }
  expect(names).toEqual(steps);

  const calls = { outline: { path: 'steps.py' }, symbol: { name: 'run_all' }, context: { task: 'run_all step order' } };
  for (const budget of [100, 700, 2000]) {
    for (const [name, input] of Object.entries(calls)) {
      const reply = await call(name, { ...input, budget });
      expect(countTokens(reply), name).toBeLessThanOrEqual(budget);
      expect(toonOf(reply), name).toBeTypeOf('object');
    }
  }
  const { more } = toonOf(await call('symbol', { name: 'run_all' }));
  expect(await call('symbol', { name: 'run_all', budget: Number(/\d+/.exec(more)) })).toContain('step_399(1, 2)\n');
});

test('lives through a start in the home folder and a bad config', async () => {
  const home = repository(SHOP);
  const atHome = await connect(home, { env: { HOME: home, USERPROFILE: home } });
  await expect(atHome.call('outline')).rejects.toThrow(/^tool error: .*--path/);
  expect(existsSync(join(home, '.optimo'))).toBe(false);
  await atHome.stop();

  const root = repository({ '.optimo.json': '{ "maxTokens": true }' });
  const { call } = await connect(root);
  await expect(call('outline')).rejects.toThrow('"maxTokens" must be');
  writeFiles(root, { '.optimo.json': '{}' });
  expect(await call('outline')).toContain('project');
});

test.each([
  ['the first protocols', {}],
  ['the newest protocol', { versionNegotiation: { mode: { pin: '2026-07-28' } } }],
])("started in no project, it follows the host's roots in %s", async (_, options) => {
  const home = repository();
  const plain = repository({ 'plain.py': '' });
  const marked = repository({ 'marked.py': '', '.optimo.json': '{}' });
  let folders = [home, join(home, 'gone'), plain, marked];
  const { client, call } = await connect(home, {
    ...options,
    args: ['--path', '${workspaceFolder}'],
    env: { HOME: home, USERPROFILE: home },
    listRoots: () => folders.map((folder) => pathToFileURL(folder).href),
  });
  expect(await call('outline', { path: '.' })).toContain('marked.py');
  folders = [plain];
  expect((await client.readResource({ uri: 'optimo://map' })).contents[0].text).toContain('plain.py');
  folders = [];
  await expect(call('outline')).rejects.toThrow('your home folder');
});

test("a project that it was started in comes before the host's roots", async () => {
  const other = pathToFileURL(repository({ 'other.py': '' })).href;
  const { call } = await connect(repository({ 'own.py': '', '.optimo.json': '{}' }), { listRoots: () => [other] });
  expect(await call('outline', { path: '.' })).toContain('own.py');
});

waitingTest('answers an old host without indexing, and exits when stdin closes', async () => {
  const root = repository(SHOP);
  const server = spawn(process.execPath, [bin, 'mcp'], { cwd: root, env: cleanEnv });
  server.stdin.end(INITIALIZE);
  const { code, stdout, stderr } = await finished(server);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(JSON.parse(stdout).result).toMatchObject({ protocolVersion: '2024-11-05', serverInfo: { name: 'optimo' } });
  expect(existsSync(join(root, '.optimo'))).toBe(false);
});

waitingTest('exits when its host is killed, even while another process holds stdin open', async () => {
  const script = `require('node:child_process').spawn(process.execPath, [process.argv[1], 'mcp'], { stdio: [3, 1, 2] })`;
  const host = spawn(process.execPath, ['-e', script, bin], {
    cwd: repository(SHOP),
    env: cleanEnv,
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
  });
  whenTestEnds(() => void host.stdio[3].destroy());
  const replies = createInterface({ input: host.stdout });
  host.stdio[3].write(INITIALIZE);
  expect(JSON.parse((await once(replies, 'line'))[0]).id).toBe(1);
  host.kill('SIGKILL');
  // The server holds the only other end of this pipe.
  await once(replies, 'close');
});
