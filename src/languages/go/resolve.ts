import { memoize } from '../../base/collections.js';
import { folderOf, nameOf } from '../../base/paths.js';
import type { Link } from '../../model/repository.js';
import type { Ecosystem, Resolution } from '../language.js';
import { createLocator, modulePath } from './modules.js';
import { findPackages, type GoFile, isTest, type Package, type Packages } from './packages.js';
import { isExported } from './syntax.js';

/** The last element of an import path, not counting a major version. */
function baseName(importPath: string): string {
  return nameOf(importPath.replace(/[/.]v\d+$/, ''));
}

/** What an import for side effects runs: the `init` functions, or else the initialisers of variables. */
function initialisers({ files }: Package): GoFile[] {
  const built = files.filter((file) => !isTest(file));
  const explicit = built.filter((file) => file.symbols.some(({ name }) => name === 'init'));
  return explicit.length > 0 ? explicit : built;
}

interface Imported {
  /** By local name. A package outside the repository is there with no value. */
  qualified: Map<string, Package | undefined>;
  dotted: Package[];
}

function linkReferences(file: GoFile, { qualified, dotted }: Imported, packages: Packages): Link[] {
  const own = packages.of(file);
  const links: Link[] = [];
  const linked = new Set<string>();
  for (const reference of file.references ?? []) {
    const dot = reference.indexOf('.');
    const first = dot < 0 ? reference : reference.slice(0, dot);
    const isQualified = dot >= 0 && qualified.has(first);
    const local = isQualified ? reference : first;
    const name = isQualified ? (reference.split('.')[1] as string) : first;
    if (linked.has(local)) continue;
    linked.add(local);
    const homes = isQualified
      ? [qualified.get(first)]
      : dotted.length > 0 && isExported(name)
        ? [own, ...dotted]
        : [own];
    for (const home of homes) {
      for (const { path } of home ? packages.declarers(home, name, file) : [])
        links.push({ target: path, local, name });
    }
  }
  return links;
}

export const goEcosystem: Ecosystem = {
  createResolver(repository, files) {
    const locate = createLocator(repository, files);
    const packages = findPackages(files);
    const sideEffects = memoize((home: Package) => initialisers(home).map(({ path }): Link => ({ target: path })));
    return (file): Resolution => {
      const imported: Imported = { qualified: new Map(), dotted: [] };
      const blank: Package[] = [];
      const externals: string[] = [];
      const unresolved: string[] = [];
      for (const { specifier, alias } of file.imports) {
        const { folder, external, missing } = locate(specifier, folderOf(file.path));
        const home = folder === undefined ? undefined : packages.importedFrom(folder);
        if (external) externals.push(external);
        if (missing) unresolved.push(specifier);
        if (alias !== '_' && alias !== '.') imported.qualified.set(alias ?? home?.name ?? baseName(specifier), home);
        else if (home) (alias === '_' ? blank : imported.dotted).push(home);
      }
      const links = [...blank.flatMap(sideEffects), ...linkReferences(file, imported, packages)];
      return { links, external: externals, unresolved };
    };
  },
  projectName(repository) {
    const path = modulePath(repository, '');
    return path && baseName(path);
  },
};
