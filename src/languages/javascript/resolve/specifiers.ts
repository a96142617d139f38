/** From a specifier to files, in the order of the TypeScript compiler and then of bundlers. */
import { isBuiltin } from 'node:module';
import { memoize } from '../../../base/collections.js';
import { childOf, isInside, resolveFrom } from '../../../base/paths.js';
import type { SourceFile } from '../../../model/repository.js';
import { stringsAt } from '../../common/manifest.js';
import type { Repository } from '../../language.js';
import { type Alias, bundlerAliases, moduleFolders } from './bundlers.js';
import { type Deno, type MappedImport, readDeno } from './deno.js';
import { type PinnedPaths, readImportmaps } from './importmap.js';
import { type FindModule, firstFound, miscasedModuleFinder, moduleFinder } from './modules.js';
import { type PackageFiles, type PackageImporter, packageFiles } from './packages.js';
import { findProjects, type Project, type Projects } from './tsconfig.js';
import { findPackages, type Package, type Packages, splitSpecifier } from './workspaces.js';

const RELATIVE = /^\.\.?(?:\/|$)/;
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*$/;
/** Modules that a runtime or a framework makes up, such as `node:fs`, `astro:content` and `$app/stores`. */
const PROVIDED =
  /^[a-z][\w-]*:|^\$(?:app|env)\/|^\$service-worker$|^bun$|^#(?:app|imports|components|build)\b|(?:^|\/)(?:\$types|\+types\/)/;
const NUXT_MODULE = /^#(?!shared\b)\w/;

export interface Toolchain {
  packages: Packages;
  projects: Projects;
  deno: Deno;
  find: FindModule;
  findMiscased: FindModule;
  files: PackageFiles;
  aliasesOf(owner: Package): readonly Alias[];
  moduleFoldersOf(owner: Package): readonly string[];
  pinned: PinnedPaths;
}

export interface Origin extends PackageImporter {
  folder: string;
  project?: Project;
}

/** With no targets and nothing else said, the module is the platform's. */
export interface Outcome {
  targets: string[];
  external?: string;
  isUnresolved?: boolean;
}

export function toolchainOf(repository: Repository, sources: readonly SourceFile[]): Toolchain {
  const packages = findPackages(repository, sources);
  const projects = findProjects(repository, packages);
  const find = moduleFinder(repository);
  const aliasesOf = memoize((owner: Package) => bundlerAliases(owner, repository, packages));
  const files = packageFiles(repository, projects, find);
  const findMiscased = miscasedModuleFinder(repository);
  const moduleFoldersOf = memoize((owner: Package) =>
    moduleFolders(owner, repository).flatMap((path) => resolveFrom(owner.folder, path) ?? []),
  );
  const [deno, pinned] = [readDeno(repository), readImportmaps(repository)];
  return { packages, projects, deno, find, findMiscased, aliasesOf, moduleFoldersOf, pinned, files };
}

function foundOrNot(targets: string[], specifier: string): Outcome {
  return { targets, isUnresolved: targets.length === 0 && !PROVIDED.test(specifier) };
}

function resolveRelative(specifier: string, origin: Origin, { find }: Toolchain): Outcome {
  const installed = specifier.split('/node_modules/').slice(1).at(-1);
  if (installed) return { targets: [], external: splitSpecifier(installed)[0] };
  const path = resolveFrom(origin.folder, specifier);
  if (path === undefined) return foundOrNot([], specifier);
  const rootDirs = origin.project?.rootDirs ?? [];
  const merged = rootDirs
    .filter((root) => isInside(path, root))
    .flatMap((root) => rootDirs.map((other) => childOf(other, path.slice(root === '' ? 0 : root.length + 1))));
  const slash = path !== '' && /(?:^|\/)\.{0,2}$/.test(specifier) ? '/' : '';
  return foundOrNot(
    firstFound([path, ...merged], (each) => find(each + slash, origin)),
    specifier,
  );
}

function byConfig(specifier: string, origin: Origin, { find }: Toolchain): string[] {
  const { project } = origin;
  const match = project?.paths?.(specifier);
  const aliased = match ? stringsAt(match.value).map((target) => project?.locate(match.fill(target))) : [];
  const based = project?.baseUrl === undefined ? undefined : resolveFrom(project.baseUrl, specifier);
  return firstFound([...aliased, based], (path) => find(path, origin));
}

function byBundler(specifier: string, origin: Origin, { find, packages, aliasesOf }: Toolchain): string[] {
  return firstFound(packages.around(origin.folder), (owner) => {
    const aliases = aliasesOf(owner).filter(({ prefix }) => specifier === prefix || specifier.startsWith(`${prefix}/`));
    return firstFound(aliases, ({ prefix, path }) =>
      find(resolveFrom(owner.folder, path + specifier.slice(prefix.length)), origin),
    );
  });
}

function byModuleFolder(specifier: string, origin: Origin, { find, packages, moduleFoldersOf }: Toolchain): string[] {
  const folders = packages.around(origin.folder).flatMap(moduleFoldersOf);
  if (folders.length === 0 || packages.isDependency(splitSpecifier(specifier)[0], origin.folder)) return [];
  // One config may build several bundles, each from its own folder.
  const around = folders.filter((folder) => isInside(`${origin.folder}/`, folder));
  return firstFound([...around, ...folders], (folder) => find(resolveFrom(folder, specifier), origin));
}

function byImportmap(specifier: string, origin: Origin, { find, pinned }: Toolchain): string[] {
  return firstFound(pinned(specifier, origin.folder), (path) => find(path, origin));
}

function resolvePackage(specifier: string, origin: Origin, { packages, files }: Toolchain): Outcome {
  if (isBuiltin(specifier)) return { targets: [] };
  if (specifier.startsWith('~icons/')) return { targets: [], external: 'unplugin-icons' };
  // Each module of Nuxt makes up names of its own, such as `#i18n`.
  if (NUXT_MODULE.test(specifier) && packages.isDependency('nuxt', origin.folder)) return { targets: [] };
  const [versioned, subpath] = splitSpecifier(specifier.replace(/^(?:npm|jsr):/, ''));
  const name = versioned.replace(/(?<=.)@.*/, '');
  if (!PACKAGE_NAME.test(name) || name === 'bun') return foundOrNot([], specifier);
  const owner = packages.linked(name, origin.folder);
  if (owner) return foundOrNot(files.exported(owner, subpath, origin), specifier);
  const alias = origin.project?.paths?.(specifier)?.key ?? '*';
  const isOwn = alias !== '*' && !packages.isDependency(name, origin.folder);
  return isOwn ? foundOrNot([], specifier) : { targets: [], external: name };
}

function resolveMapped(
  { target, folder }: MappedImport,
  specifier: string,
  origin: Origin,
  toolchain: Toolchain,
): Outcome {
  if (RELATIVE.test(target)) return foundOrNot(toolchain.find(resolveFrom(folder, target), origin), specifier);
  // Only the map's key names a package that comes from a URL.
  if (/^https?:/.test(target)) return { targets: [], external: splitSpecifier(specifier.replace(/^\$/, ''))[0] };
  return resolvePackage(target.replace(/^(npm|jsr):\//, '$1:'), origin, toolchain);
}

function resolveWith(specifier: string, origin: Origin, toolchain: Toolchain): Outcome {
  if (RELATIVE.test(specifier)) return resolveRelative(specifier, origin, toolchain);
  const { packages, files, deno } = toolchain;
  const byImportMap = deno.mapped(specifier, origin.folder);
  const aliased = firstFound([byConfig, byBundler, byModuleFolder, byImportmap], (search) =>
    search(specifier, origin, toolchain),
  );
  if (aliased.length > 0) return { targets: aliased };
  if (byImportMap) return resolveMapped(byImportMap, specifier, origin, toolchain);
  const owner = packages.around(origin.folder)[0];
  const mapped = owner ? files.imported(owner, specifier, origin) : [];
  const [first = specifier] = mapped;
  if (owner && RELATIVE.test(first)) return foundOrNot(files.sourceOf(owner, mapped, origin), specifier);
  return resolvePackage(first, origin, toolchain);
}

export function resolveSpecifier(written: string, origin: Origin, toolchain: Toolchain): Outcome {
  // Bundlers take loaders before a path and a query after it.
  const specifier = written.slice(written.lastIndexOf('!') + 1).replace(/\?.*/s, '');
  const outcome = resolveWith(specifier, origin, toolchain);
  return outcome.isUnresolved
    ? resolveWith(specifier, origin, { ...toolchain, find: toolchain.findMiscased })
    : outcome;
}
