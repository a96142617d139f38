import { expect, test } from 'vitest';
import { edgesOf, indexOf, signaturesOf } from '../support/index.js';

const json = JSON.stringify;
const importing = (...specifiers) => specifiers.map((specifier) => `import '${specifier}';\n`).join('');
const modules = (...paths) => Object.fromEntries(paths.map((path) => [path, 'export {};\n']));

test('paths resolve as the compiler and bundlers resolve them', async () => {
  const index = await indexOf({
    ...modules('a.ts', 'a/index.ts', 'b.js', 'b.d.ts', 'c.mts', 'types.d.ts', 'globals.d.ts', 'pkg/main.js'),
    'pkg/package.json': json({ main: 'main' }),
    'data.json': '{}',
    'deno/deno.json': json({ imports: { '@/': './lib/', assert: 'jsr:@std/assert@1' } }),
    'deno/lib/x.ts': 'export {};',
    'deno/main.ts': importing('@/x.ts', 'assert', 'npm:chalk@5'),
    'typed.ts': `/// <reference path="globals.d.ts" />\n${importing('./a.js', './b', './c.mjs', './data.json?raw')}`,
    'folders.ts': importing('./a/', './pkg', './missing', '../outside', 'node:fs', 'path', '@scope/name/deep'),
    'plain.js': `require('./b');\n/** @type {import('./types').T} */\nlet x; // require('./a')\nrequire(\`./\${x}\`);`,
    'inline.ts': "type T = import('./types').List<string>;\nimport b = require('./pkg');",
  });
  expect(edgesOf(index)).toEqual({
    'typed.ts': ['a.ts', 'b.d.ts', 'c.mts', 'data.json', 'globals.d.ts'],
    'deno/main.ts': ['deno/lib/x.ts'],
    'folders.ts': ['a/index.ts', 'pkg/main.js'],
    'plain.js': ['b.js', 'types.d.ts'],
    'inline.ts': ['pkg/main.js', 'types.d.ts'],
  });
  expect(index.files.get('folders.ts')).toMatchObject({
    external: ['@scope/name'],
    unresolved: ['../outside', './missing'],
  });
  expect(index.files.get('deno/main.ts')?.external).toEqual(['@std/assert', 'chalk']);
  expect(index.files.get('inline.ts')?.parsed).toBe('full');
});

test('configs and workspaces resolve without a build, even when the map leaves the manifests out', async () => {
  const index = await indexOf({
    '.optimoignore': 'tsconfig*.json\npnpm-workspace.yaml\nlibs/ui/package.json\n',
    'pnpm-workspace.yaml': "packages: ['libs/*', 'app']\n",
    'libs/config/package.json': json({ name: 'config' }),
    'libs/config/base.json': '{ "compilerOptions": { "paths": { "~/*": ["$' + '{configDir}/src/*"] } }, }',
    'libs/ui/package.json': json({
      name: 'ui',
      exports: { '.': { import: './out/main.js' }, './*': './dist/esm/*.mjs' },
    }),
    'libs/ui/tsconfig.json': json({ compilerOptions: { outDir: 'out', rootDir: 'code' } }),
    'libs/ui/fixtures/package.json': json({ name: 'react' }),
    'app/package.json': json({
      name: 'app',
      exports: './src/own.ts',
      imports: { '#db/*': './src/db/*.js', '#log': 'pino' },
    }),
    'app/tsconfig.json': json({ files: [], references: [{ path: './tsconfig.app.json' }] }),
    'app/tsconfig.app.json': json({
      extends: ['./tsconfig.app.json', 'config/base.json'],
      include: ['src/**/*'],
      compilerOptions: { baseUrl: 'vendored', rootDirs: ['src', 'made'] },
    }),
    ...modules('libs/ui/code/main.ts', 'libs/ui/src/button.tsx', 'libs/ui/fixtures/index.js', 'app/made/routes.ts'),
    ...modules('app/src/own.ts', 'app/src/util.ts', 'app/src/db/pool.ts', 'app/vendored/tiny.js'),
    'app/src/main.ts': importing(
      'ui',
      'ui/button',
      'ui/gone',
      'react',
      'app',
      '~/util',
      '#db/pool',
      '#log',
      'tiny',
      './routes',
    ),
  });
  expect(index.files.get('app/src/main.ts')).toMatchObject({
    upstream: [
      'app/made/routes.ts',
      'app/src/db/pool.ts',
      'app/src/own.ts',
      'app/src/util.ts',
      'app/vendored/tiny.js',
      'libs/ui/code/main.ts',
      'libs/ui/src/button.tsx',
    ],
    external: ['pino', 'react'],
    unresolved: ['ui/gone'],
  });
  expect(index.entryPoints).toEqual(['app/src/own.ts', 'libs/ui/code/main.ts']);
});

test('links and exports carry the names that queries follow', async () => {
  const index = await indexOf({
    'a.ts': 'function run() {}\nfunction helper() {}\nconst size = 1;\nexport { size as count };\nexport default run;',
    'b.js': 'module.exports = function make() {};',
    'user.ts': `
      import run, { type Shape, count as n } from './a';
      import * as all from './a';
      export type * from './a';
      export { n as total };
      async function later() { const { count } = await import('./a'); }`,
    'old.js': "const make = require('./b');\nexports.size = require('./a').count;",
  });
  const a = index.files.get('a.ts');
  expect(a?.exportAliases).toEqual({ count: 'size', default: 'run' });
  expect(a?.symbols.map(({ name, exported }) => [name, exported])).toEqual([
    ['run', true],
    ['helper', false],
    ['size', true],
  ]);
  expect(index.files.get('user.ts')?.links).toEqual(
    [
      { local: 'run', name: 'default' },
      { local: 'n', name: 'count' },
      { local: 'Shape', name: 'Shape', typeOnly: true },
      { local: 'all' },
      { name: '*', typeOnly: true, reexport: true },
      { local: 'count', name: 'count', lazy: true },
      { local: 'total', name: 'count', reexport: true },
    ].map((link) => ({ target: 'a.ts', ...link })),
  );
  expect(index.files.get('old.js')?.links).toEqual([
    { target: 'b.js', local: 'make', name: 'default' },
    { target: 'b.js', local: 'make' },
    { target: 'a.ts', local: 'size', name: 'count', reexport: true },
  ]);
});

test('signatures keep types whole and values out', async () => {
  const index = await indexOf({
    'a.ts': `
      export function each(visit: <V = any>(value: V) => void, { token } = { token: 'secret' }) {}
      export type Sign =
        | ':|' // one
        | '&';
      export const KEY: 'secret' = 'secret';
      export const { actions: { reset } } = slice;
      export const same: <T>(value: T) => T = (value) => value;
      export class Service extends Tagged('secret', () => {}) {}
      register(class { hidden() {} }, { alsoHidden() {} });`,
    'b.js': 'var app = module.exports = { run: function (port) {} };',
  });
  expect(signaturesOf(index, 'a.ts')).toEqual({
    each: 'each(visit:<V=any>(value:V)=>void,{token}=…)',
    Sign: "type Sign=':|'|'&'",
    KEY: 'KEY',
    reset: 'reset',
    same: 'same:<T>(value:T)=>T',
    Service: 'class Service extends Tagged(…)',
  });
  expect(signaturesOf(index, 'b.js')).toEqual({ app: 'app', 'app.run': 'run(port)' });
  expect(index.files.get('b.js')?.exportAliases).toEqual({ default: 'app' });
});

test('broken files keep what can be recovered', async () => {
  const index = await indexOf({
    'dep.ts': 'export {};',
    'half.ts':
      "export function before(a: string) {\n  call(a, {\n\nimport './dep';\nexport class After {\n  run(): void {}\n}\n",
    'conflict.js': '<<<<<<< HEAD\nfunction ours() {}\n=======\nfunction theirs() {}\n>>>>>>> other\n',
    'deep.js': `const data = ${'['.repeat(5000)}${']'.repeat(5000)};\nfunction after() {}\n`,
    'open.vue': '<script>\nfunction typed() {}\nfunction half(',
  });
  for (const path of ['half.ts', 'conflict.js', 'deep.js', 'open.vue'])
    expect(index.files.get(path)?.parsed).toBe('partial');
  expect(signaturesOf(index, 'half.ts')).toMatchObject({ before: 'before(a:string)', 'After.run': 'run():void' });
  expect(index.files.get('half.ts')?.upstream).toEqual(['dep.ts']);
  expect(Object.keys(signaturesOf(index, 'conflict.js'))).toEqual(['ours', 'theirs']);
  expect(signaturesOf(index, 'deep.js')).toEqual({ after: 'after()' });
  expect(signaturesOf(index, 'open.vue')).toHaveProperty('typed');
});

test('`using` and `accessor` are names wherever they declare nothing', async () => {
  const index = await indexOf({
    'using.ts': 'export function using(using: string, accessor: number) {\n  if (using) return using.length;\n}\n',
    'use.js': "import { using } from './using';\nexport function use() {\n  using('a');\n  using file = open();\n}\n",
    'field.ts': `export abstract class Field {
      accessor?: string;
      accessor size = 1;
      static accessor count = 0;
    }
    export class Column { accessor<T>(row: T) {} }`,
  });
  expect([...index.files.values()].map(({ parsed }) => parsed)).toEqual(['full', 'full', 'full']);
  expect(signaturesOf(index, 'using.ts')).toEqual({ using: 'using(using:string,accessor:number)' });
  expect(Object.keys(signaturesOf(index, 'field.ts'))).toEqual([
    'Field',
    'Field.accessor',
    'Field.size',
    'Field.count',
    'Column',
    'Column.accessor',
  ]);
});
