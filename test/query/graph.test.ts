import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chainTo, componentsOf, reach } from '../../src/query/walk.js';
import { repository } from '../support/repository.js';
import { lines, open, SHOP } from './support.js';

test('walks imports in both directions', async () => {
  const { query } = await open(repository(SHOP));
  expect(await query('imports', 'auth')).toEqual({
    results: [{ path: 'shop/db/__init__.py', depth: 1, via: 'shop/auth.py', typeOnly: false, lazy: false }],
    omitted: 0,
    note: 'Also external: jwt.',
  });
  expect(await lines(query('imports', 'db/'), 'path')).toEqual(['shop/db/pool.py']);
  expect(await lines(query('imports', 'shop/db'), 'path')).toEqual(['shop/config.py']);
  expect(await lines(query('importers', 'pool', { depth: 2 }), 'path', 'depth', 'via')).toEqual([
    'shop/db/__init__.py 1 shop/db/pool.py',
    'shop/auth.py 2 shop/db/__init__.py',
  ]);
  expect(await lines(query('why', ['auth', 'config']), 'path', 'names')).toEqual([
    'shop/auth.py',
    'shop/db/__init__.py connect',
    'shop/db/pool.py connect',
    'shop/config.py TIMEOUT',
  ]);
  expect(await query('why', ['config', 'auth'])).toMatchObject({
    results: [],
    note: expect.stringContaining('other way'),
  });
});

test('tells run-time cycles from those that only a lazy or type-only import closes', async () => {
  const { query } = await open(
    repository({
      'a.py': 'import b\ndef again():\n    import c\n',
      'b.py': 'import c\n',
      'c.py': 'import a\nimport d\n',
      'd.py': 'import e\n',
      'e.py': 'def later():\n    import d\n',
      'f.py': 'import g\nimport a\n',
      'g.py': 'from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    import f\n',
    }),
  );
  expect(await lines(query('cycles'), 'kind', 'cycle')).toEqual([
    'runtime a.py b.py c.py',
    'lazy e.py d.py',
    'type-only g.py f.py',
  ]);
  expect(await lines(query('cycles', 'b.py'), 'kind')).toEqual(['runtime']);
  expect(await lines(query('layers'), 'layer', 'files')).toEqual([
    '0 e.py g.py',
    '1 d.py',
    '2 a.py c.py b.py',
    '3 f.py',
  ]);
});

test('a component is exactly the files that reach each other, and follows all that it reaches', () => {
  const node = fc.constantFrom(...'abcdefgh');
  const property = fc.property(fc.array(fc.tuple(node, node), { maxLength: 16 }), (edges) => {
    const next = (from: string) => edges.filter(([source]) => source === from).map(([, target]) => target);
    const components = componentsOf('abcdefgh', next);
    const placeOf = (path: string) => components.findIndex((component) => component.includes(path));
    for (const from of 'abcdefgh') {
      for (const to of reach([from], next).keys())
        expect(Math.sign(placeOf(from) - placeOf(to))).toBe(reach([to], next).has(from) ? 0 : 1);
      expect(components[placeOf(from)].every((each) => reach([from], next).has(each))).toBe(true);
    }
  });
  fc.assert(property, { seed: 7 });
});

test('walks a loop of 100,000 files', () => {
  const next = (path: string) => [String((Number(path) + 1) % 100_000)];
  expect(componentsOf(['0'], next).map(({ length }) => length)).toEqual([100_000]);
  expect(chainTo(reach(['0'], next), '99999')).toHaveLength(100_000);
});

test('does not call a file unused when a tool starts it', async () => {
  const { query } = await open(
    repository({
      'package.json': '{ "main": "src/index.ts", "scripts": { "build": "tsx scripts/build.ts" } }',
      'README.md': 'See src/dead.ts.',
      'scripts/build.ts': "bundle({ entryPoints: ['src/cli/main.ts'] });",
      'scripts/release': '#!/bin/sh\necho done\n',
      'vite.config.ts': 'export default {};',
      'src/index.ts': "new Worker(new URL('./worker.ts', import.meta.url));",
      'src/worker.ts': '',
      'src/cli/main.ts': "import './flags.js';",
      'src/cli/flags.ts': '',
      'src/main.ts': '',
      'src/dead.ts': '',
    }),
  );
  expect(await lines(query('unused'), 'path')).toEqual(['src/dead.ts', 'src/main.ts']);
});
