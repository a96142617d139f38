import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';
import { edgesOf, indexOf } from '../support/index.js';

const GENERATED = '// This file was automatically generated. DO NOT EDIT.\n';

test('Nuxt and unplugin import composables, utils and components by themselves', async () => {
  const { context, callers } = await callGraphOf({
    'site/package.json': '{"dependencies":{"nuxt":"4"}}',
    'site/nuxt.config.ts': 'export default defineNuxtConfig({})',
    'site/app/app.vue': `<script setup>
import { Quay } from '#components'
import { useHarbour } from '#imports'
useHarbour()
useTides()
</script>
<template><LazyTideChart /><tide-table-row :at="formatHour(1)" /><component :is="Quay" /></template>`,
    'site/app/components/Quay.vue': '',
    'site/app/components/tide/TideChart.client.vue': '',
    'site/app/components/tide/table/Row.vue': '',
    'site/app/composables/useTides.ts': 'export function useTides() {}',
    'site/app/composables/use-harbour.ts': 'export default function () {}',
    'site/app/utils/time.ts': 'export function formatHour() {}',
    'site/app/own.ts': 'export function useTides() {}\nuseTides()',
    'site/server/utils/db.ts': 'export function useDb() {}',
    'site/server/api/tides.ts': 'useDb(); useTides()',
    'admin/vite.config.ts':
      "import AutoImport from 'unplugin-auto-import/vite'\nAutoImport({ dirs: ['./src/hooks/**'] })",
    'admin/src/hooks/user.ts': 'export const useUser = () => 1',
    'admin/src/components/forms/Field.vue': '',
    'admin/src/App.vue': '<template><Field :user="useUser()" /></template>',
  });
  expect(edgesOf(context.index)).toEqual({
    'admin/src/App.vue': ['admin/src/components/forms/Field.vue', 'admin/src/hooks/user.ts'],
    'site/app/app.vue': [
      'site/app/components/Quay.vue',
      'site/app/components/tide/TideChart.client.vue',
      'site/app/components/tide/table/Row.vue',
      'site/app/composables/use-harbour.ts',
      'site/app/composables/useTides.ts',
      'site/app/utils/time.ts',
    ],
    'site/server/api/tides.ts': ['site/server/utils/db.ts'],
  });
  expect(await callers('useTides.ts:useTides')).toEqual(['site/app/app.vue', 'site/server/api/tides.ts?']);
  expect(await callers('formatHour')).toEqual(['site/app/app.vue']);
});

test('an import passes through generated files', async () => {
  const index = await indexOf({
    'main.ts': "import { tree } from './tree.gen';",
    'tree.gen.ts': `${GENERATED}import './more.gen';\nimport { Route } from './routes/login';`,
    'more.gen.ts': `${GENERATED}import './tree.gen';\nconst page = () => import('./routes/help');`,
    'routes/login.ts': 'export const Route = 1;',
    'routes/help.ts': 'export const help = 1;',
    'page.ts': "import { help } from './all.gen';",
    'all.gen.ts': `${GENERATED}export * from './routes/login';\nexport * from './routes/help';`,
  });
  expect(edgesOf(index)).toEqual({ 'main.ts': ['routes/help.ts', 'routes/login.ts'], 'page.ts': ['routes/help.ts'] });
});

test("a store's actions are its members", async () => {
  const { callers } = await callGraphOf({
    'stores.ts': `import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { defineStore } from 'pinia';
import { createSlice } from '@reduxjs/toolkit';
export const useCart = create((set) => ({ addItem: (id: string) => set({ id }) }));
export const useTheme = create()(persist((set) => ({ toggle() {} }), { name: 'theme' }));
export const useUser = defineStore('user', { actions: { signOut() {} } });
export const useMail = defineStore('mail', () => {
  function send() {}
  return { send };
});
const slice = createSlice({ name: 'stock', reducers: { restock(state) {} } });
export const { restock } = slice.actions;`,
    'main.ts': `import { restock, useCart, useMail, useTheme, useUser } from './stores';
function direct() { useCart.getState().addItem('a'); }
function selected() { const addItem = useCart((state) => state.addItem); addItem('a'); }
function themed() { const { toggle } = useTheme(); toggle(); }
function leave() { useUser().signOut(); useMail().send(); dispatch(restock()); }`,
  });
  expect(await callers('useCart.addItem')).toEqual(['direct', 'selected']);
  expect(await callers('useTheme.toggle')).toEqual(['themed']);
  for (const action of ['useUser.signOut', 'useMail.send', 'slice.restock'])
    expect(await callers(action)).toEqual(['leave']);
});
