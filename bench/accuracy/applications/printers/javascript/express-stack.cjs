/** A layer keeps only a matcher for the path that it is mounted on, so `use` is made to note the path. */
function noteMountPaths(express) {
  const holder = express.Router.prototype?.use ? express.Router.prototype : express.Router;
  const { use } = holder;
  holder.use = function (...given) {
    const before = this.stack.length;
    const result = use.apply(this, given);
    const paths = [given[0]].flat().filter((each) => typeof each === 'string');
    for (const layer of this.stack.slice(before)) layer.mountPaths = paths.length > 0 ? paths : [''];
    return result;
  };
}

function routesIn(router, prefix) {
  return router.stack.flatMap(({ route, handle, mountPaths }) => {
    if (!route) return handle.stack ? mountPaths.flatMap((path) => routesIn(handle, prefix + path)) : [];
    const methods = Object.keys(route.methods);
    const method = methods.includes('_all') || methods.includes('trace') ? 'ANY' : methods.join('|');
    return [route.path].flat().map((path) => ({ method, route: `${prefix}/${path}` }));
  });
}

/** Of an application of Express 4 or 5, or of a router. */
function routesOf(app) {
  return routesIn(app.stack ? app : (app._router ?? app.router), '');
}

module.exports = { noteMountPaths, routesOf };
