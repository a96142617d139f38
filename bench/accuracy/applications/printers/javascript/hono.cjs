/** hono.cjs <module whose default export is the application> */
const { given, loadFile, print } = require('./application.cjs');

// Hono lists middleware among its routes. Only middleware takes a second parameter, `next`.
const routes = loadFile(given[0]).default.routes.filter(
  ({ method, handler }) => method !== 'ALL' || handler.length === 1,
);
print(routes.map(({ method, path }) => ({ method: method === 'ALL' ? 'ANY' : method, route: path })));
