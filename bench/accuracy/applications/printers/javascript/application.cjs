/**
 * Each printer runs in the folder of an installed application, and is given the module to load:
 * `node --require ts-node/register <printer> src/main.ts > table.json`. No server is started.
 */
const { writeSync } = require('node:fs');
const { createRequire } = require('node:module');
const { resolve } = require('node:path');

/** Loads the application's own copy of a package, or one of its files. */
const load = createRequire(resolve('package.json'));
const given = process.argv.slice(2);

/** The standard output is for the table alone. */
console.log = console.error;
console.info = console.error;

function print(rows) {
  writeSync(1, `${JSON.stringify(rows)}\n`);
  process.exit(0);
}

module.exports = { given, load, loadFile: (path) => load(resolve(path)), print };
