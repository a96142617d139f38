/** What `deno.json` says: a package's name and exports, its workspace, and its import map. */
import { memoize } from '../../../base/collections.js';
import { childOf, folderOf, foldersAbove, isInside, resolveFrom } from '../../../base/paths.js';
import { entriesAt, parseJson, stringAt, stringsAt, valueAt } from '../../common/manifest.js';
import type { Repository } from '../../language.js';
import { type PatternTable, patternTable } from './patterns.js';

const CONFIG_NAMES = ['deno.json', 'deno.jsonc'];
const REGISTRY = /^(?:npm|jsr):/;

export interface MappedImport {
  /** A path from `folder`, a package on a registry, or a URL. */
  target: string;
  folder: string;
}

interface ImportMap {
  folder: string;
  /** The folder whose files it holds for. */
  scope: string;
  table: PatternTable;
}

export function denoConfigIn(folder: string, repository: Repository): unknown {
  const path = CONFIG_NAMES.map((name) => childOf(folder, name)).find(repository.has);
  return path === undefined ? undefined : parseJson(repository.read(path));
}

export function denoMembers(config: unknown): string[] {
  return [...stringsAt(config, 'workspace'), ...stringsAt(config, 'workspace', 'members')];
}

/** Deno also maps the subpaths of a package on a registry. */
function tableOf(imports: unknown): PatternTable {
  const entries = entriesAt(imports);
  const subpaths = entries.flatMap(([key, target]): [string, unknown][] =>
    typeof target === 'string' && REGISTRY.test(target) && !key.endsWith('/') ? [[`${key}/`, `${target}/`]] : [],
  );
  return patternTable([...entries, ...subpaths]);
}

/** The narrowest scope first. A config may keep its map in another file. */
function importMapsOf(config: unknown, home: string, repository: Repository): ImportMap[] {
  const path = resolveFrom(home, stringAt(config, 'importMap') ?? '/');
  const isApart = path !== undefined && repository.has(path) && valueAt(config, 'imports') === undefined;
  const folder = isApart ? folderOf(path) : home;
  const content = isApart ? parseJson(repository.read(path)) : config;
  const scoped = entriesAt(content, 'scopes').flatMap(([prefix, imports]) => {
    const scope = resolveFrom(folder, prefix);
    return scope === undefined ? [] : [{ folder, scope, table: tableOf(imports) }];
  });
  scoped.sort((left, right) => right.scope.length - left.scope.length);
  return [...scoped, { folder, scope: '', table: tableOf(valueAt(content, 'imports')) }];
}

export interface Deno {
  /** The nearest config, then that of its workspace. */
  configsFor(folder: string): unknown[];
  mapped(specifier: string, folder: string): MappedImport | undefined;
}

export function readDeno(repository: Repository): Deno {
  const configIn = memoize((folder: string) => denoConfigIn(folder, repository));
  const mapsIn = memoize((home: string) => importMapsOf(configIn(home), home, repository));
  const homesOf = memoize((folder: string) =>
    [folder, ...foldersAbove(folder)]
      .filter((each) => configIn(each) !== undefined)
      .filter((home, position) => position === 0 || denoMembers(configIn(home)).length > 0),
  );
  return {
    configsFor: (folder) => homesOf(folder).map(configIn),
    mapped(specifier, from) {
      for (const { folder, scope, table } of homesOf(from).flatMap(mapsIn)) {
        const match = from === scope || isInside(from, scope) ? table(specifier) : undefined;
        if (typeof match?.value === 'string') return { target: match.fill(match.value), folder };
      }
      return undefined;
    },
  };
}
