/** The files that may hold a schema. */
import type { Index, IndexedFile } from '../../../model/repository.js';

const MIGRATIONS = /migrat|schema|evolutions|changelog|changeset|liquibase|flyway|(?:^|\/)(?:V?\d|(?:db|update)\/)/i;

function isChangelog({ path, language }: IndexedFile): boolean {
  if (language === 'xml') return MIGRATIONS.test(path) && !/(?:^|\/)res\//.test(path);
  return language === 'yaml' && /changelog|changeset|liquibase/i.test(path) && !/^\.|(?:^|\/)changelogs\//.test(path);
}

/** A file of queries creates no table, and has no place among migrations. */
function isSchema({ path, language, symbols }: IndexedFile): boolean {
  return language === 'sql' && (MIGRATIONS.test(path) || symbols.some(({ kind }) => kind === 'struct'));
}

export function filesWithTables(index: Index): IndexedFile[] {
  return [...index.files.values()].filter((file) => isSchema(file) || isChangelog(file));
}
