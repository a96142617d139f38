import { expect, test } from 'vitest';
import { applicationOf } from './support.js';

test('the values of one row, one caller and one factory call stay together', async () => {
  const application = await applicationOf({
    'app.js': `const express = require('express');
const make = () => express.Router();
const app = express();
const carts = make();
const users = make();
function list() {}
function show() {}
carts.get('/open', list);
users.get('/me', show);
[{ path: '/carts', route: carts }, { path: '/users', route: users }].forEach((row) => app.use(row.path, row.route));
for (const [path, handler] of Object.entries({ '/a': list, '/b': show })) app.put(path, handler);
function page(name, { handler }) {
  app.get(\`/pages/\${name}\`, handler);
}
page('all', { handler: list });
page('one', { handler: show });
`,
    'api.py': `from fastapi import APIRouter, FastAPI
app = FastAPI()
ponds = APIRouter()
fish = APIRouter()
@ponds.get("/deep")
def deep(): pass
@fish.get("/gold")
def gold(): pass
for prefix, router in [("/ponds", ponds), ("/fish", fish)]:
    app.include_router(router, prefix=prefix)
`,
  });
  expect(await application.routes()).toEqual([
    'PUT /a list',
    'PUT /b show',
    'GET /carts/open list',
    'GET /fish/gold gold',
    'GET /pages/all list',
    'GET /pages/one show',
    'GET /ponds/deep deep',
    'GET /users/me show',
  ]);
});
