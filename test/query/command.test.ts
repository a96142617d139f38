import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '@toon-format/toon';
import { expect, test } from 'vitest';
import { optimo } from '../support/command.js';
import { repository } from '../support/repository.js';
import { SHOP } from './support.js';

test('prints TOON in a pipe and JSON when asked, and writes no map', async () => {
  const root = repository({ ...SHOP, '.optimo.json': '{}' });
  const outline = await optimo(join(root, 'shop/db'), ['query', 'outline', '../auth.py']);
  expect(decode(outline.stdout)).toEqual({
    'shop/': {
      'auth.py': {
        about: 'Signs users in.',
        upstream: 'db/',
        downstream: 'main',
        defs: 'save() @16-17',
        'class Handler @5-10': 'login(user:str)->bool @6-7; save() @9-10',
        'class AdminHandler(Handler) @12-14': 'login(user:str)->bool @13-14',
        external: 'jwt',
      },
    },
  });
  const [search, relevant, source] = await Promise.all([
    optimo(root, ['query', 'search', 'login', '--limit', '1']),
    optimo(root, ['query', 'relevant', '-', '--json', '--limit', '1'], { input: 'OSError: connection refused\n' }),
    optimo(root, ['query', 'symbol', 'dial', '--source']),
  ]);
  expect(decode(search.stdout)).toMatchObject({ results: [{ path: 'shop/auth.py', line: 6 }], omitted: 1 });
  expect(JSON.parse(relevant.stdout)).toEqual({
    results: [expect.objectContaining({ path: 'shop/db/pool.py' })],
    omitted: expect.any(Number),
  });
  expect(source.stdout).toContain('\n--- shop/db/pool.py:9-10\ndef dial(password, timeout, label):\n    raise');
  expect(existsSync(join(root, 'context.toon'))).toBe(false);
});

test.each([
  [['calers', 'x'], 2, 'Did you mean callers?'],
  [['why', 'a.txt'], 2, 'The form is: why <from> <to>'],
  [['outline', '--source'], 2, 'It belongs to symbol.'],
  [['symbol', 'nothing'], 1, "There is no symbol 'nothing'."],
])('refuses query %j', async (args, code, message) => {
  const outcome = await optimo(repository(), ['query', ...args]);
  expect(outcome).toEqual({ code, stdout: '', stderr: expect.stringContaining(message) });
});

test('reads a task that starts with a dash as text', async () => {
  const args = ['query', 'relevant', '--retry gives connection refused', '--json', '--limit', '1'];
  const { stdout } = await optimo(repository(SHOP), args);
  expect(JSON.parse(stdout).results).toMatchObject([{ path: 'shop/db/pool.py' }]);
});

test('search takes a no-break space for a space', async () => {
  const root = repository({ 'a.py': 'def f():\n    return "Total\u00A0due now"\n' });
  for (const text of ['total due', 'due\u00A0now']) {
    const { stdout } = await optimo(root, ['query', 'search', text, '--json']);
    expect(JSON.parse(stdout).results).toMatchObject([{ path: 'a.py', line: 2 }]);
  }
});
