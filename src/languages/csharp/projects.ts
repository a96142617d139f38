/** What `.csproj` files say: which project a file is in, which others it sees, and its global usings. */
import { groupBy, memoize } from '../../base/collections.js';
import {
  childOf,
  extensionOf,
  folderOf,
  foldersAbove,
  nameOf,
  resolveFrom,
  withoutExtension,
} from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
import type { SourceFile } from '../../model/repository.js';
import type { Repository } from '../language.js';

/** A project is known by its folder. Files outside every project make up the one with none. */
export type Project = string | undefined;

export interface Projects {
  of(file: SourceFile): Project;
  /** Itself, and those that it references, directly or not. */
  seenBy(project: Project): ReadonlySet<Project>;
  globalUsings(project: Project): readonly ImportFact[];
}

function itemsOf(xml: string, tag: string): { include: string; alias?: string }[] {
  const elements = xml.replace(/<!--[\s\S]*?(?:-->|$)/g, '').match(new RegExp(`<${tag}\\s[^<>]*`, 'g')) ?? [];
  return elements.flatMap((element) => {
    const include = /\bInclude="([^"]+)"/.exec(element)?.[1];
    return include ? { include, alias: /\bAlias="(\w+)"/.exec(element)?.[1] } : [];
  });
}

export function readProjects(repository: Repository, files: readonly SourceFile[]): Projects {
  const manifests = groupBy(
    [...repository.files.keys()].filter((path) => path.endsWith('.csproj')),
    folderOf,
  );
  const around = memoize((folder: string) => [folder, ...foldersAbove(folder)].find((each) => manifests.has(each)));
  const of = (file: SourceFile): Project => around(folderOf(file.path));
  const members = groupBy(files, of);
  const settingsOf = memoize((project: Project): string => {
    if (project === undefined) return '';
    const shared = [project, ...foldersAbove(project)].map((folder) => childOf(folder, 'Directory.Build.props'));
    const paths = [...(manifests.get(project) ?? []), ...shared.filter((path) => repository.has(path))];
    return paths.map((path) => repository.read(path)).join('\n');
  });
  const referencesOf = memoize((project: Project): string[] =>
    itemsOf(settingsOf(project), 'ProjectReference').flatMap(
      ({ include }) => resolveFrom(project ?? '', folderOf(include.replaceAll('\\', '/'))) ?? [],
    ),
  );
  return {
    of,
    seenBy: memoize((project: Project) => {
      const seen = new Set([project]);
      for (const each of seen) for (const reference of referencesOf(each)) seen.add(reference);
      return seen;
    }),
    globalUsings: memoize((project: Project) => [
      ...(members.get(project) ?? []).flatMap((file) => file.imports.filter((fact) => fact.form === 'global')),
      ...itemsOf(settingsOf(project), 'Using').map(({ include, alias }) =>
        alias ? { specifier: include, alias } : { specifier: include, names: [{ name: '*' }] },
      ),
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
