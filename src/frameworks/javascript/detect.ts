/** Which of a repository's JavaScript files a framework needs, by the index alone. */
import { memoizeWeakly } from '../../base/collections.js';
import { childOf, folderOf, foldersAbove } from '../../base/paths.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { type FileFinder, mentionsAny } from '../detect.js';

const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const VIEW_PACKAGE = /^(?:react|react-dom|vue|vue-router|svelte|next|@angular\/.*)$/;
const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'del', 'all', 'use', 'route', 'register', 'on', 'openapi'];
const ROUTER_NAME = /(?:^| )(?:app|server|fastify|instance|\w*[rR]outer)(?: |$)/;

export const scripts: FileFinder = memoizeWeakly((index: Index) =>
  [...index.files.values()].filter(({ path }) => SCRIPT.test(path)),
);

export function having(finder: FileFinder, ...words: string[]): FileFinder {
  return (index) => finder(index).filter((file) => mentionsAny(file, words));
}

export function anyOf(...finders: FileFinder[]): FileFinder {
  return (index) => [...new Set(finders.flatMap((finder) => finder(index)))];
}

export const serverScripts: FileFinder = (index) =>
  scripts(index).filter(
    ({ path, external }) => /[jt]sx?$/.test(path) && !external.some((name) => VIEW_PACKAGE.test(name)),
  );

/** Adds the files that may be handed a router: by an import, or as a parameter with a customary name. */
export function withRouterUsers(makers: FileFinder): FileFinder {
  return (index) => {
    const found = makers(index);
    if (found.length === 0) return found;
    const importers = new Set(found.flatMap(({ downstream }) => downstream));
    const isUser = (file: IndexedFile): boolean =>
      mentionsAny(file, VERBS) && (importers.has(file.path) || ROUTER_NAME.test(file.mentions));
    return [...new Set([...found, ...serverScripts(index).filter(isUser)])];
  };
}

/** The folder of the nearest `package.json`. */
export function packageFolderOf(index: Index, path: string): string {
  return foldersAbove(path).find((folder) => index.files.has(childOf(folder, 'package.json'))) ?? '';
}

/** Files such as `next.config.ts`. */
export function configsOf(tool: string): FileFinder {
  const name = new RegExp(String.raw`(?:^|/)${tool}\.config\.[cm]?[jt]s$`);
  return (index) => scripts(index).filter(({ path }) => name.test(path));
}

/** Where each application of a framework starts: the folders of some files. */
export function foldersOf(files: readonly IndexedFile[]): string[] {
  return [...new Set(files.map(({ path }) => folderOf(path)))];
}
