/** express.cjs <module that listens, or that exports a router> [the router's prefix] */
const { given, load, loadFile, print } = require('./application.cjs');
const { noteMountPaths, routesOf } = require('./express-stack.cjs');

const [path, prefix = ''] = given;
const express = load('express');
const printRoutes = (app) => print(routesOf(app).map((each) => ({ ...each, route: prefix + each.route })));

noteMountPaths(express);
express.application.listen = function () {
  setImmediate(() => printRoutes(this));
};
const exported = loadFile(path);
const app = exported.default ?? exported;
if (app.handle) printRoutes(app);
