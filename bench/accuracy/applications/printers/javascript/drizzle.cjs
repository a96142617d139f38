/** drizzle.cjs <schema module> [the `casing` of drizzle.config] */
const { given, load, loadFile, print } = require('./application.cjs');

const { getTableColumns, getTableName, is, Table } = load('drizzle-orm');
const casing = new (load('drizzle-orm/casing').CasingCache)(given[1]);
const tables = Object.values(loadFile(given[0])).filter((each) => is(each, Table));
print(
  tables.map((table) => ({
    table: getTableName(table),
    columns: Object.values(getTableColumns(table)).map((column) => casing.getColumnCasing(column)),
  })),
);
