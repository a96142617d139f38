/** What Cargo's manifests and conventions say: where crates start, and what each may import. */
import { groupBy, memoize, memoizeWeakly } from '../../base/collections.js';
import { childOf, folderOf, foldersAbove, resolveFrom } from '../../base/paths.js';
import { entriesAt, listAt, parseToml, stringAt, stringsAt, valueAt } from '../common/manifest.js';
import type { Repository } from '../language.js';

export interface Dependency {
  /** The package's name. */
  name: string;
  /** The root file of its library, where that is in the repository. */
  library?: string;
}

export interface CargoPackage {
  folder: string;
  library?: string;
  programs: string[];
  /** The roots of its tests, examples, benchmarks and build script. */
  otherRoots: string[];
  /** By the name that code uses. Its own library is one, for its programs and tests. */
  dependencies: Map<string, Dependency>;
  /** In the 2015 edition the path of a `use` starts at the crate's root. */
  rootRelative: boolean;
}

const DEPENDENCY_TABLES = ['dependencies', 'dev-dependencies', 'build-dependencies'];
const DISCOVERED_TARGET = /^(?:(.*)\/)?(src\/bin|tests|examples|benches)\/[^/]+(?:\/main)?\.rs$/;

const manifestsOf = memoizeWeakly((repository: Repository) =>
  memoize((folder: string): unknown => parseToml(repository.read(childOf(folder, 'Cargo.toml')))),
);

export function packageName(repository: Repository, folder: string): string | undefined {
  return stringAt(manifestsOf(repository)(folder), 'package', 'name');
}

function libraryOf(repository: Repository, folder: string): string | undefined {
  const path = resolveFrom(folder, stringAt(manifestsOf(repository)(folder), 'lib', 'path') ?? 'src/lib.rs');
  return path !== undefined && repository.has(path) ? path : undefined;
}

function dependenciesOf(repository: Repository, folder: string): Map<string, Dependency> {
  const manifestAt = manifestsOf(repository);
  const manifest = manifestAt(folder);
  const isWorkspace = (each: string): boolean =>
    repository.has(childOf(each, 'Cargo.toml')) && valueAt(manifestAt(each), 'workspace') !== undefined;
  const root = [folder, ...foldersAbove(folder)].find(isWorkspace) ?? folder;
  const folderIn = (base: string, entry: unknown): string | undefined => {
    const path = stringAt(entry, 'path');
    return path === undefined ? undefined : resolveFrom(base, path);
  };

  const dependencies = new Map<string, Dependency>();
  const add = (key: string, name: string, home: string | undefined): void => {
    const libraryName = home !== undefined && key === name ? stringAt(manifestAt(home), 'lib', 'name') : undefined;
    const library = home === undefined ? undefined : libraryOf(repository, home);
    dependencies.set((libraryName ?? key).replaceAll('-', '_'), { name, library });
  };
  const sections = [manifest, ...entriesAt(manifest, 'target').map(([, section]) => section)];
  for (const [key, own] of sections.flatMap((each) => DEPENDENCY_TABLES.flatMap((table) => entriesAt(each, table)))) {
    const isInherited = valueAt(own, 'workspace') === true;
    const entry = isInherited ? valueAt(manifestAt(root), 'workspace', 'dependencies', key) : own;
    const name = stringAt(entry, 'package') ?? key;
    const patches = entriesAt(manifestAt(root), 'patch').flatMap(
      ([, each]) => folderIn(root, valueAt(each, name)) ?? [],
    );
    add(key, name, folderIn(isInherited ? root : folder, entry) ?? patches[0]);
  }
  const name = packageName(repository, folder);
  if (name && libraryOf(repository, folder)) add(name, name, folder);
  return dependencies;
}

/** A registry package may call its library by a shorter name than its own, as `md-5` and `rust-ini` do. */
export function packageWithLibrary({ dependencies }: CargoPackage, library: string): string | undefined {
  const fits = (key: string): boolean => `_${key}_`.includes(`_${library}_`) || key.replaceAll('_', '') === library;
  return [...dependencies].find(([key, dependency]) => !dependency.library && fits(key))?.[1].name;
}

export const cargoPackages: (repository: Repository) => CargoPackage[] = memoizeWeakly((repository) => {
  const sources = [...repository.files.keys()].filter((path) => path.endsWith('.rs'));
  const discovered = groupBy(sources, (path) => DISCOVERED_TARGET.exec(path)?.slice(1).join('\n'));
  const folders = repository.named('Cargo.toml').map(folderOf);
  return folders
    .filter((folder) => packageName(repository, folder))
    .map((folder) => {
      const manifest = manifestsOf(repository)(folder);
      const existing = (paths: string[]): string[] =>
        paths.flatMap((path) => resolveFrom(folder, path) ?? []).filter((path) => repository.files.has(path));
      const targets = (kind: string, conventionalFolder: string): string[] => [
        ...existing(listAt(manifest, kind).flatMap((target) => stringsAt(target, 'path'))),
        ...(discovered.get(`${folder}\n${conventionalFolder}`) ?? []),
      ];
      return {
        folder,
        library: libraryOf(repository, folder),
        programs: [...existing(['src/main.rs']), ...targets('bin', 'src/bin')],
        otherRoots: [
          ...targets('test', 'tests'),
          ...targets('example', 'examples'),
          ...targets('bench', 'benches'),
          ...existing([stringAt(manifest, 'package', 'build') ?? 'build.rs']),
        ],
        dependencies: dependenciesOf(repository, folder),
        rootRelative: (valueAt(manifest, 'package', 'edition') ?? '2015') === '2015',
      };
    });
});
