import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runInProcess, workspaceAt } from '../support/index.js';
import { repository } from '../support/repository.js';

const MINUTE = 60_000;

/** A machine on which the jobs in `failing` overrun. Each `command` is a new workspace on the same cache. */
function machine(...failing: string[]) {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  const root = repository({ 'a.py': 'def kept(a): ...\n' });
  const jobs: string[] = [];
  const startRunner = (kind, events) => ({
    send(task) {
      jobs.push(task.job);
      if (failing.includes(task.job)) queueMicrotask(() => events.onDeath('it took too long'));
      else runInProcess(kind, events).send(task);
    },
    stop() {},
  });
  const open = () => workspaceAt(root, { startRunner });
  const command = async (minutesLater = 0) => {
    vi.setSystemTime(Date.now() + minutesLater * MINUTE);
    const workspace = await open();
    const { files, diagnostics } = await workspace.refresh();
    await workspace.analyze('code', files.values());
    return [files.get('a.py').parsed, diagnostics.length, jobs.splice(0).join(' ')];
  };
  return { command, open, recover: () => failing.splice(0) };
}

test('a failure is paid for once, then tried again at growing intervals until it passes', async () => {
  const { command, recover } = machine('facts', 'code');
  expect(await command()).toEqual(['regex', 1, 'facts patterns code']);
  expect(await command()).toEqual(['regex', 1, '']);
  expect(await command(2)).toEqual(['regex', 1, 'facts patterns code']);
  recover();
  expect(await command(2)).toEqual(['regex', 1, '']);
  expect(await command(10)).toEqual(['full', 0, 'facts code']);
  expect(await command(9999)).toEqual(['full', 0, '']);
});

test('a file that line patterns fail on too is remembered, until more time is allowed', async () => {
  const { command, recover } = machine('facts', 'patterns');
  expect(await command()).toEqual(['none', 1, 'facts patterns code']);
  expect(await command()).toEqual(['none', 1, '']);
  recover();
  vi.stubEnv('OPTIMO_PARSE_TIMEOUT', '99');
  expect(await command()).toEqual(['full', 0, 'facts']);
});

test('a workspace that stays open tries again too', async () => {
  const { open, recover } = machine('facts');
  const workspace = await open();
  const first = await workspace.refresh();
  recover();
  expect(await workspace.refresh()).toBe(first);
  vi.setSystemTime(Date.now() + 2 * MINUTE);
  expect((await workspace.refresh()).files.get('a.py').parsed).toBe('full');
});

test('what has been parsed reaches the disk while the rest is still under way', async () => {
  const root = repository({ 'large.py': 'def first(): ...\n', 'stuck.py': '' });
  const startRunner = (kind, events) => ({
    send: (task) => task.path === 'large.py' && runInProcess(kind, events).send(task),
    stop() {},
  });
  (await workspaceAt(root, { startRunner })).refresh().catch(() => {});
  await vi.waitFor(() => expect(existsSync(join(root, '.optimo/cache/stamps.log'))).toBe(true), { timeout: 15_000 });
  const totals: number[] = [];
  await (await workspaceAt(root)).refresh(({ total }) => totals.push(total));
  expect(totals).toEqual([1]);
});
