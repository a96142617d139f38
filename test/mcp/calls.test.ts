import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport } from '@modelcontextprotocol/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createServer } from '../../src/mcp/server.js';
import { createSession } from '../../src/mcp/session.js';
import { SHOP } from '../query/support.js';
import { runInProcess, workspaceAt } from '../support/index.js';
import { repository } from '../support/repository.js';

async function connect(workspace) {
  const session = createSession(async () => workspace);
  const [near, far] = InMemoryTransport.createLinkedPair();
  await createServer({ needsRoots: false, sessionFor: () => session }).connect(far);
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(near);
  onTestFinished(() => client.close());
  return client;
}

test('loose arguments mean what the exact ones do', async () => {
  const client = await connect(await workspaceAt(repository({ ...SHOP, 'http.py': 'def on_404(): ...\n' })));
  const call = (name, input) => client.callTool({ name, arguments: input });
  for (const [name, loose, exact] of [
    ['outline', { path: null, wait_for_previous: true }, {}],
    ['search', { text: 'sav.', regex: 'true', kind: '', in: null }, { text: 'sav.', regex: true }],
    ['search', { text: 404, budget: '500', offset: '0' }, { text: '404' }],
    ['symbol', { name: 'connect', source: 'False' }, { name: 'connect', source: false }],
    ['symbol', { name: 'connect', source: null }, { name: 'connect', source: true }],
    [
      'query',
      { kind: 'callers', target: 'connect', to: 'x', depth: 0, tests: true },
      { kind: 'callers', target: 'connect' },
    ],
    [
      'query',
      { kind: 'imports', target: 'main', depth: '2', tests: true },
      { kind: 'imports', target: 'main', depth: 2 },
    ],
  ]) {
    const expected = await call(name, exact);
    expect(expected.isError).toBeUndefined();
    expect(await call(name, loose), JSON.stringify(loose)).toEqual(expected);
  }
  for (const input of [{ text: null }, { text: 'a', budget: 'lots' }, { text: 'a', regex: 'maybe' }])
    expect((await call('search', input)).isError).toBe(true);
  const { tools } = await client.listTools();
  expect(tools[2].inputSchema).toMatchObject({ required: ['text'], properties: { regex: { type: 'boolean' } } });
});

test('a first index tells its progress, stops when cancelled, and keeps what it parsed', async () => {
  const root = repository(
    Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`m${at}.py`, `def f${at}(): ...\n`])),
  );
  const parsed: string[] = [];
  const startRunner = (kind, events) => {
    const runner = runInProcess(kind, events);
    return {
      ...runner,
      send: (task) => void (parsed.push(task.path) > 10 ? held : Promise.resolve()).then(() => runner.send(task)),
    };
  };
  let release: () => void;
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  const workspace = await workspaceAt(root, { startRunner });
  const client = await connect(workspace);
  const cancel = new AbortController();
  const onprogress = vi.fn(() => cancel.abort());
  await expect(client.callTool({ name: 'outline' }, { signal: cancel.signal, onprogress })).rejects.toThrow();
  expect(onprogress).toHaveBeenCalledWith({ progress: 1, total: 60, message: 'Parsing 1 of 60' });
  await client.ping();
  release();
  // Refreshes take turns, so the cancelled one has ended once this has.
  await expect(workspace.refresh(undefined, undefined, AbortSignal.abort())).rejects.toThrow();
  expect(parsed.length).toBeLessThan(20);

  await workspace.close();
  let remaining = 0;
  await (await workspaceAt(root)).refresh(() => remaining++);
  expect(remaining).toBeLessThan(60);
  expect(remaining).toBeGreaterThan(40);
});

test('a call is answered although another that shared its index was cancelled', async () => {
  const client = await connect(await workspaceAt(repository(SHOP)));
  const cancel = new AbortController();
  const cancelled = client.callTool({ name: 'outline' }, { signal: cancel.signal, onprogress: () => cancel.abort() });
  const kept = client.callTool({ name: 'symbol', arguments: { name: 'connect' } });
  await expect(cancelled).rejects.toThrow();
  expect((await kept).content[0].text).toContain('def connect');
});
