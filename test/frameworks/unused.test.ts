import { expect, test } from 'vitest';
import { callGraphOf } from '../query/calls-support.js';

async function unusedIn(files) {
  const { results } = await (await callGraphOf(files)).answer('unused', []);
  return results.map(({ path, name }) => name ?? path);
}

test('what a framework calls, a setting names or a decorator registers is not unused', async () => {
  const unused = await unusedIn({
    'scripts/bump.py': 'if __name__ == "__main__":\n    print("bump")\n',
    'shop/main.py': `from fastapi import FastAPI, Depends
from shop import items
app = FastAPI()
def current_user(): pass
@app.get("/me")
def read_me(user=Depends(current_user)): pass
`,
    'shop/items.py': `from dataclasses import dataclass
from fastapi import APIRouter
from plugins import Plugin, hook
router = APIRouter()
@router.get("/items")
def list_items(): pass
@hook
def on_start(): pass
class Stock(Plugin): pass
def on_queue(): pass
@dataclass
class Forgotten: pass
class Lost(Exception): pass
MIDDLEWARE = ["shop.timing.Timer"]
print(MIDDLEWARE)
`,
    'shop/timing.py': 'class Timer: pass\n',
    'shop/migrations/0001_initial.py': 'def upgrade(): pass\n',
    'shop/rules/__init__.py': 'class Rule: pass\n',
    ...Object.fromEntries(
      ['a', 'b', 'c'].map((name) => [`shop/rules/${name}.py`, `from . import Rule\nclass Rule_${name}(Rule): pass\n`]),
    ),
    'shop/old.py': 'def old(): pass\n',
    'queue.yml': 'handler: shop.items:on_queue\n',
  });
  expect(unused).toEqual(['shop/old.py', 'Forgotten', 'Lost']);
});

test('an extension method in a namespace that the SDK imports is used', async () => {
  const unused = await unusedIn({
    'Shop.csproj':
      '<Project Sdk="Microsoft.NET.Sdk.Web"><PropertyGroup><ImplicitUsings>enable</ImplicitUsings></PropertyGroup></Project>',
    'Program.cs': 'WebApplication.CreateBuilder().Services.AddCarts();',
    'Carts.cs':
      'namespace Microsoft.Extensions.DependencyInjection; static class Carts { public static void AddCarts(this IServiceCollection all) {} }',
    'Old/Tills.cs': 'namespace Shop.Old; public class Tills {}',
  });
  expect(unused).toEqual(['Old/Tills.cs']);
});

test('a page, a generated file, a pattern and an auto-import lead to files', async () => {
  const unused = await unusedIn({
    'web/package.json': '{"devDependencies":{"vite":"6"}}',
    'web/index.html': '<script type="module" src="./src/main.tsx"></script>',
    'web/src/main.tsx': `import { tree } from './routeTree.gen';
import * as icons from './icons';
show(tree, icons, import.meta.glob('./themes/*.ts'));
// import('./src/old.ts')`,
    'web/src/routeTree.gen.ts':
      "// This file was automatically generated. DO NOT EDIT.\nimport { Route } from './routes/login';",
    'web/src/routes/login.tsx': "export const Route = { path: '/login' };",
    'web/src/icons.ts': 'export const star = 1;',
    'web/src/themes/dark.ts': 'export const dark = 1;',
    'web/src/old.ts': '',
    'site/package.json': '{"dependencies":{"nuxt":"4"}}',
    'site/nuxt.config.ts': 'export default defineNuxtConfig({})',
    'site/app/app.vue': '<script setup>useTides(); clamp()</script><template><TideChart /></template>',
    'site/app/components/TideChart.vue': '<script setup>defineProps({ day: Number })</script>',
    'site/app/components/Spare.vue': '',
    'site/app/composables/useTides.ts': 'export function useTides() {}',
    'site/app/utils/numbers.ts': 'export function clamp() {}',
  });
  expect(unused).toEqual(['site/app/components/Spare.vue', 'web/src/old.ts']);
});
