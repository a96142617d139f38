/** From a path as an import writes it to the file that is opened. */
import { memoize } from '../../../base/collections.js';
import { childOf, extensionOf, resolveFrom } from '../../../base/paths.js';
import { parseJson, stringAt } from '../../common/manifest.js';
import { fileSpelledLike } from '../../common/spelling.js';
import type { Repository } from '../../language.js';

/** The sources that a written extension may stand for. */
const SOURCES_OF: Readonly<Record<string, readonly string[]>> = {
  '.js': ['.ts', '.tsx', '.d.ts', '.js', '.jsx'],
  '.jsx': ['.tsx', '.ts', '.d.ts', '.jsx', '.js'],
  '.mjs': ['.mts', '.d.mts', '.mjs'],
  '.cjs': ['.cts', '.d.cts', '.cjs'],
};
const BUNDLED = ['.mjs', '.mts', '.cjs', '.cts', '.json', '.vue', '.svelte'];
const TYPED_ORDER = ['.ts', '.tsx', '.d.ts', '.js', '.jsx', ...BUNDLED];
const UNTYPED_ORDER = ['.js', '.jsx', '.ts', '.tsx', ...BUNDLED];
const PLATFORMS = ['.native', '.ios', '.android', '.web'];

export interface Importer {
  /** TypeScript opens `a.d.ts` before `a.js`; Node and bundlers run `a.js`. */
  isTyped: boolean;
  /** TypeScript's `moduleSuffixes`. */
  suffixes: readonly string[];
}

/** Gives one file, or none, or one for each platform where a module exists only as `a.ios.js` and `a.android.js`. */
export type FindModule = (path: string | undefined, importer: Importer) => string[];

/** The first search that finds anything. */
export function firstFound<Item>(items: Iterable<Item>, find: (item: Item) => string[]): string[] {
  for (const item of items) {
    const found = find(item);
    if (found.length > 0) return found;
  }
  return [];
}

export function moduleFinder(repository: Repository): FindModule {
  const manifestIn = memoize((folder: string) => {
    const path = childOf(folder, 'package.json');
    return repository.has(path) ? parseJson(repository.read(path)) : undefined;
  });
  const existing = (path: string): string[] => (repository.has(path) ? [path] : []);
  const withAny = (stem: string, extensions: readonly string[], suffixes: readonly string[]): string[] =>
    firstFound(extensions, (extension) => firstFound(suffixes, (suffix) => existing(stem + suffix + extension)));

  const completed = (stem: string, { isTyped, suffixes }: Importer): string[] => {
    const order = isTyped ? TYPED_ORDER : UNTYPED_ORDER;
    const found = withAny(stem, order, suffixes);
    return found.length > 0 ? found : PLATFORMS.flatMap((platform) => withAny(stem, order.slice(0, 5), [platform]));
  };

  const asFile = (path: string, importer: Importer): string[] => {
    const extension = extensionOf(path);
    const sources = SOURCES_OF[extension];
    if (extension !== '' && !(sources && importer.isTyped) && repository.has(path)) return [path];
    const found = sources ? withAny(path.slice(0, -extension.length), sources, importer.suffixes) : [];
    return found.length > 0 ? found : completed(path, importer);
  };

  const asFolder = (folder: string, importer: Importer): string[] => {
    if (!repository.hasFolder(folder)) return [];
    const fields = importer.isTyped ? ['types', 'typings', 'main', 'module'] : ['main', 'module'];
    const entries = fields.flatMap((field) => stringAt(manifestIn(folder), field) ?? []);
    const paths = entries.flatMap((entry) => resolveFrom(folder, entry) ?? []);
    const declared = firstFound(paths, (path) =>
      firstFound([path, childOf(path, 'index')], (each) => asFile(each, importer)),
    );
    return declared.length > 0 ? declared : completed(childOf(folder, 'index'), importer);
  };

  return (path, importer) => {
    if (path === undefined) return [];
    if (path === '' || path.endsWith('/')) return asFolder(path.slice(0, -1), importer);
    const lastResorts = [`${path}.d.ts`, `${path}/index.d.ts`, path];
    const searches = [asFile, asFolder, (): string[] => firstFound(lastResorts, existing)];
    return firstFound(searches, (search) => search(path, importer));
  };
}

/** Finds what a file system that ignores case would open. */
export function miscasedModuleFinder(repository: Repository): FindModule {
  const has = (path: string): boolean => fileSpelledLike(path, repository) !== undefined;
  const find = moduleFinder({ ...repository, has, hasFolder: () => true, read: () => undefined });
  return (path, importer) => find(path, importer).flatMap((found) => fileSpelledLike(found, repository) ?? []);
}
