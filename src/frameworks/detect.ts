/** Ways to tell from the index which files use a framework. */
import { appendTo, memoizeWeakly } from '../base/collections.js';
import type { Index, IndexedFile } from '../model/repository.js';
import { mentionsWord } from '../semantic/name-index.js';

export type FileFinder = (index: Index) => readonly IndexedFile[];

const importersByPackage = memoizeWeakly((index: Index) => {
  const importers = new Map<string, IndexedFile[]>();
  for (const file of index.files.values()) for (const name of file.external) appendTo(importers, name, file);
  return importers;
});

/** Whether a name is the package, or lies in it as `flask.views` and `hono/cors` do. */
export function isInPackage(name: string, packageName: string): boolean {
  return name.startsWith(packageName) && /^(?:$|[./\\:])/.test(name.slice(packageName.length));
}

/** The files that import one of these packages from outside the repository. */
export function importing(...packages: string[]): FileFinder {
  return (index) => {
    const found = [...importersByPackage(index)].flatMap(([name, files]) =>
      packages.some((each) => isInPackage(name, each)) ? files : [],
    );
    return [...new Set(found)];
  };
}

/** By the text of its imports, for a namespace or a module that `external` does not list. */
export function importsLike({ imports }: IndexedFile, pattern: RegExp): boolean {
  return imports.some(({ specifier }) => pattern.test(specifier));
}

export function named(pattern: RegExp): FileFinder {
  return (index) => [...index.files.values()].filter(({ path }) => pattern.test(path));
}

export function mentionsAny(file: IndexedFile, words: readonly string[]): boolean {
  return words.some((word) => mentionsWord(file, word));
}

export function inLanguage(
  languages: readonly string[],
  isWanted: (file: IndexedFile) => boolean = () => true,
): FileFinder {
  return ({ files }) => [...files.values()].filter((file) => languages.includes(file.language) && isWanted(file));
}

/** For files that do not show the framework themselves: none, unless `sign` finds some file. */
export function onlyIf(sign: FileFinder, finder: FileFinder): FileFinder {
  return (index) => (sign(index).length > 0 ? finder(index) : []);
}
