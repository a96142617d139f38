/** prisma.cjs <schema files>. Prisma's engine gives its description of the schema, the DMMF. */
const { readFileSync } = require('node:fs');
const { given, load, print } = require('./application.cjs');

const prismaSchema = given.map((path) => [path, readFileSync(path, 'utf8')]);
const { datamodel } = JSON.parse(load('@prisma/prisma-schema-wasm').get_dmmf(JSON.stringify({ prismaSchema })));
const nameOf = ({ dbName, name }) => dbName ?? name;
print(
  datamodel.models.map((model) => ({
    table: nameOf(model),
    columns: model.fields.filter(({ kind }) => kind !== 'object').map(nameOf),
  })),
);
