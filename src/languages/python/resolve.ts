import { memoize } from '../../base/collections.js';
import { childOf, folderOf, foldersAbove, nameOf, resolveFrom } from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
import type { SourceFile } from '../../model/repository.js';
import { parseToml, stringAt } from '../common/manifest.js';
import type { Ecosystem, Repository, Resolution } from '../language.js';
import { foldersImportedAsPackages } from './namespaces.js';
import { isPackage, projectFolders, scriptModules, searchPaths } from './roots.js';
import { isPreloadedModule, isStandardModule } from './standard-library.js';

const MODULE_ENDINGS = ['/__init__.py', '.py', '/__init__.pyi', '.pyi', '.pyx'];

interface ModuleFinder {
  /** The file of the module at a location, which is a path with no ending. */
  fileAt(location: string): string | undefined;
  /** The locations that a module name may have, seen from a folder. Several for a namespace package; none if it is foreign. */
  locate(specifier: string, folder: string): string[];
}

function createFinder(repository: Repository, files: readonly SourceFile[]): ModuleFinder {
  const paths = searchPaths(repository);
  const fileAt = memoize((location: string) =>
    MODULE_ENDINGS.map((ending) => (location + ending).replace(/^\//, '')).find((path) => repository.has(path)),
  );
  const installedAs = memoize((top: string) => paths.installed.map((root) => childOf(root, top)).filter(fileAt));
  const installedPortions = memoize((top: string) =>
    paths.installed.map((root) => childOf(root, top)).filter((location) => repository.hasFolder(location)),
  );
  const ownName = memoize(() => nameOfRootPackage(repository, files, fileAt));

  const importedAsPackages = memoize(() => foldersImportedAsPackages(repository, files, paths));
  const isImportedAsPackage = (folder: string): boolean => folder !== '' && importedAsPackages(undefined).has(folder);

  /** A `redis.py` that imports `redis` wraps the library. Only a program has reason to import itself. */
  function wrapsNamesake(location: string): boolean {
    const { imports = [], entry } = repository.files.get(`${location}.py`) ?? {};
    return !entry && imports.some(({ specifier, lazy }) => !lazy && specifier.split('.', 1)[0] === nameOf(location));
  }

  /** Only a script's own folder, or the folder above its package, comes before the standard library. */
  function shadowOf(top: string, folder: string): string[] {
    const [root = ''] = paths.near(folder);
    const location = childOf(root, top);
    if (isPreloadedModule(top) || !fileAt(location) || wrapsNamesake(location)) return [];
    return insideNamespace(root, repository) || isImportedAsPackage(root) ? [] : [location];
  }

  function topLocations(top: string, folder: string): string[] {
    if (isStandardModule(top)) return shadowOf(top, folder);
    const candidates = paths.near(folder).map((root) => childOf(root, top));
    const regular = candidates.find(
      (location) => fileAt(location) && !(wrapsNamesake(location) && isImportedAsPackage(folderOf(location))),
    );
    if (regular !== undefined) return [regular];
    // Tests name their `conftest.py` as pytest would, even from inside a package.
    const conftests = top === 'conftest' ? [folder, ...foldersAbove(folder)].map((each) => childOf(each, top)) : [];
    const conftest = conftests.find(fileAt);
    if (conftest !== undefined) return [conftest];
    if (installedAs(top).length === 1) return installedAs(top);
    if (top === ownName(undefined)) return [''];
    return [
      ...new Set([...candidates.filter((location) => repository.hasFolder(location)), ...installedPortions(top)]),
    ];
  }

  const topLocationsFrom = memoize((folder: string) => memoize((top: string) => topLocations(top, folder)));
  return {
    fileAt,
    locate(specifier, folder) {
      const dots = /^\.*/.exec(specifier)?.[0].length ?? 0;
      const [top = '', ...rest] = specifier.slice(dots).split('.');
      if (dots === 0) return topLocationsFrom(folder)(top).map((location) => rest.reduce(childOf, location));
      const location = resolveFrom(folder, `./${'../'.repeat(dots - 1)}${[top, ...rest].join('/')}`);
      return location === undefined ? [] : [location];
    },
  };
}

/** A folder with no `__init__.py` of its own that lies in a package is imported through that package. */
function insideNamespace(folder: string, repository: Repository): boolean {
  return isPackage(folder, repository) || (folder !== '' && isPackage(folderOf(folder), repository));
}

/** When the root is itself a package, its name is the one under which most imports lead to its own modules. */
function nameOfRootPackage(
  repository: Repository,
  files: readonly SourceFile[],
  fileAt: ModuleFinder['fileAt'],
): string | undefined {
  if (!isPackage('', repository)) return undefined;
  const balance = new Map<string, number>();
  for (const { specifier } of files.flatMap((file) => file.imports)) {
    const [top, ...rest] = specifier.split('.');
    if (top && rest.length > 0 && !isStandardModule(top))
      balance.set(top, (balance.get(top) ?? 0) + (fileAt(rest.join('/')) ? 1 : -4));
  }
  return [...balance].filter(([, score]) => score > 0).sort((left, right) => right[1] - left[1])[0]?.[0];
}

function resolveImport(fact: ImportFact, file: SourceFile, finder: ModuleFinder, resolution: Resolution): void {
  const { specifier, names, typeOnly, lazy } = fact;
  const folder = folderOf(file.path);
  const locations = finder.locate(specifier, folder);
  const fileUnder = (name?: string): string | undefined =>
    locations.map((location) => finder.fileAt(name ? childOf(location, name) : location)).find(Boolean);
  const module = fileUnder();
  // Any module passes on what it imports, but a package's index, or a star, does so on purpose.
  const passesOn = (name: string): true | undefined =>
    (!lazy && (name === '*' || nameOf(file.path).startsWith('__init__.'))) || undefined;
  let isResolved = module !== undefined;
  if (!names && module) resolution.links.push({ target: module, local: fact.alias ?? specifier, typeOnly, lazy });
  for (const { name, alias } of names ?? []) {
    const isPlainModule = module !== undefined && !nameOf(module).startsWith('__init__.');
    const submodule = isPlainModule ? undefined : fileUnder(name);
    const target = submodule ?? module;
    if (!target) continue;
    isResolved = true;
    const local = name === '*' ? undefined : (alias ?? name);
    resolution.links.push({
      target,
      local,
      name: submodule ? undefined : name,
      typeOnly,
      lazy,
      reexport: passesOn(name),
    });
  }
  if (isResolved) return;
  const top = specifier.split('.')[0] ?? '';
  const isOurs = top === '' || finder.locate(top, folder).some(finder.fileAt);
  if (isOurs) resolution.unresolved.push(specifier);
  // A foreign name with an underscore is one of the interpreter's own.
  else if (!isStandardModule(top) && !top.startsWith('_')) resolution.external.push(top);
}

export const pythonEcosystem: Ecosystem = {
  createResolver(repository, files) {
    const finder = createFinder(repository, files);
    return (file) => {
      const resolution: Resolution = { links: [], external: [], unresolved: [] };
      for (const fact of file.imports) resolveImport(fact, file, finder, resolution);
      return resolution;
    };
  },
  projectName(repository) {
    const manifest = parseToml(repository.read('pyproject.toml'));
    return (
      stringAt(manifest, 'project', 'name') ??
      stringAt(manifest, 'tool', 'poetry', 'name') ??
      /^name[ \t]*=[ \t]*([\w.-]+)/m.exec(repository.read('setup.cfg') ?? '')?.[1] ??
      /\bsetup\([^()]{0,2000}?\bname\s*=\s*["']([\w.-]+)["']/.exec(repository.read('setup.py') ?? '')?.[1]
    );
  },
  entryPoints(repository, files) {
    const finder = createFinder(repository, files);
    return projectFolders(repository).flatMap((project) =>
      scriptModules(project, repository).flatMap((name) =>
        finder.locate(name, project).flatMap((at) => finder.fileAt(at) ?? []),
      ),
    );
  },
};
