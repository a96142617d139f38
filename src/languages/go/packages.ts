/** Which files make up each package, and which of them declare a name. */
import { appendTo, groupBy, memoize, tally } from '../../base/collections.js';
import { folderOf } from '../../base/paths.js';
import type { SourceFile } from '../../model/repository.js';
import { conditionOf, isSatisfiable } from './constraints.js';
import type { GoFacts } from './syntax.js';

export type GoFile = SourceFile & GoFacts;

export interface Package {
  name: string;
  folder: string;
  files: readonly GoFile[];
}

export interface Packages {
  of(file: GoFile): Package;
  /** The one that an import of this folder gives. */
  importedFrom(folder: string): Package | undefined;
  /** The files that `user` gets this name from: several, where build tags choose between them. */
  declarers(home: Package, name: string, user: GoFile): readonly GoFile[];
}

export function isTest(file: GoFile): boolean {
  return file.path.endsWith('_test.go');
}

/** A program that lies in a package's folder and is run by itself. */
function standsAlone(file: GoFile): boolean {
  return /^ignore\b/.test(file.constraint ?? '');
}

function nameOfPackage(file: GoFile): string {
  return file.namespaces?.[0] ?? '';
}

function filesByName({ files }: Package): Map<string, GoFile[]> {
  const declarers = new Map<string, GoFile[]>();
  for (const file of files) {
    for (const { name, kind } of file.symbols) if (kind !== 'extension') appendTo(declarers, name, file);
    for (const name of file.unlisted ?? []) appendTo(declarers, name, file);
  }
  return declarers;
}

export function findPackages(files: readonly GoFile[]): Packages {
  const keyOf = (file: GoFile): string =>
    standsAlone(file) ? file.path : `${folderOf(file.path)}\n${nameOfPackage(file)}`;
  const members = groupBy(files, keyOf);
  const byFolder = groupBy(files, (file) => folderOf(file.path));
  const packageAt = memoize((key: string): Package => {
    const all = members.get(key) as [GoFile, ...GoFile[]];
    return { name: nameOfPackage(all[0]), folder: folderOf(all[0].path), files: all };
  });
  const declarations = memoize(filesByName);
  const condition = memoize((file: GoFile) => conditionOf(file.path, file.constraint));
  const satisfiable = memoize(isSatisfiable);
  const builtTogether = (left: GoFile, right: GoFile): boolean =>
    !condition(left) || !condition(right) || satisfiable(`${condition(left)}&&${condition(right)}`);

  return {
    of: (file) => packageAt(keyOf(file)),
    importedFrom: memoize((folder: string) => {
      const built = (byFolder.get(folder) ?? []).filter((file) => !standsAlone(file));
      const keys = tally(built.filter((file) => !nameOfPackage(file).endsWith('_test')).map(keyOf));
      const candidates = keys.map(([key]) => packageAt(key));
      return candidates.find(({ name }) => name !== 'main') ?? candidates[0];
    }),
    declarers(home, name, user) {
      const seesTests = isTest(user) && folderOf(user.path) === home.folder;
      const visible = (declarations(home).get(name) ?? []).filter((file) => seesTests || !isTest(file));
      if (visible.includes(user)) return [];
      return visible.filter((file) => builtTogether(user, file));
    },
  };
}
