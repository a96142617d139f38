import type { Link } from '../../model/repository.js';
import type { Ecosystem, Repository, Resolution } from '../language.js';
import { cargoPackages, packageName, packageWithLibrary } from './cargo.js';
import type { RustImport } from './imports.js';
import { boundName, buildModuleTree, importsOf, type Module } from './modules.js';
import { createPathWalker, type Destination } from './paths.js';

const STANDARD_CRATES: ReadonlySet<string> = new Set(['std', 'core', 'alloc', 'proc_macro', 'test']);

function isTypeName(name: string): boolean {
  return /^[A-Z]/.test(name);
}

/** Whether a name that is no module of the repository may still be there, having been imported from elsewhere. */
function mayImport(module: Module, name: string, fact: RustImport): boolean {
  return [name, '*'].some((key) => module.uses.get(key)?.some((other) => other !== fact));
}

function linkTo({ file }: Module, fact: RustImport, rest: readonly string[]): Link {
  const { form, specifier, lazy, reexport } = fact;
  // Of `use Color::Red` and `use Color::*`, only the variants are in scope.
  if (form === 'use' && rest.length > 1) return { target: file, lazy, reexport };
  const local = form === 'use' ? boundName(fact) : specifier.split('::').slice(0, -rest.length).join('::');
  if (form === 'path') return { target: file, local, lazy };
  return { target: file, local: local === '*' || local === '_' ? undefined : local, name: rest[0], lazy, reexport };
}

/** For a path that starts at no module of the repository. */
function addForeignPath(resolution: Resolution, fact: RustImport, scope: Module, segments: readonly string[]): void {
  const [first = ''] = segments;
  // After `use std::time;` that name no longer means the crate `time`.
  if (scope.uses.get(first)?.some((other) => other !== fact) && segments.length > 1) return;
  const dependency = scope.cargo?.dependencies.get(first);
  if (dependency) resolution.external.push(dependency.name);
  // A lone name may be a macro, as in `pub(crate) use my_macro;`.
  if (dependency || fact.tentative || segments.length === 1) return;
  if (mayImport(scope, first, fact) || (scope.root ?? scope).uses.has(first)) return;
  const crate = scope.cargo ? packageWithLibrary(scope.cargo, first) : first;
  if (crate && first !== 'super') resolution.external.push(crate);
  else resolution.unresolved.push(fact.specifier);
}

function addPath(
  resolution: Resolution,
  fact: RustImport,
  scope: Module,
  { modules, rest }: Destination,
  repository: Repository,
): void {
  const [next = ''] = rest;
  if (modules.length > 0) {
    const needsModule = rest.length > 1 && !isTypeName(next);
    const found = modules.filter(
      (module) => !needsModule || mayImport(module, next, fact) || !repository.files.has(module.file),
    );
    for (const module of found) resolution.links.push(linkTo(module, fact, rest));
    if (found.length === 0 && !fact.tentative) resolution.unresolved.push(fact.specifier);
    return;
  }
  if (!STANDARD_CRATES.has(next) && !isTypeName(next)) addForeignPath(resolution, fact, scope, rest);
}

export const rustEcosystem: Ecosystem = {
  createResolver(repository, files) {
    const tree = buildModuleTree(repository, files);
    const walk = createPathWalker(tree, files);
    return (file) => {
      const resolution: Resolution = { links: [], external: [], unresolved: [] };
      for (const fact of importsOf(file)) {
        const { form, specifier, lazy, tentative } = fact;
        const scope = tree.around(fact);
        if (!scope || form === 'inline') continue;
        if (form === 'use' || form === 'path') addPath(resolution, fact, scope, walk(fact, scope), repository);
        else {
          const targets = tree.loadedBy(fact);
          const binding = form === 'mod' ? { local: specifier } : { name: '*', reexport: true };
          for (const target of targets) resolution.links.push({ target, lazy, ...binding });
          if (targets.length === 0 && !tentative) resolution.unresolved.push(specifier);
        }
      }
      return resolution;
    };
  },
  projectName: (repository) => packageName(repository, ''),
  entryPoints(repository) {
    const packages = cargoPackages(repository);
    const dependedOn = new Set(
      packages.flatMap(({ library, dependencies }) =>
        [...dependencies.values()].map((each) => each.library).filter((each) => each !== library),
      ),
    );
    // In a workspace, a library that serves another member is no front door.
    return packages.flatMap(({ folder, library, programs }) =>
      library && (folder === '' || !dependedOn.has(library)) ? [library, ...programs] : programs,
    );
  },
};
