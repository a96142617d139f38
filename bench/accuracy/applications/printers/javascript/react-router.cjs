/** react-router.cjs <app/routes.ts>. The table has no methods, since only a route's module tells them. */
const { dirname, resolve } = require('node:path');
const { given, loadFile, print } = require('./application.cjs');

function routesIn(entries, prefix) {
  return entries.flatMap(({ path = '', file, index, children = [] }) => {
    const route = `${prefix}/${path}`;
    const own = index || (path !== '' && !file.includes('_layout')) ? [{ method: 'ANY', route }] : [];
    return [...own, ...routesIn(children, route)];
  });
}

globalThis.__reactRouterAppDirectory = resolve(dirname(given[0]));
Promise.resolve(loadFile(given[0]).default).then((entries) => print(routesIn(entries, '')));
