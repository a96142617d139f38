import { importing, named, onlyIf } from '../detect.js';
import type { FrameworkEntry } from '../framework.js';
import { having, scripts, withRouterUsers } from './detect.js';
import {
  astroRoots,
  expoRoots,
  filesUnder,
  nextRoots,
  nuxtRoots,
  remixRoots,
  svelteKitRoots,
} from './file-routes/roots.js';
import { loadedByPattern } from './loaded.js';
import { drizzleSchemas, envUsers, httpClients, sequelizeModels, trpcClients, trpcRouters } from './users.js';

const nest = importing('@nestjs/common', '@nestjs/core');

const SERVERS: readonly FrameworkEntry[] = [
  {
    name: 'Express',
    parts: ['routes'],
    // Many files import only the types of a request and a response.
    filesIn: withRouterUsers(
      having(importing('express', 'express-promise-router'), 'express', 'Express', 'Router', 'Application', 'require'),
    ),
    load: () => import('./servers/express.js'),
  },
  {
    name: 'Fastify',
    parts: ['routes', 'started'],
    filesIn: withRouterUsers(importing('fastify', 'fastify-plugin', '@fastify/autoload')),
    load: () => import('./servers/fastify.js'),
  },
  {
    name: 'Hono',
    parts: ['routes'],
    filesIn: withRouterUsers(having(importing('hono', '@hono/zod-openapi'), 'Hono', 'OpenAPIHono', 'createFactory')),
    load: () => import('./servers/hono.js'),
  },
  {
    name: 'Koa',
    parts: ['routes'],
    filesIn: withRouterUsers(importing('@koa/router', 'koa-router', 'koa-mount')),
    load: () => import('./servers/koa.js'),
  },
  {
    name: 'NestJS',
    parts: ['routes'],
    filesIn: onlyIf(
      nest,
      having(scripts, 'Controller', 'NestFactory', 'setGlobalPrefix', 'enableVersioning', 'RouterModule', 'registerAs'),
    ),
    load: () => import('./nest/routes.js'),
  },
  {
    name: 'NestJS',
    parts: ['uses'],
    filesIn: having(
      importing('@nestjs/event-emitter', '@nestjs/microservices', '@nestjs/cqrs', '@nestjs/bull'),
      ...['OnEvent', 'EventPattern', 'MessagePattern', 'Process', 'CommandHandler', 'QueryHandler', 'EventsHandler'],
      ...['emit', 'emitAsync', 'send', 'add', 'execute', 'publish', 'apply'],
    ),
    load: () => import('./nest/messages.js'),
  },
  { name: 'tRPC', parts: ['routes'], filesIn: trpcRouters, load: () => import('./servers/trpc.js') },
];

const FILE_ROUTES: readonly FrameworkEntry[] = [
  {
    name: 'Next',
    parts: ['routes', 'started'],
    filesIn: filesUnder(nextRoots),
    load: () => import('./file-routes/next.js'),
  },
  {
    name: 'Nuxt',
    parts: ['routes', 'started'],
    filesIn: filesUnder(nuxtRoots),
    load: () => import('./file-routes/nuxt.js'),
  },
  {
    name: 'SvelteKit',
    parts: ['routes', 'started'],
    filesIn: filesUnder(svelteKitRoots),
    load: () => import('./file-routes/sveltekit.js'),
  },
  {
    name: 'Remix',
    parts: ['routes', 'started'],
    filesIn: filesUnder(remixRoots),
    load: () => import('./file-routes/remix.js'),
  },
  {
    name: 'Astro',
    parts: ['routes', 'uses', 'started'],
    filesIn: filesUnder(astroRoots),
    load: () => import('./file-routes/astro.js'),
  },
  { name: 'Expo', parts: ['started'], filesIn: filesUnder(expoRoots), load: () => import('./file-routes/expo.js') },
];

const MODELS: readonly FrameworkEntry[] = [
  { name: 'Prisma', parts: ['models'], filesIn: named(/\.prisma$/), load: () => import('./models/prisma.js') },
  { name: 'Drizzle', parts: ['models'], filesIn: drizzleSchemas, load: () => import('./models/drizzle.js') },
  {
    name: 'TypeORM',
    parts: ['models'],
    filesIn: having(importing('typeorm'), 'Entity', 'ViewEntity', 'ChildEntity'),
    load: () => import('./models/typeorm.js'),
  },
  {
    name: 'Mongoose',
    parts: ['models'],
    filesIn: having(importing('mongoose', '@nestjs/mongoose'), 'model', 'Schema'),
    load: () => import('./models/mongoose.js'),
  },
  {
    name: 'Sequelize',
    parts: ['models'],
    filesIn: onlyIf(importing('sequelize', 'sequelize-typescript'), sequelizeModels),
    load: () => import('./models/sequelize.js'),
  },
];

export const JAVASCRIPT: readonly FrameworkEntry[] = [
  ...SERVERS,
  ...FILE_ROUTES,
  ...MODELS,
  { name: 'HTTP clients', parts: ['requests'], filesIn: httpClients, load: () => import('./clients/http.js') },
  { name: 'tRPC', parts: ['requests'], filesIn: trpcClients, load: () => import('./servers/trpc.js') },
  { name: 'JavaScript settings', parts: ['env'], filesIn: envUsers, load: () => import('./env.js') },
  { name: 'JavaScript tools', parts: ['started'], filesIn: loadedByPattern, load: () => import('./started.js') },
];
