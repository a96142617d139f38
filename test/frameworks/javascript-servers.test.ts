import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('Fastify routes are followed through plugins and loaded folders', async () => {
  const application = await applicationOf({
    'src/app.ts': `import Fastify from 'fastify';
import autoload from '@fastify/autoload';
import { join } from 'node:path';
import shared from './shared';
const server = Fastify();
server.register(autoload, { dir: join(__dirname, 'routes'), routeParams: true, options: { prefix: '/api' } });
server.register(import('./admin'), { prefix: '/admin' });
server.register(shared, { prefix: '/ignored' });
`,
    'src/shared.ts': `import fp from 'fastify-plugin';
function live() {}
export default fp(async (app) => { app.get('/live', { websocket: true }, live); });
`,
    'src/admin.ts': `function purge() {}
export default async function admin(instance) {
  instance.register(async (inner) => { inner.route({ method: ['PUT', 'DELETE'], url: '/:id', handler: purge }); }, { prefix: '/cache' });
}
`,
    'src/routes/carts/_id/index.ts':
      "function show() {}\nexport default async (app) => { app.get('/', { handler: show }); };\n",
    'src/routes/home.js':
      "function home() {}\nmodule.exports = async (app) => { app.get('/', home); };\nmodule.exports.autoPrefix = '/start';\n",
  });
  expect(await application.routes()).toEqual([
    'DELETE /admin/cache/{id} purge',
    'PUT /admin/cache/{id} purge',
    'GET /api/carts/{id} show',
    'GET /api/start home',
    'WS /live live',
  ]);
  expect((await application.part('started')).map(({ path }) => path)).toContain('src/routes/home.js');
});

test('Hono and Koa routes get their bases, mounts and names', async () => {
  const application = await applicationOf({
    'hono.ts': `import { Hono } from 'hono';
import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
function show() {}
function save() {}
const carts = new Hono().get('/:id{[0-9]+}', show).put(save).on(['POST', 'PATCH'], '/', save);
const listing = createRoute({ method: 'get', path: '/{kind}' });
const fish = new OpenAPIHono().openapi(listing, show);
export default new Hono().basePath('/api').route('/carts', carts).route('/fish', fish);
`,
    'koa.js': `const Koa = require('koa');
const mount = require('koa-mount');
const Router = require('@koa/router');
function pond() {}
const ponds = new Router({ prefix: '/ponds' });
ponds.get('pond', '/:id', pond).register('/:id', ['delete'], [guard, pond]);
const router = new Router();
router.prefix('/v1');
router.use('/garden', ponds.routes());
const inner = new Koa();
inner.use(router.routes());
new Koa().use(mount('/koa', inner));
`,
  });
  expect(await application.routes()).toEqual([
    'PATCH /api/carts save',
    'POST /api/carts save',
    'GET /api/carts/{id} show',
    'PUT /api/carts/{id} save',
    'GET /api/fish/{kind} show',
    'DELETE /koa/v1/garden/ponds/{id} pond',
    'GET /koa/v1/garden/ponds/{id} pond',
  ]);
  expect((await application.part('routes')).flatMap(({ name }) => name ?? [])).toEqual(['pond']);
});

test('Nest routes get the prefix, version and module path of their own application', async () => {
  const application = await applicationOf({
    'api/main.ts': `import { NestFactory } from '@nestjs/core';
import { AppModule } from './app.module';
const app = await NestFactory.create(AppModule);
app.setGlobalPrefix(app.get(ConfigService).get('app.prefix'), { exclude: [{ path: 'health', method: RequestMethod.GET }] });
app.enableVersioning({ type: VersioningType.URI, defaultVersion: '1' });
`,
    'api/app.module.ts': `import { Module } from '@nestjs/common';
import { Carts, Health } from './controllers';
export const settings = registerAs('app', () => ({ prefix: process.env.PREFIX || 'api' }));
@Module({ controllers: [Carts] })
class ShopModule {}
@Module({ controllers: [Health], imports: [RouterModule.register([{ path: 'shop', children: [ShopModule] }])] })
export class AppModule {}
`,
    'api/controllers.ts': `import { Controller, Delete, Get, Post, Version, VERSION_NEUTRAL } from '@nestjs/common';
import { OnEvent } from '@nestjs/event-emitter';
abstract class Base {
  @Delete(':id') remove() {}
}
@Controller('carts')
export class Carts extends Base {
  @Version(['2', '3']) @Post()
  add() { this.events.emit('cart.added'); }
}
@Controller({ version: VERSION_NEUTRAL })
export class Health {
  @Get('health') check() {}
  @OnEvent('cart.added') count() {}
}
`,
    'worker/main.ts': `import { Controller, Get } from '@nestjs/common';
@Controller('jobs')
class Jobs { @Get('{*rest}') list() {} }
NestFactory.create(Jobs);
`,
  });
  expect(await application.routes()).toEqual([
    'DELETE /api/v1/shop/carts/{id} Base.remove',
    'POST /api/v2/shop/carts Carts.add',
    'POST /api/v3/shop/carts Carts.add',
    'GET /health Health.check',
    'GET /jobs/{*rest} Jobs.list',
  ]);
  expect(await application.callers('Health.count')).toEqual(['Carts.add']);
});

test('tRPC procedures have dotted paths, which clients call', async () => {
  const application = await applicationOf({
    'server/trpc.ts': `import { initTRPC } from '@trpc/server';
export const t = initTRPC.create();
export const { router, procedure } = t;
`,
    'server/carts.ts': `import { procedure } from './trpc';
export const add = procedure.input(Item).mutation(() => 1);
function watch() {}
export const carts = { add, items: { changes: procedure.subscription(watch) } } satisfies Record;
`,
    'server/root.ts': `import { carts } from './carts';
import { procedure, router, t } from './trpc';
function ping() {}
export const appRouter = t.mergeRouters(router({ carts }), router({ admin: router({ ping: procedure.query(ping) }) }));
`,
    'web/page.tsx':
      'export function Page() { return api.carts.add.useMutation(); }\nexport function Job() { return caller.admin.ping(); }\n',
  });
  expect(await application.routes()).toEqual([
    'QUERY admin.ping ping',
    'MUTATION carts.add add',
    'SUBSCRIPTION carts.items.changes watch',
  ]);
  expect((await application.part('requests')).map(({ method, url }) => `${method} ${url}`)).toEqual([
    'MUTATION carts.add',
    'QUERY admin.ping',
  ]);
});
