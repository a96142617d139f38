/** fastify.cjs <module whose default export is the application's plugin> */
const { given, load, loadFile, print } = require('./application.cjs');

const rows = [];
const server = load('fastify')();
server.addHook('onRoute', ({ method, url }) => rows.push({ method: [method].flat().join('|'), route: url }));
server.register(loadFile(given[0]).default).after((error) => {
  if (error) throw error;
  print(rows);
});
server.ready();
