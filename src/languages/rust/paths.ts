/** Follows a path such as `crate::io::Read` through modules, their `use` declarations and their globs. */
import { memoize } from '../../base/collections.js';
import type { SourceFile } from '../../model/repository.js';
import type { RustImport } from './imports.js';
import { boundName, importsOf, type Module, type ModuleTree } from './modules.js';

export interface Destination {
  /** The last module that the path names: several where `cfg` chooses, none if it starts outside the repository. */
  modules: readonly Module[];
  /** The segments after it. */
  rest: string[];
}

/** Re-exports of a module are followed through no more steps than this. */
const MOST_STEPS = 24;

export function createPathWalker(
  tree: ModuleTree,
  files: readonly SourceFile[],
): (fact: RustImport, scope: Module) => Destination {
  // Most names are no module anywhere, which spares them the search through globs.
  const moduleNames = new Set(
    files.flatMap(importsOf).flatMap((fact) => {
      const mayBeModule =
        fact.form === 'use' ? fact.alias !== undefined || /^(?:::)?\w+$/.test(fact.specifier) : fact.form !== 'path';
      return mayBeModule ? [boundName(fact)] : [];
    }),
  );
  const known = memoize((_module: Module) => new Map<string, readonly Module[]>());
  const bound = new Map<RustImport, readonly Module[]>();
  let depth = 0;

  /** The module that a `use` names, or whose contents it takes with a glob. */
  function moduleBoundBy(fact: RustImport, scope: Module): readonly Module[] {
    if (!bound.has(fact) && depth < MOST_STEPS) {
      // An import offers nothing to its own resolution.
      bound.set(fact, []);
      depth++;
      const { modules, rest } = walk(fact, scope);
      depth--;
      if (rest.length === 0 || rest[0] === '*') bound.set(fact, modules);
    }
    return bound.get(fact) ?? [];
  }

  function declaredIn(module: Module, name: string): readonly Module[] {
    const imported = (module.uses.get(name) ?? []).flatMap((fact) => moduleBoundBy(fact, module));
    return [...new Set([...(module.children.get(name) ?? []), ...imported])];
  }

  function memberOf(module: Module, name: string): readonly Module[] {
    if (name === 'super') return module.parent ? [module.parent] : [];
    if (!moduleNames.has(name)) return [];
    const cached = known(module).get(name);
    if (cached) return cached;
    let found: readonly Module[] = [];
    const searched = new Set([module]);
    for (const each of searched) {
      found = declaredIn(each, name);
      // A name that is imported from another crate hides those of the globs.
      if (found.length > 0 || each.uses.has(name)) break;
      for (const glob of each.uses.get('*') ?? []) for (const source of moduleBoundBy(glob, each)) searched.add(source);
    }
    // An answer given in the middle of another search may lack what that search is about to find.
    if (depth === 0 || found.length > 0) known(module).set(name, found);
    return found;
  }

  /** After `mod spawn; pub use spawn::spawn;` a path that ends in `spawn` means the function. */
  function hasNamesake(module: Module, name: string): boolean {
    const uses = module.children.has(name) ? module.uses.get(name) : undefined;
    return uses?.some((fact) => moduleBoundBy(fact, module).length === 0) ?? false;
  }

  function startOf(name: string, scope: Module, isGlobal: boolean, isUse: boolean): readonly Module[] {
    const root = scope.root ?? scope;
    if (name === 'crate') return [root];
    if (name === 'self') return [scope];
    const local = isGlobal ? [] : memberOf(scope, name);
    if (local.length > 0) return local;
    const library = tree.ofFile(scope.cargo?.dependencies.get(name)?.library ?? '');
    if (library) return [library];
    // `extern crate a as b` at the root holds in the whole crate.
    const isCrateAlias = root.uses.get(name)?.some(({ specifier }) => /^::\w+$|^self$/.test(specifier));
    return isCrateAlias || (scope.cargo?.rootRelative && (isUse || isGlobal)) ? memberOf(root, name) : [];
  }

  function walk({ specifier, form }: RustImport, scope: Module): Destination {
    const segments = specifier.replace(/^::/, '').split('::');
    let modules = startOf(segments[0] ?? '', scope, specifier.startsWith('::'), form === 'use');
    if (modules.length === 0) return { modules, rest: segments };
    for (let at = 1; at < segments.length; at++) {
      const name = segments[at] as string;
      const inner = [...new Set(modules.flatMap((module) => memberOf(module, name)))];
      const isLast = at === segments.length - 1;
      const meansItem = isLast && depth === 0 && (form === 'path' || modules.some((each) => hasNamesake(each, name)));
      if (inner.length === 0 || meansItem) return { modules, rest: segments.slice(at) };
      modules = inner;
    }
    return { modules, rest: [] };
  }

  return walk;
}
