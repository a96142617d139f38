/** Where the applications of the frameworks that route by file start. A monorepo may have several of each. */
import { memoizeWeakly } from '../../../base/collections.js';
import { foldersAbove } from '../../../base/paths.js';
import type { Index, IndexedFile } from '../../../model/repository.js';
import { type FileFinder, importing, isInPackage } from '../../detect.js';
import { configsOf, foldersOf, packageFolderOf, scripts } from '../detect.js';

export type RootFinder = (index: Index) => readonly string[];

/** Next needs no configuration. Without one, it is known by the file that wraps all pages, or by the first page. */
const NEXT_START = /^(?:src\/)?(?:app\/layout|pages\/(?:_app|index))\.[jt]sx?$/;

export const nextRoots: RootFinder = memoizeWeakly((index: Index) => {
  const users = new Set(importing('next')(index).map(({ path }) => packageFolderOf(index, path)));
  const isStart = (root: string, path: string): boolean =>
    users.has(root) && NEXT_START.test(root === '' ? path : path.slice(root.length + 1));
  const started = (users.size > 0 ? scripts(index) : []).flatMap(({ path }) =>
    foldersAbove(path).filter((root) => isStart(root, path)),
  );
  return [...new Set([...foldersOf(configsOf('next')(index)), ...started])];
});

export const nuxtRoots: RootFinder = memoizeWeakly((index: Index) => foldersOf(configsOf('nuxt')(index)));

export const astroRoots: RootFinder = memoizeWeakly((index: Index) => foldersOf(configsOf('astro')(index)));

export const svelteKitRoots: RootFinder = memoizeWeakly((index: Index) => {
  const roots = scripts(index).flatMap(
    ({ path }) =>
      /^(?:(.*)\/)?src\/routes\/(?:.*\/)?\+(?:page|layout|server)\.(?:svelte|[jt]s)$/.exec(path)?.slice(1) ?? [],
  );
  return [...new Set(roots.map((root) => root ?? ''))];
});

/** Each is the folder of a `root.tsx`, which is usually `app`. */
export const remixRoots: RootFinder = memoizeWeakly((index: Index) => {
  const isRemix = (name: string): boolean =>
    ['@remix-run', '@react-router', 'react-router'].some((each) => isInPackage(name, each));
  const isRoot = ({ path, external, mentions }: IndexedFile): boolean =>
    /(?:^|\/)root\.[jt]sx$/.test(path) && external.some(isRemix) && /\b(?:Scripts|Links|Meta)\b/.test(mentions);
  return foldersOf(scripts(index).filter(isRoot));
});

export const expoRoots: RootFinder = memoizeWeakly((index: Index) => [
  ...new Set(importing('expo-router')(index).map(({ path }) => packageFolderOf(index, path))),
]);

/** The files that lie in one of the applications. */
export function filesUnder(rootsOf: RootFinder): FileFinder {
  return (index) => {
    const roots = new Set(rootsOf(index));
    if (roots.size === 0) return [];
    return [...index.files.values()].filter(({ path }) => foldersAbove(path).some((folder) => roots.has(folder)));
  };
}
