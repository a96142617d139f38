/** typeorm.cjs <entity modules>. The metadata is built with no connection. */
const { given, load, loadFile, print } = require('./application.cjs');

const { DataSource, getMetadataArgsStorage } = load('typeorm');
const { EntityMetadataBuilder } = load('typeorm/metadata-builder/EntityMetadataBuilder');

for (const path of given) loadFile(path);
const entities = new EntityMetadataBuilder(
  new DataSource({ type: 'postgres', driver: {} }),
  getMetadataArgsStorage(),
).build();
print(
  entities.map(({ tableName, columns }) => ({
    table: tableName,
    columns: columns.map(({ databaseName }) => databaseName),
  })),
);
