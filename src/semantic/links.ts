/** A file's resolved imports, arranged by the names that they bind. */
import { groupBy, memoize, memoizeWeakly } from '../base/collections.js';
import { childOf, extensionOf, foldersAbove, nameOf, withoutExtension } from '../base/paths.js';
import { languageNamed } from '../languages/registry.js';
import type { Scoping } from '../languages/scoping.js';
import type { Index, IndexedFile, Link } from '../model/repository.js';
import { segmentsOf } from './targets.js';

export interface FileLinks {
  /** By local name, with dots between its parts. */
  named: ReadonlyMap<string, readonly Link[]>;
  /** The files whose names are all visible here. */
  opened: readonly string[];
}

const NO_SCOPING: Scoping = {};

export function scopingOf({ language }: Pick<IndexedFile, 'language'>): Scoping {
  return languageNamed(language).scoping ?? NO_SCOPING;
}

/** `import a.b` also binds `a`, which is the index file of a folder above. */
function packagesAbove(index: Index, file: IndexedFile): Link[] {
  const indexName = languageNamed(file.language).indexNames?.[0];
  const dotted = new Set(indexName ? file.imports.map(({ specifier }) => specifier) : []);
  return file.links.flatMap(({ target, local = '', name }) => {
    const outer = name === undefined && dotted.has(local) ? local.split('.').slice(0, -1) : [];
    if (outer.length === 0) return [];
    const isIndexFile = withoutExtension(nameOf(target)) === indexName;
    const folders = foldersAbove(target).slice(isIndexFile ? 1 : 0);
    return outer
      .map((_, up) => ({
        target: childOf(folders[up] ?? '', indexName + extensionOf(target)),
        local: outer.slice(0, outer.length - up).join('.'),
      }))
      .filter((link) => index.files.has(link.target));
  });
}

const linksIn = memoizeWeakly((index: Index) =>
  memoizeWeakly((file: IndexedFile): FileLinks => {
    const more = scopingOf(file).moreLinks?.(file) ?? [];
    const binding = [...file.links.filter((link) => link.local), ...more, ...packagesAbove(index, file)];
    return {
      named: groupBy(binding, ({ local = '' }) => segmentsOf(local).join('.')),
      opened: file.links.filter((link) => link.name === '*').map((link) => link.target),
    };
  }),
);

export function linksOf(index: Index, file: IndexedFile): FileLinks {
  return linksIn(index)(file);
}

const importedWords = memoizeWeakly((file: IndexedFile) => {
  const unresolved = new Set(file.unresolved);
  const words = file.imports.flatMap(({ specifier, alias, names }) => {
    if (unresolved.has(specifier)) return [];
    if (alias || names) return [alias, ...(names ?? []).map((each) => each.alias ?? each.name)];
    const parts = specifier.replace(/[/.]v\d+$/, '').split(/\W+/);
    return [parts[0], parts.at(-1)];
  });
  return new Set(words);
});

/** Whether an import binds the name. If no link has it too, it comes from outside the repository. */
export function isImported(file: IndexedFile, name: string): boolean {
  return importedWords(file).has(name);
}

/** Whether a name that nothing binds may still be declared in the repository. */
export function seesGlobals(file: IndexedFile): boolean {
  const hasLostImport = file.unresolved.length > 0;
  return !scopingOf(file).importsAll || file.imports.length === 0 || hasLostImport;
}

export function reexportTargets(file: IndexedFile | undefined): string[] {
  return file?.links.filter((link) => link.reexport).map((link) => link.target) ?? [];
}

/** These files, and those whose names they pass on, directly or not. */
export function withReexports(index: Index, paths: Iterable<string>): Set<string> {
  const reached = new Set(paths);
  for (const path of reached) for (const target of reexportTargets(index.files.get(path))) reached.add(target);
  return reached;
}

const dependentsIn = memoizeWeakly((index: Index) =>
  memoize((start: string) => {
    const reached = new Set([start]);
    for (const path of reached) for (const importer of index.files.get(path)?.downstream ?? []) reached.add(importer);
    return reached;
  }),
);

/** A file, and those that import it, directly or not. */
export function withDependents(index: Index, path: string): ReadonlySet<string> {
  return dependentsIn(index)(path);
}
