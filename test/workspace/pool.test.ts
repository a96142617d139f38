import { expect, test } from 'vitest';
import { Pool } from '../../src/workspace/pool.js';

async function runnersFor(sizes: Record<string, number>) {
  const kinds = {};
  const pool = new Pool(1, (kind, { onResult }) => ({
    send({ path }) {
      kinds[path] = kind;
      queueMicrotask(() => onResult({ hash: '', json: '{}' }));
    },
    stop() {},
  }));
  await pool.run(
    Object.entries(sizes).map(([path, size]) => ({ job: 'facts', root: '', path, size })),
    () => {},
  );
  pool.close();
  return kinds;
}

test('only much code in a grammar that bears it meets the optimising compiler', async () => {
  expect(await runnersFor({ 'a.ts': 1000, 'data.json': 9e6 })).toEqual({ 'a.ts': 'process', 'data.json': 'process' });
  expect(await runnersFor({ 'a.ts': 3e6, 'a.swift': 9, gradlew: 9 })).toEqual({
    'a.ts': 'thread',
    'a.swift': 'process',
    gradlew: 'process',
  });
});
