import { expect, test } from 'vitest';
import { importKind } from '../../src/query/walk.js';
import { indexOf } from '../support/index.js';

const MAST = "import { Mast } from './mast';\n";
const USES = {
  annotation: `${MAST}export class Hull implements Mast { mast?: Mast<Hull>; Mast = 'Mast' }`,
  query: `${MAST}export type Kind = typeof Mast.kind;\nexport type { Mast };`,
  namespace: "import * as all from './mast';\nexport let mast: all.Mast;",
  inline: "import { type Mast } from './mast';",
  marked: "import type { Mast } from './mast';",
  injected: `${MAST}@Service()\nexport class Hull { constructor(mast: Mast) {} }`,
  field: `${MAST}export class Hull {\n  @Column() mast: Mast | null;\n}`,
  listed: `${MAST}export class Hull {\n  @Column() masts: Mast[];\n  spare: Mast;\n}`,
  shaped: "import { Shape } from './mast';\n@Service()\nexport class Hull { constructor(shape: Shape) {} }",
  base: `${MAST}export class Hull extends Mast { mast?: Mast }`,
  shorthand: `${MAST}export const parts = { Mast };`,
  exported: `${MAST}export { Mast };`,
  unused: MAST,
  effect: "import './mast';",
};
const ALWAYS_RUN = ['base', 'shorthand', 'exported', 'unused', 'effect'];
const UNMARKED = Object.keys(USES).filter((name) => name !== 'marked' && !ALWAYS_RUN.includes(name));

test.each([
  [{}, []],
  [{ emitDecoratorMetadata: true }, ['injected', 'field']],
  [{ verbatimModuleSyntax: true }, UNMARKED],
  [{ importsNotUsedAsValues: 'preserve' }, UNMARKED],
  [{ preserveValueImports: true }, UNMARKED.filter((name) => name !== 'inline')],
])('with %j, these imports of types stay: %j', async (compilerOptions, kept) => {
  const index = await indexOf({
    ...Object.fromEntries(Object.entries(USES).map(([name, text]) => [`src/${name}.ts`, text])),
    'src/mast.ts': 'export class Mast {}\nexport interface Shape {}',
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './tsconfig.app.json' }] }),
    'tsconfig.app.json': JSON.stringify({ extends: './base.json', include: ['src'] }),
    'base.json': JSON.stringify({ compilerOptions }),
  });
  const running = Object.keys(USES).filter((name) => importKind(index, `src/${name}.ts`, 'src/mast.ts') === 'runtime');
  expect(running).toEqual([...kept, ...ALWAYS_RUN]);
});

test.each([
  ['a.js', MAST, 'runtime'],
  ['a.tsx', `${MAST}export const view = <Mast />;`, 'runtime'],
  ['a.tsx', "import { h } from './mast';\nexport const view: h.Node = <p />;", 'runtime'],
  ['a.vue', `<script setup lang="ts">\n${MAST}</script>\n<template><Mast /></template>`, 'runtime'],
  ['a.d.ts', `${MAST}export declare class Hull extends Mast {}`, 'type-only'],
])('%s: %j is %s', async (path, text, kind) => {
  expect(importKind(await indexOf({ [path]: text, 'mast.ts': '' }), path, 'mast.ts')).toBe(kind);
});
