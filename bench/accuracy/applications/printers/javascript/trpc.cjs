/** trpc.cjs <module that exports `appRouter`> */
const { given, loadFile, print } = require('./application.cjs');

const { procedures } = loadFile(given[0]).appRouter._def;
print(Object.entries(procedures).map(([route, { _def }]) => ({ method: _def.type, route })));
