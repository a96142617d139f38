/** The module tree of each crate, grown from its root by `mod` declarations. */
import { appendTo } from '../../base/collections.js';
import { childOf, folderOf, foldersAbove, nameOf, resolveFrom, withoutExtension } from '../../base/paths.js';
import type { SourceFile } from '../../model/repository.js';
import type { Repository } from '../language.js';
import { type CargoPackage, cargoPackages } from './cargo.js';
import type { RustImport } from './imports.js';

export interface Module {
  file: string;
  /** Where the files of its submodules lie. */
  folder: string;
  parent?: Module;
  /** The crate's root, unless it is that itself. */
  root?: Module;
  cargo?: CargoPackage;
  /** Several of one name, where `cfg` chooses between them. */
  children: Map<string, Module[]>;
  /** Its `use` declarations by the name that they bind, with globs under `*`. */
  uses: Map<string, RustImport[]>;
}

export interface ModuleTree {
  ofFile(path: string): Module | undefined;
  /** The module in which an import stands. */
  around(fact: RustImport): Module | undefined;
  /** The files that a `mod` or an `include!` loads. */
  loadedBy(fact: RustImport): readonly string[];
}

export function importsOf(file: SourceFile | undefined): readonly RustImport[] {
  return (file?.imports ?? []) as RustImport[];
}

export function boundName({ specifier, alias }: RustImport): string {
  return alias ?? specifier.slice(specifier.lastIndexOf(':') + 1);
}

function newModule(file: string, folder: string, parent?: Module, cargo?: CargoPackage): Module {
  const root = parent?.root ?? parent;
  return { file, folder, parent, root, cargo: parent?.cargo ?? cargo, children: new Map(), uses: new Map() };
}

/** Where the files of its submodules lie. The last name of this is the module's own. */
export function moduleFolder(path: string): string {
  return /^(?:mod|lib|main)\.rs$/.test(nameOf(path)) ? folderOf(path) : withoutExtension(path);
}

function submoduleFolder(path: string): string {
  return nameOf(path) === 'mod.rs' ? folderOf(path) : withoutExtension(path);
}

/** What an import's `#[path]` attributes lead to. Outside inline modules they start at the file's own folder. */
function explicitPaths(fact: RustImport, file: string, scope: Module): string[] {
  const base = fact.within === undefined ? folderOf(file) : scope.folder;
  return (fact.paths ?? []).flatMap((path) => resolveFrom(base, path) ?? []);
}

export function buildModuleTree(repository: Repository, files: readonly SourceFile[]): ModuleTree {
  const modules = new Map<string, Module>();
  const byFolder = new Map<string, Module>();
  const scopes = new Map<RustImport, Module>();
  const loaded = new Map<RustImport, string[]>();

  /** A file that several crates load belongs to the first. */
  function grow(path: string, top: Module): void {
    const pending = new Map<string, Module>();
    const claim = (file: string, module: Module): Module => {
      if (!modules.has(file)) pending.set(file, module);
      if (!byFolder.has(module.folder)) byFolder.set(module.folder, module);
      modules.set(file, modules.get(file) ?? module);
      return modules.get(file) as Module;
    };
    claim(path, top);
    for (const [file, module] of pending) {
      const inline = new Map<number | undefined, Module>();
      importsOf(repository.files.get(file)).forEach((fact, position) => {
        const { form, specifier } = fact;
        const scope = inline.get(fact.within) ?? module;
        scopes.set(fact, scope);
        if (form === 'use') appendTo(scope.uses, boundName(fact), fact);
        else if (form === 'inline') {
          const child = newModule(file, explicitPaths(fact, file, scope)[0] ?? childOf(scope.folder, specifier), scope);
          inline.set(position, child);
          appendTo(scope.children, specifier, child);
        } else if (form === 'include') {
          const target = resolveFrom(folderOf(file), specifier) ?? '';
          if (!repository.has(target)) return;
          loaded.set(fact, [target]);
          claim(target, scope);
        } else if (form === 'mod') {
          const explicit = explicitPaths(fact, file, scope).filter((each) => repository.has(each));
          const usual = [`${specifier}.rs`, `${specifier}/mod.rs`].map((name) => childOf(scope.folder, name));
          const targets = explicit.length > 0 ? explicit : usual.filter((each) => repository.has(each));
          loaded.set(fact, targets);
          for (const target of targets) {
            const folder = explicit.length > 0 ? folderOf(target) : submoduleFolder(target);
            appendTo(scope.children, specifier, claim(target, newModule(target, folder, scope)));
          }
        }
      });
    }
  }

  const packages = cargoPackages(repository);
  const packageAt = new Map(packages.map((cargo) => [cargo.folder, cargo]));
  const packageAround = (path: string): CargoPackage | undefined =>
    packageAt.get(foldersAbove(path).find((folder) => packageAt.has(folder)) ?? '');
  const growCrate = (path: string, cargo?: CargoPackage): void =>
    grow(path, newModule(path, folderOf(path), undefined, cargo));
  for (const cargo of packages) {
    for (const path of [cargo.library ?? [], cargo.programs, cargo.otherRoots].flat()) growCrate(path, cargo);
  }

  // What is left is built by another tool, or declared by a macro. Likely parents go first.
  const isRoot = (path: string): boolean => /^(?:lib|main)\.rs$/.test(nameOf(path));
  const standing = (path: string): number => (isRoot(path) ? 0 : submoduleFolder(path).split('/').length);
  const strays = files.map(({ path }) => path).filter((path) => !modules.has(path));
  for (const path of strays.sort((left, right) => standing(left) - standing(right))) {
    const parent = isRoot(path) ? undefined : byFolder.get(folderOf(submoduleFolder(path)));
    if (parent) grow(path, newModule(path, submoduleFolder(path), parent));
    else growCrate(path, packageAround(path));
  }

  return {
    ofFile: (path) => modules.get(path),
    around: (fact) => scopes.get(fact),
    loadedBy: (fact) => loaded.get(fact) ?? [],
  };
}
