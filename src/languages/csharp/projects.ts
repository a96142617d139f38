/** What `.csproj` files say: which project a file is in, which others it sees, and its global usings. */
import { appendTo, groupBy, memoize } from '../../base/collections.js';
import { extensionOf, folderOf, foldersAbove, nameOf, withoutExtension } from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
import type { SourceFile } from '../../model/repository.js';
import { closureOf } from '../common/closure.js';
import type { Repository } from '../language.js';
import { type Item, readMsBuild } from './msbuild.js';

/** A project is known by its folder. Files outside every project make up the one with none. */
export type Project = string | undefined;

export interface Projects {
  of(file: SourceFile): Project;
  /** Whether the file is compiled into the project, or into one that it references, directly or not. */
  sees(project: Project, file: SourceFile): boolean;
  globalUsings(project: Project): readonly ImportFact[];
}

/** An analyser or a build tool is referenced only so that it is built first. */
function isCompiledAgainst(reference: Item): boolean {
  return reference.metadata('ReferenceOutputAssembly')?.toLowerCase() !== 'false';
}

function usingOf({ include, metadata }: Item): ImportFact {
  const alias = metadata('Alias');
  return alias ? { specifier: include, alias } : { specifier: include, names: [{ name: '*' }] };
}

export function readProjects(repository: Repository, files: readonly SourceFile[]): Projects {
  const msbuild = readMsBuild(repository);
  const manifests = groupBy(
    [...repository.files.keys()].filter((path) => path.endsWith('.csproj')),
    folderOf,
  );
  const itemsByType = memoize((project: Project) =>
    groupBy(project === undefined ? [] : (manifests.get(project) ?? []).flatMap(msbuild.itemsOf), ({ type }) => type),
  );
  const itemsOf = (project: Project, type: string): Item[] => itemsByType(project).get(type) ?? [];
  const filesOf = (project: Project, items: readonly Item[]): string[] =>
    items.flatMap(({ include }) => msbuild.filesAt(include, project ?? ''));

  const linkers = new Map<string, Project[]>();
  for (const project of manifests.keys())
    for (const path of new Set(filesOf(project, itemsOf(project, 'Compile')))) appendTo(linkers, path, project);
  const around = memoize((folder: string) => [folder, ...foldersAbove(folder)].find((each) => manifests.has(each)));
  /** The project whose folder holds the file, then those that link it in from elsewhere. */
  const compilersOf = memoize(({ path }: SourceFile): Project[] => {
    const projects = new Set([around(folderOf(path)), ...(linkers.get(path) ?? [])]);
    if (projects.size > 1) projects.delete(undefined);
    return [...projects];
  });

  const referencesOf = memoize((project: Project): Project[] =>
    filesOf(project, itemsOf(project, 'ProjectReference').filter(isCompiledAgainst)).map(folderOf),
  );
  const seenBy = memoize((project: Project) => closureOf([project], referencesOf));
  const declaredUsings = new Map<Project, ImportFact[]>();
  for (const file of files) {
    for (const fact of file.imports.filter(({ form }) => form === 'global'))
      for (const project of compilersOf(file)) appendTo(declaredUsings, project, fact);
  }
  return {
    of: (file) => compilersOf(file)[0],
    sees: (project, file) => compilersOf(file).some((each) => seenBy(project).has(each)),
    globalUsings: memoize((project: Project) => [
      ...(declaredUsings.get(project) ?? []),
      ...itemsOf(project, 'Using').map(usingOf),
    ]),
  };
}

/** The solution at the root, or else the project there. Of several, the shortest name is the least specialised. */
export function dotnetProjectName(repository: Repository): string | undefined {
  const atRoot = [...repository.files.keys()].filter((path) => path === nameOf(path));
  const withExtension = (...extensions: string[]): string | undefined =>
    atRoot
      .filter((path) => extensions.includes(extensionOf(path)))
      .map(withoutExtension)
      .sort((left, right) => left.length - right.length)[0];
  return withExtension('.sln', '.slnx') ?? withExtension('.csproj');
}
