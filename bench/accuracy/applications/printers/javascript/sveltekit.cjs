/** sveltekit.cjs, with no argument. SvelteKit's manifest gives the paths, and tells no method. */
const { dirname, join } = require('node:path');
const { load, print } = require('./application.cjs');

const source = join(dirname(load.resolve('@sveltejs/kit/package.json')), 'src/core');
const pathOf = (id) => id.replace(/\/\([^/]*\)/g, '').replace(/\[+[^\]]*\]+/g, '{}');

async function main() {
  const settings = await import(join(source, 'config/index.js'));
  const manifest = await import(join(source, 'sync/create_manifest_data/index.js'));
  const { routes } = manifest.default({ config: settings.validate_config({}) });
  print(
    routes.filter(({ leaf, endpoint }) => leaf || endpoint).map(({ id }) => ({ method: 'ANY', route: pathOf(id) })),
  );
}
main();
