import { decode } from '@toon-format/toon';
import { expect, test } from 'vitest';
import { requestMatcher } from '../../src/frameworks/routing/matching.js';
import { optimo } from '../support/command.js';
import { repository } from '../support/repository.js';

const SERVER = `from fastapi import FastAPI
app = FastAPI()
@app.get("/{rest:path}")
def page(rest): pass
@app.get("/carts/{id}")
def read(id): pass
@app.delete("/carts/{cart}")
def remove(cart): pass
@app.get("/carts/mine")
def mine(): pass
`;

test('routes are found by words or by a URL, and written as OpenAPI', async () => {
  const root = repository({ 'server.py': SERVER });
  const printed = async (...words) => (await optimo(root, ['query', ...words])).stdout;
  const handlers = async (...words) =>
    JSON.parse(await printed('routes', ...words, '--json')).results.map(({ handler }) => handler.split(':')[1]);
  expect(await handlers('GET', 'https://shop.example/carts/mine?a=/b')).toEqual(['mine', 'read', 'page']);
  expect(await handlers('delete localhost:8000/carts/7/')).toEqual(['remove']);
  expect(await handlers('/carts')).toEqual(['mine', 'remove', 'read', 'page']);
  expect(await handlers('remov')).toEqual(['remove']);
  expect(decode(await printed('routes', 'GET carts'))).toEqual({
    'server.py': expect.stringMatching(/^GET \/carts\/mine mine:\d+; GET \/carts\/\{id\} read:\d+$/),
  });
  expect(await printed('routes', 'PUT /carts/7')).toContain('only with DELETE, GET');
  expect(await printed('references', 'DELETE /carts/:id')).toContain('The route DELETE /carts/{cart}');
  expect(await printed('models')).toContain('No known framework is used for models');

  const { openapi, paths } = JSON.parse(await printed('routes', '--format', 'openapi'));
  expect([openapi, ...Object.keys(paths)]).toEqual(['3.0.3', '/carts/mine', '/carts/{cart}', '/{rest}']);
  expect(paths['/carts/{cart}']).toMatchObject({
    parameters: [{ name: 'cart', in: 'path', required: true }],
    get: { summary: 'server.py:read' },
    delete: { summary: 'server.py:remove' },
  });
  expect((await optimo(root, ['query', 'env', '--format', 'openapi'])).code).toBe(2);
});

test('a request reaches the route that fits it best, and a doubtful match is a guess', () => {
  const declared = [
    'GET /api/carts/{id}',
    'PUT /api/carts/{id}',
    'GET /api/carts/mine',
    'GET /files/{name}.json',
    'GET /{*rest}',
  ];
  const match = requestMatcher(
    declared.map((text, line) => {
      const [method, route] = text.split(' ');
      return { method, route, path: 'server.py', line, framework: 'any' };
    }),
  );
  const reached = (url, method) =>
    match({ url, method }).map(({ route, guess }) => `${route.method} ${route.route}${guess ? '?' : ''}`);
  expect(reached('/api/carts/{?}?full={?}', 'PUT')).toEqual(['PUT /api/carts/{id}']);
  expect(reached('/api/carts/{?}')).toEqual(['GET /api/carts/{id}?', 'PUT /api/carts/{id}?']);
  expect(reached('{?}/carts/mine{?}', 'GET')).toEqual(['GET /api/carts/mine']);
  expect(reached('/carts/7', 'GET')).toEqual(['GET /api/carts/{id}?']);
  expect(reached('/proxy/files/{?}.json', 'GET')).toEqual(['GET /files/{name}.json?']);
  expect(reached('http://localhost:3000/about', 'GET')).toEqual(['GET /{*rest}?']);
  expect(reached('https://other.example/api/carts/7', 'GET')).toEqual([]);
  expect(reached('{?}/{?}', 'GET')).toEqual([]);
});

test('the references of a route say that a generated client was not searched', async () => {
  const root = repository({ 'server.py': SERVER, 'sdk.ts': '// @generated\nfetch("/carts/mine");\n' });
  const { stdout } = await optimo(root, ['query', 'references', 'GET /carts/mine']);
  expect(stdout).toContain('Not searched: 1 generated file.');
});
