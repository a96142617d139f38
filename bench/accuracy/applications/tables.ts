/** What an application's own framework, or its OpenAPI file, says that it has. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { entriesAt, parseYaml } from '../../../src/languages/common/manifest.js';
import type { Application } from './list.js';

export interface ListedRoute {
  method: string;
  route: string;
  /** The framework or a package adds it, and the repository does not declare it. */
  external?: boolean;
}

export interface ListedTable {
  table: string;
  columns: string[];
  external?: boolean;
}

export interface Folders {
  clones: string;
  tables: string;
}

const OPERATION = /^(?:get|put|post|delete|patch|head|options|trace)$/;

export function readTable<Row>({ folder, part, oracle }: Application, { tables }: Folders): Row[] {
  return JSON.parse(readFileSync(join(tables, oracle === 'table' ? `${folder}.${part}.json` : oracle), 'utf8'));
}

export function listedRoutes(application: Application, folders: Folders): ListedRoute[] {
  const { folder, oracle, base } = application;
  if (!oracle.startsWith('openapi:')) return readTable(application, folders);
  const document = parseYaml(readFileSync(join(folders.clones, folder, oracle.slice('openapi:'.length)), 'utf8'));
  const paths = entriesAt(document, 'paths');
  const isWhole = paths.some(([path]) => path.startsWith(`${base}/`));
  return paths.flatMap(([path, operations]) =>
    entriesAt(operations)
      .filter(([method]) => OPERATION.test(method))
      .map(([method]) => ({ method: method.toUpperCase(), route: isWhole ? path : base + path })),
  );
}
