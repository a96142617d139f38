/** fastify.cjs <module that listens, or whose default export is the application's plugin> */
const { subscribe } = require('node:diagnostics_channel');
const { given, load, loadFile, print } = require('./application.cjs');

const rows = [];
subscribe('fastify.initialization', ({ fastify }) => {
  fastify.addHook('onRoute', ({ method, url }) => rows.push({ method: [method].flat().join('|'), route: url }));
  fastify.listen = async () => {
    await fastify.after();
    print(rows);
  };
});
const plugin = loadFile(given[0]).default;
if (plugin) load('fastify')().register(plugin).listen();
