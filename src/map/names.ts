/** The short names by which `upstream` and `downstream` refer to files. */
import { appendTo, groupBy, memoize, memoizeWeakly } from '../base/collections.js';
import { folderOf, foldersHolding, nameOf, withoutExtension } from '../base/paths.js';
import { languageNamed } from '../languages/registry.js';
import type { Index, IndexedFile } from '../model/repository.js';

/** Shortest first. */
export function suffixesOf(path: string): string[] {
  const suffixes: string[] = [];
  for (let slash = path.lastIndexOf('/'); slash > 0; slash = path.lastIndexOf('/', slash - 1))
    suffixes.push(path.slice(slash + 1));
  return [...suffixes, path];
}

/** Tells whether a suffix ends exactly one of the paths. Only paths with the same last part are ever compared. */
export function uniquenessAmong(paths: Iterable<string>): (suffix: string) => boolean {
  const byName = groupBy(paths, nameOf);
  const countsFor = memoize((name: string) => {
    const counts = new Map<string, number>();
    for (const suffix of (byName.get(name) ?? []).flatMap(suffixesOf))
      counts.set(suffix, (counts.get(suffix) ?? 0) + 1);
    return counts;
  });
  return (suffix) => countsFor(nameOf(suffix)).get(suffix) === 1;
}

/** Names are separated by spaces, `+3` is a count, and `*.py` an ending. */
export function quoted(name: string): string {
  return /[\s"]|^[+*]/.test(name) ? JSON.stringify(name) : name;
}

/** Whether it stands for its folder, as `__init__.py` and `index.ts` do. */
export function isIndexFile({ path, language }: IndexedFile): boolean {
  return languageNamed(language).indexNames?.includes(nameOf(withoutExtension(path))) ?? false;
}

export const shortNames: (index: Index) => (path: string) => string = memoizeWeakly((index) => {
  const indexFiles = new Map<string, string[]>();
  const spellings: string[] = [];
  for (const file of index.files.values()) {
    const { path } = file;
    const stem = withoutExtension(path);
    if (isIndexFile(file)) appendTo(indexFiles, folderOf(path), path);
    spellings.push(path);
    if (stem !== path) spellings.push(stem);
  }
  const isUniqueFile = uniquenessAmong(spellings);
  const isUniqueFolder = uniquenessAmong(foldersHolding(index.files.keys()));

  // A path that ends a longer one has no unique suffix, and is anchored at the root with `./`.
  return memoize((path: string) => {
    const folder = folderOf(path);
    const siblings = indexFiles.get(folder);
    if (folder !== '' && siblings?.length === 1 && siblings[0] === path) {
      return quoted(`${suffixesOf(folder).find(isUniqueFolder) ?? `./${folder}`}/`);
    }
    const candidates = suffixesOf(path).flatMap((suffix) => [withoutExtension(suffix), suffix]);
    return quoted(candidates.find(isUniqueFile) ?? `./${path}`);
  });
});
