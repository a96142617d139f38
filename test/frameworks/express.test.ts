import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('Express routes are followed through modules, chains and parameters', async () => {
  const application = await applicationOf({
    'app.js': `const express = require('express');
const carts = require('./carts');
const { addProbes } = require('./probes');
const app = express();
app.use(express.json());
app.use('/api/carts', carts);
addProbes(app);
app.get('port');
`,
    'probes.js': "exports.addProbes = (app) => {\n  app.get(['/live', '/ready'], (req, res) => res.end());\n};\n",
    'carts.js': `const { Router } = require('express');
const shop = require('./shop');
const router = Router();
router.route('/:id').get(shop.show).put(shop.guard(shop.save));
router.all('/', shop.show);
module.exports = router;
`,
    'shop.js':
      'function show() {}\nfunction save() {}\nconst guard = (next) => next;\nmodule.exports = { show, save, guard };\n',
  });
  expect(await application.routes()).toEqual([
    'ANY /api/carts show',
    'GET /api/carts/{id} show',
    'PUT /api/carts/{id} save',
    'GET /live addProbes',
    'GET /ready addProbes',
  ]);
});

test('Express routes may come from classes, tables and modules that are called', async () => {
  const application = await applicationOf({
    'app.ts': `import express, { Router } from 'express';
function show() {}
class Ponds {
  path = '/ponds';
  router = Router();
  constructor() { this.router.get(\`\${this.path}{/:id}\`, show); }
}
const app = express();
for (const each of [new Ponds()]) app.use('/api', each.router as Router);
[{ verb: 'post', path: '/a' }, { verb: 'put', path: '/b' }].forEach(({ verb, path }) => app[verb](path, show));
for (const [path, handler] of new Map([['/c', show]])) app.get(path, handler);
const admin = Router();
app.use('/admin', admin);
require('./admin')(admin);
`,
    'admin.js': "function purge() {}\nmodule.exports = (router) => { router.delete('/cache', purge); };\n",
  });
  expect(await application.routes()).toEqual([
    'POST /a show',
    'DELETE /admin/cache purge',
    'GET /api/ponds/{id?} show',
    'PUT /b show',
    'GET /c show',
  ]);
});
