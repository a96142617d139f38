/** The items of an MSBuild project and of the files that it imports. Conditions are taken to hold. */
import { groupBy, memoize } from '../../base/collections.js';
import { childOf, folderOf, foldersAbove, nameOf, resolveFrom, withoutExtension } from '../../base/paths.js';
import { globMatcher } from '../common/glob.js';
import { fileSpelledLike } from '../common/spelling.js';
import { expandVariables } from '../common/variables.js';
import { parseXml, textAt, type XmlElement } from '../common/xml.js';
import type { Repository } from '../language.js';

const PROPERTY = /\$\((\w+)\)/g;
/** Up to the last folder that holds a property which is not known, such as the solution's `$(SolutionDir)`. */
const UNKNOWN_START = /^.*\)/s;
const MOST_IMPORT_DEPTH = 32;

/** Such as `<ProjectReference Include="a.csproj" />`. */
export interface Item {
  type: string;
  /** One entry of `Include`, with the known properties put in. */
  include: string;
  metadata(name: string): string | undefined;
}

export interface MsBuild {
  itemsOf(projectFile: string): Item[];
  /** The files of the repository that a path or pattern names, seen from a folder. */
  filesAt(written: string, folder: string): string[];
}

/** The root is written `/`, so that a path built from a property does not start at the project's folder again. */
function reservedProperty(name: string, projectFile: string, thisFile: string): string | undefined {
  if (name === 'msbuildthisfiledirectory') return `/${folderOf(thisFile)}/`;
  if (name === 'msbuildprojectdirectory' || name === 'projectdir') return `/${folderOf(projectFile)}/`;
  return name === 'msbuildprojectname' ? withoutExtension(nameOf(projectFile)) : undefined;
}

/** Projects add their extension methods to these namespaces, so that no file needs a `using` for them. */
function implicitUsings(sdk: string): Item[] {
  const ofHosts = ['Configuration', 'DependencyInjection', 'Hosting', 'Logging'].map(
    (name) => `Microsoft.Extensions.${name}`,
  );
  const ofWeb = ['Builder', 'Hosting', 'Http', 'Routing'].map((name) => `Microsoft.AspNetCore.${name}`);
  const namespaces = [
    ...[
      'System',
      'System.Collections.Generic',
      'System.IO',
      'System.Linq',
      'System.Net.Http',
      'System.Threading.Tasks',
    ],
    ...(/\.(?:Web|Worker|BlazorWebAssembly)$/.test(sdk) ? ofHosts : []),
    ...(sdk.endsWith('.Web') ? ofWeb : []),
  ];
  return namespaces.map((include) => ({ type: 'Using', include, metadata: () => undefined }));
}

function fileFinder(repository: Repository): MsBuild['filesAt'] {
  const byFolder = memoize(() => groupBy(repository.files.keys(), folderOf));
  const matching = memoize((pattern: string): string[] => {
    if (!pattern.includes('*')) return [fileSpelledLike(pattern, repository) ?? []].flat();
    const candidates = folderOf(pattern).includes('*')
      ? [...repository.files.keys()]
      : (byFolder(undefined).get(folderOf(pattern)) ?? []);
    const fixedStart = pattern.slice(0, pattern.indexOf('*'));
    return candidates.filter((path) => path.startsWith(fixedStart)).filter(globMatcher(pattern));
  });
  return (written, folder) => {
    const path = written.replaceAll('\\', '/');
    const known = path.includes('$(') ? path.replace(UNKNOWN_START, '') : path;
    // A property that is not known most often stands for one of the folders above.
    const starts = known !== path ? [folder, ...foldersAbove(folder)] : [path.startsWith('/') ? '' : folder];
    const patterns = starts.flatMap((start) => resolveFrom(start, `./${known}`) ?? []);
    return patterns.map(matching).find((files) => files.length > 0) ?? [];
  };
}

export function readMsBuild(repository: Repository): MsBuild {
  const filesAt = fileFinder(repository);
  const rootOf = memoize((path: string): XmlElement | undefined => parseXml(repository.read(path))[0]);

  function itemsOf(projectFile: string): Item[] {
    const properties = new Map<string, string>();
    const stated: { element: XmlElement; file: string }[] = [];
    const visited = new Set<string>();
    const expand = (text: string, file: string): string =>
      expandVariables(
        text,
        PROPERTY,
        (name) => reservedProperty(name.toLowerCase(), projectFile, file) ?? properties.get(name.toLowerCase()),
      );
    const define = (property: XmlElement, file: string): void => {
      const name = property.name.toLowerCase();
      // The usual condition asks whether the property is still unset.
      if (!property.attributes.has('Condition') || !properties.has(name))
        properties.set(name, expand(property.text, file));
    };
    // Like MSBuild, this reads each file once, so imports in a circle end.
    const visit = (file: string, depth: number): void => {
      if (visited.has(file) || depth > MOST_IMPORT_DEPTH) return;
      visited.add(file);
      const pending = rootOf(file)?.children.toReversed() ?? [];
      for (let element = pending.pop(); element; element = pending.pop()) {
        const { name, attributes, children } = element;
        if (name === 'PropertyGroup') for (const property of children) define(property, file);
        else if (name === 'Import')
          for (const imported of filesAt(expand(attributes.get('Project') ?? '', file), folderOf(file)))
            visit(imported, depth + 1);
        else if (attributes.has('Include')) stated.push({ element, file });
        else for (const child of children.toReversed()) pending.push(child);
      }
    };
    // MSBuild reads only the nearest of these, but that one nearly always imports the next.
    const shared = (name: string): string[] =>
      foldersAbove(projectFile)
        .flatMap((folder) => fileSpelledLike(childOf(folder, name), repository) ?? [])
        .reverse();
    for (const file of [...shared('Directory.Build.props'), projectFile, ...shared('Directory.Build.targets')])
      visit(file, 0);
    const hasImplicitUsings = /^\s*(?:enable|true)/i.test(properties.get('implicitusings') ?? '');
    const items = stated.flatMap(({ element, file }) =>
      expand(element.attributes.get('Include') ?? '', file)
        .split(';')
        .map((include) => ({
          type: element.name,
          include: include.trim(),
          metadata: (name: string) => element.attributes.get(name) ?? textAt(element, name),
        }))
        .filter(({ include }) => include !== ''),
    );
    return hasImplicitUsings ? [...implicitUsings(rootOf(projectFile)?.attributes.get('Sdk') ?? ''), ...items] : items;
  }

  return { itemsOf, filesAt };
}
