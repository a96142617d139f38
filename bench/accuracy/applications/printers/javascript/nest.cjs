/** nest.cjs <main module>. In preview mode Nest maps its routes and makes no provider, so no database is needed. */
const { given, load, loadFile, print } = require('./application.cjs');
const { routesOf } = require('./express-stack.cjs');

const { InitializeOnPreviewAllowlist, NestApplication, NestFactory } = load('@nestjs/core');
const create = NestFactory.create.bind(NestFactory);

// Start-up code reads its prefix from the settings.
InitializeOnPreviewAllowlist.add(load('@nestjs/config').ConfigModule);
InitializeOnPreviewAllowlist.add(load('@nestjs/config/dist/config-host.module').ConfigHostModule);
NestFactory.create = (module) => create(module, { preview: true, logger: ['error'] });
NestApplication.prototype.listen = async function () {
  await this.registerRouter();
  print(routesOf(this.getHttpAdapter().getInstance()));
};
loadFile(given[0]);
