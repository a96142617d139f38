import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

const page = (name) => `export default function ${name}() {}\n`;

test('Next routes come from both routers of each application in a workspace', async () => {
  const application = await applicationOf({
    'apps/shop/next.config.js': "module.exports = withPlugins({ basePath: '/shop' });\n",
    'apps/shop/src/app/(front)/carts/[id]/page.tsx': `${page('Cart')}export const metadata = {};\nexport const spare = 1;\n`,
    'apps/shop/src/app/(front)/carts/[id]/total.tsx': page('Total'),
    'apps/shop/src/app/@modal/(.)carts/page.tsx': page('Modal'),
    'apps/shop/src/app/_parts/page.tsx': page('Part'),
    'apps/shop/src/app/demo/page.tsx': page('Demo'),
    'apps/shop/src/app/sitemap.ts': page('sitemap'),
    'apps/shop/src/app/api/[[...rest]]/route.ts':
      'export function GET() {}\nconst handler = () => {};\nexport { handler as POST };\n',
    'apps/old/package.json': '{}',
    'apps/old/pages/_app.tsx': `import Head from 'next/head';\n${page('App')}`,
    'apps/old/pages/index.tsx': page('Home'),
    'apps/old/pages/api/any.ts': page('any'),
    'apps/old/pages/api/tags/[id].ts': `function tags({ method }) {
  switch (method) { case 'GET': break; case 'PUT': fetch(url, { method: 'POST' }); }
}
export default withUser(tags);
`,
    'packages/ui/pages/list.tsx': page('List'),
  });
  expect(await application.routes()).toEqual([
    'GET / Home',
    'ANY /api/any any',
    'GET /api/tags/{id} tags',
    'PUT /api/tags/{id} tags',
    'GET /shop/api/{*rest} GET',
    'POST /shop/api/{*rest} handler',
    'GET /shop/carts/{id} Cart',
    'GET /shop/demo Demo',
    'GET /shop/sitemap.xml sitemap',
  ]);
  const started = (await application.part('started')).map(({ qualifiedName }) => qualifiedName);
  expect(started).toEqual(expect.arrayContaining(['metadata', 'App', 'Modal']));
  expect(started.filter((name) => name === 'spare' || name === 'Total')).toEqual([]);
});

test('Nuxt, SvelteKit and Astro routes come from their folders', async () => {
  const application = await applicationOf({
    'n/nuxt.config.ts': 'export default {};\n',
    'n/app/pages/[[lang]]/fish-[id]/index.vue': '<template><p /></template>\n',
    'n/server/api/fish/index.post.ts': 'export default defineEventHandler(() => 1);\n',
    'n/server/routes/feed/[...].ts': page('feed'),
    's/src/routes/(app)/ponds/[id=number]/+page.svelte': '<p />\n',
    's/src/routes/(app)/ponds/[id=number]/+page.server.ts': 'export function load() {}\nexport const actions = {};\n',
    's/src/routes/[x+2e]known/+server.ts': 'export const PUT = () => {};\n',
    'a/astro.config.mjs': "export default { base: '/blog' };\n",
    'a/src/pages/[...slug].astro': '<p />\n',
    'a/src/pages/_draft.md': "---\nlayout: '~/layouts/Post.astro'\n---\n",
    'a/src/layouts/Post.astro': '---\nexport interface Props {}\n---\n',
    'a/src/pages/rss.xml.ts': 'export function ALL() {}\n',
  });
  expect((await application.routes()).map((route) => route.replace(/ \S+:\d+$/, ''))).toEqual([
    'PUT /.known PUT',
    'POST /api/fish default',
    'ANY /blog/rss.xml ALL',
    'GET /blog/{*slug}',
    'ANY /feed/{*} feed',
    'POST /ponds/{id} actions',
    'GET /ponds/{id}',
    'GET /{lang?}/fish-{id}',
  ]);
  expect((await application.answer('unused', 'a/src')).results).toEqual([]);
});

test('Remix routes come from names, and those of React Router from a list', async () => {
  const root = `import { Scripts } from 'react-router';\n${page('Root')}`;
  const application = await applicationOf({
    'flat/app/root.tsx': root,
    'flat/app/routes/_auth.tsx': page('Layout'),
    'flat/app/routes/_auth.login.tsx': `${page('Login')}export function action() {}\n`,
    'flat/app/routes/($lang).carts_.$id/route.tsx': 'export function loader() {}\n',
    'flat/app/routes/($lang).carts_.$id/total.tsx': page('Total'),
    'flat/app/routes/robots[.]txt.ts': 'export function loader() {}\n',
    'hybrid/app/root.tsx': root,
    'hybrid/app/routes/ponds+/_layout.tsx': page('Ponds'),
    'hybrid/app/routes/ponds+/$.tsx': page('Pond'),
    'listed/app/root.tsx': root,
    'listed/app/routes.ts': `export default [
  layout('./frame.tsx', [...prefix('fish', [index('./list.tsx'), route(':id', './one.tsx')])]),
] satisfies RouteConfig;
`,
    'listed/app/frame.tsx': page('Frame'),
    'listed/app/list.tsx': page('List'),
    'listed/app/one.tsx': page('One'),
  });
  expect(await application.routes()).toEqual([
    'GET /fish List',
    'GET /fish/{id} One',
    'GET /login Login',
    'POST /login action',
    'GET /ponds/{*} Pond',
    'GET /robots.txt loader',
    'GET /{lang?}/carts/{id} loader',
  ]);
});
