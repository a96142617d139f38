/** koa.cjs <module whose default export is a Koa application> [its prefix] */
const { given, loadFile, print } = require('./application.cjs');

const [path, prefix = ''] = given;
const layers = loadFile(path).default.middleware.flatMap(({ router }) => router?.stack ?? []);
print(
  layers
    .filter(({ methods }) => methods.length > 0)
    .map((layer) => ({ method: layer.methods.join('|'), route: `${prefix}/${layer.path}` })),
);
