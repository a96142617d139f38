/** From an import path to a folder, by `go.mod` and `go.work`. */
import { groupBy, memoize, tally } from '../../base/collections.js';
import { childOf, folderOf, foldersAbove, resolveFrom } from '../../base/paths.js';
import type { SourceFile } from '../../model/repository.js';
import { blankComments } from '../../syntax/masking.js';
import type { Repository } from '../language.js';
import { GO_SYNTAX } from './syntax.js';

/** Where an import leads. None of these is set for the standard library. */
export interface Location {
  folder?: string;
  /** The third-party module that has the package. */
  external?: string;
  /** It belongs to a module of this repository, which has no such folder. */
  missing?: boolean;
}

/** The arguments of each directive with this verb, also of those in a block. */
function directives(manifest: string | undefined, verb: string): string[][] {
  const found: string[][] = [];
  let block: string[] = [];
  for (const line of blankComments(manifest ?? '', { ...GO_SYNTAX, blockComment: undefined }).split('\n')) {
    const words = [...block, ...(line.match(/"[^"]*"|[()]|[^\s()"]+/g) ?? [])];
    if (words.at(-1) === '(') block = words.slice(0, 1);
    else if (words.at(-1) === ')') block = [];
    else if (words[0] === verb && words.length > 1) found.push(words.slice(1).map((word) => word.replaceAll('"', '')));
  }
  return found;
}

export function modulePath(repository: Repository, folder: string): string | undefined {
  return directives(repository.read(childOf(folder, 'go.mod')), 'module')[0]?.[0];
}

/** The modules that a manifest replaces with a folder. */
function replacements(repository: Repository, manifest: string): [module: string, folder: string][] {
  return directives(repository.read(manifest), 'replace').flatMap(([module, ...rest]) => {
    const target = rest.at(-1) ?? '';
    const folder = target.startsWith('.') ? resolveFrom(folderOf(manifest), target) : undefined;
    return module && folder !== undefined ? [[module, folder]] : [];
  });
}

/** Without a `go.mod`, the root's import path is the prefix under which most imports lead to its folders. */
function inferRootPath(files: readonly SourceFile[]): string | undefined {
  const folders = new Set(files.map((file) => folderOf(file.path)));
  const imports = new Set(files.flatMap((file) => file.imports.map((fact) => fact.specifier)));
  const prefixes = [...imports].flatMap((path) =>
    foldersAbove(path).filter((prefix) => prefix.includes('.') && folders.has(path.slice(prefix.length + 1))),
  );
  return tally(prefixes).find(([, count]) => count > 1)?.[0];
}

export function createLocator(
  repository: Repository,
  files: readonly SourceFile[],
): (importPath: string, folder: string) => Location {
  const pathOf = memoize((folder: string) => modulePath(repository, folder));
  const homes = groupBy(repository.named('go.mod').map(folderOf), pathOf);
  const nearest = (name: string, folder: string): string | undefined =>
    [folder, ...foldersAbove(folder)].find((each) => repository.has(childOf(each, name)));
  const moduleAround = memoize((folder: string) => nearest('go.mod', folder));

  /** Module paths and their folders. A later entry overrides an earlier one. */
  function modulesSeenFrom(home: string | undefined): Map<string | undefined, string> {
    if (home === undefined) return new Map([[inferRootPath(files), '']]);
    const workspace = nearest('go.work', home);
    const work = childOf(workspace ?? home, 'go.work');
    const used = directives(workspace === undefined ? '' : repository.read(work), 'use').flatMap(
      ([folder = '']) => resolveFrom(folderOf(work), folder) ?? [],
    );
    return new Map<string | undefined, string>([
      ...replacements(repository, childOf(home, 'go.mod')),
      ...(workspace === undefined ? [] : replacements(repository, work)),
      // The packages of the standard library have no prefix.
      ...[...used, home].map((folder) => [pathOf(folder) === 'std' ? '' : pathOf(folder), folder] as const),
    ]);
  }

  const locatorFor = memoize((home: string | undefined) => {
    const modules = modulesSeenFrom(home);
    const manifest = home === undefined ? '' : repository.read(childOf(home, 'go.mod'));
    const required = new Set(directives(manifest, 'require').map(([module]) => module));
    return memoize((importPath: string): Location => {
      for (const prefix of [importPath, ...foldersAbove(importPath)]) {
        const namesakes = prefix.includes('.') || required.has(prefix) ? homes.get(prefix) : undefined;
        const root = modules.get(prefix) ?? (namesakes?.length === 1 ? namesakes[0] : undefined);
        const folder = root === undefined ? undefined : resolveFrom(root, `./${importPath.slice(prefix.length)}`);
        if (folder !== undefined && repository.hasFolder(folder)) return { folder };
        if (root === undefined && required.has(prefix)) return { external: prefix };
        if (root !== undefined && prefix !== '') return { missing: true };
      }
      return /^[^/]*\./.test(importPath) ? { external: importPath.split('/').slice(0, 3).join('/') } : {};
    });
  });

  return (importPath, from) => {
    if (!importPath.startsWith('.')) return locatorFor(moduleAround(from))(importPath);
    const folder = resolveFrom(from, importPath);
    return folder !== undefined && repository.hasFolder(folder) ? { folder } : { missing: true };
  };
}
