import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../support/repository.js';
import { lines, open, PASSWORD, SHOP } from './support.js';

test('finds a symbol by each form of its name, and explains a miss', async () => {
  const { query } = await open(repository(SHOP));
  const found = (name: string) => lines(query('symbol', name), 'path', 'qualifiedName');
  for (const name of ['Handler.login', 'Handler::login', 'Handler.login()', 'auth:Handler.login', 'shop/auth.py:7'])
    expect(await found(name), name).toEqual(['shop/auth.py Handler.login']);
  expect(await found('shop.db.pool.connect')).toEqual(['shop/db/pool.py connect']);
  expect(await found('shop/auth.py:connect')).toEqual(['shop/db/pool.py connect']);
  expect(await found('save')).toEqual(['shop/auth.py Handler.save', 'shop/auth.py save']);
  expect(await found('shop/auth.py:save')).toEqual(['shop/auth.py save']);
  await expect(query('callers', 'login')).rejects.toThrow(
    "'login' names 2 symbols. Choose one:\nshop/auth.py:Handler.login, shop/auth.py:AdminHandler.login",
  );
  await expect(found('conect')).rejects.toThrow('Did you mean connect?');
  await expect(found('Handlr.save')).rejects.toThrow('Did you mean Handler.save');
  await expect(found('shop/auth.py:2')).rejects.toThrow('no symbol at');

  const [connect] = (await query('symbol', 'connect', { source: true })).results;
  expect(connect).toMatchObject({ line: 3, endLine: 7, signature: 'connect()', doc: 'Opens a connection.' });
  expect(connect.source).toMatch(/^def connect\(\):\n.*\n {4}password = "\[redacted\]"\n/);
});

test('takes exact paths and short names, and refuses what lies outside or was left out', async () => {
  const root = repository({
    ...SHOP,
    'tools/config.py': '',
    'my docs/a b.py': '',
    '.gitignore': 'out/\n',
    'out/a.py': '',
  });
  const { query } = await open(root);
  const paths = (text: string) => lines(query('outline', text), 'path');
  for (const text of ['shop/db/pool.py', './shop/db/pool.py', 'pool', 'db/pool.py', join(root, 'shop/db/pool.py')])
    expect(await paths(text), text).toEqual(['shop/db/pool.py']);
  expect(await paths('"a b"')).toEqual(['my docs/a b.py']);
  expect(await paths('db/')).toEqual(['shop/db/__init__.py', 'shop/db/pool.py']);
  await expect(paths('config')).rejects.toThrow('names 2 files');
  await expect(paths('shop/auht.py')).rejects.toThrow('Did you mean shop/auth.py');
  for (const text of ['../project2/a.py', '/', 'shop/../../a.py']) await expect(paths(text)).rejects.toThrow('outside');
  await expect(paths('.env')).rejects.toThrow('left out of the index (secret)');
  await expect(paths('out/a.py')).rejects.toThrow('left out of the index (ignored)');
  await expect(query('symbol', '.env:DB_PASSWORD', { source: true })).rejects.toThrow('left out');
});

test('searches names before the rest, and source only when nothing else matches', async () => {
  const { query } = await open(repository({ ...SHOP, 'long.py': `def ${'a'.repeat(60)}_b(): pass\n` }));
  const found = (text: string, options = {}) => lines(query('search', text, options), 'kind', 'qualifiedName');
  expect(await found('handler')).toEqual(['class Handler', 'class AdminHandler', 'function run']);
  expect(await found('save', { kind: 'method' })).toEqual(['method Handler.save']);
  expect(await found('timeout', { in: 'shop/db' })).toEqual(['function dial']);
  expect(await found('^(dial|run)$', { regex: true })).toEqual(['function dial', 'function run']);
  expect(await found('connection refused')).toEqual(['line dial']);
  expect(await found(PASSWORD.slice(0, 6))).toEqual([]);
  expect(await query('search', 'login', { limit: 1 })).toMatchObject({ results: [{ name: 'login' }], omitted: 1 });
  await expect(found('(', { regex: true })).rejects.toThrow('not a regular expression');
  await expect(found('^(a+)+$', { regex: true })).rejects.toThrow('takes too long');
});

test('reports on the whole project', async () => {
  const { query } = await open(repository(SHOP));
  expect(await lines(query('summary'), 'kind', 'name', 'path')).toEqual(
    expect.arrayContaining([
      'project shop',
      'language python',
      'area shop/db/',
      'entry shop/main.py',
      'key shop/auth.py',
    ]),
  );
  expect((await query('todo')).results).toEqual([
    { path: 'shop/db/pool.py', line: 6, tag: 'TODO', symbol: 'connect', text: '(db): reuse connections' },
  ]);
  const secrets = await query('secrets');
  expect(secrets.results).toEqual([{ path: 'shop/db/pool.py', line: 5, kind: expect.any(String) }]);
  expect(JSON.stringify(secrets)).not.toContain(PASSWORD);
  expect(await lines(query('unused'), 'path', 'name', 'reason')).toEqual([
    'shop/old.py never imported',
    'shop/config.py LEGACY_MODE never mentioned',
    'shop/older.py imported only by unused files',
  ]);
  expect((await query('unused')).note).toContain('hint');
  expect((await query('relevant', 'connection refused when dialling')).results[0].path).toBe('shop/db/pool.py');
});

test('follows calls, and keeps guesses apart', async () => {
  const { query } = await open(repository(SHOP));
  expect(await lines(query('callers', 'Handler.login'), 'path', 'line', 'symbol', 'guess')).toEqual([
    'shop/main.py 5 run false',
    'shop/older.py 2 forgotten true',
  ]);
  expect(await lines(query('callees', 'run'), 'symbol', 'line', 'calledAt')).toEqual([
    'save 16 4',
    'Handler.login 6 5',
  ]);
  expect(await lines(query('implementations', 'Handler'), 'symbol')).toEqual(['AdminHandler']);

  const impact = await lines(query('impact', 'TIMEOUT'), 'depth', 'path', 'symbol', 'guess');
  expect(impact).toEqual(
    expect.arrayContaining([
      '1 shop/db/pool.py connect false',
      '1 shop/config.py _hint true',
      '2 shop/auth.py Handler.login false',
      '3 shop/main.py run false',
      '3 shop/older.py forgotten true',
      '4 tests/test_main.py test_run false',
    ]),
  );
  expect(impact.join()).not.toMatch(/old\.py|save|dial/);
  expect(await lines(query('impact', 'shop/config.py', { tests: true }), 'path', 'depth')).toEqual([
    'tests/test_main.py 5',
  ]);
  expect(await lines(query('impact', 'pool', { depth: 1 }), 'path')).toEqual(['shop/db/__init__.py']);
});

test('a C prototype and its body are one symbol', async () => {
  const { query } = await open(
    repository({
      'pay.h': 'int pay(int cents);\n',
      'all.h': '#include "pay.h"\n',
      'pay.c': '#include "all.h"\nint pay(int cents) { return cents; }\n',
      'main.c': '#include "pay.h"\nint main(void) { return pay(1); }\n',
    }),
  );
  expect(await lines(query('callers', 'pay'), 'path', 'symbol', 'guess')).toEqual(['main.c main false']);
});
