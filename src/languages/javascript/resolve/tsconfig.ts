/** What `tsconfig.json` and `jsconfig.json` say about resolution, after `extends` and `references`. */
import { memoize } from '../../../base/collections.js';
import { childOf, folderOf, foldersAbove, isInside, resolveFrom } from '../../../base/paths.js';
import { entriesAt, listAt, parseJson, stringAt, stringsAt, valueAt } from '../../common/manifest.js';
import type { Repository } from '../../language.js';
import type { CompilerOptions } from './elision.js';
import { conditionalTargets, type PatternTable, patternTable } from './patterns.js';
import { type Packages, splitSpecifier } from './workspaces.js';

const CONFIG_FOLDER = /^\$\{configDir\}/;
/** Through links to folders, a config has endless paths, and can extend itself under a new one each time. */
const LONGEST_CHAIN = 32;

/** Paths are root-relative. */
export interface Project {
  baseUrl?: string;
  paths?: PatternTable;
  /** Where a target of `paths` is. */
  locate(target: string): string | undefined;
  rootDirs: string[];
  rootDir?: string;
  outDirs: string[];
  suffixes: string[];
  conditions: string[];
  /** The files, and the fixed start of each pattern, that the project takes in. */
  covered: string[];
  references: string[];
  option: CompilerOptions;
}

export interface Projects {
  at(configPath: string): Project;
  /** The project whose aliases hold in a file. */
  of(file: string): Project | undefined;
  /** The project that compiles it, which need have none. */
  compilerOf(file: string): Project | undefined;
}

interface Config {
  folder: string;
  content: unknown;
}

function projectOf(chain: readonly Config[]): Project {
  const own = chain[0] as Config;
  const origin = (...keys: string[]): Config | undefined =>
    chain.find(({ content }) => valueAt(content, ...keys) !== undefined);
  const follow = (folder: string, path: string): string | undefined =>
    resolveFrom(CONFIG_FOLDER.test(path) ? own.folder : folder, path.replace(CONFIG_FOLDER, '.').replaceAll('\\', '/'));
  const strings = (...keys: string[]): string[] => stringsAt(origin(...keys)?.content, ...keys);
  const places = (...keys: string[]): string[] =>
    strings(...keys).flatMap((path) => follow(origin(...keys)?.folder ?? '', path) ?? []);
  const [baseUrl] = places('compilerOptions', 'baseUrl');
  const aliases = origin('compilerOptions', 'paths');
  const suffixes = strings('compilerOptions', 'moduleSuffixes');
  const listed = [...places('files'), ...places('include').map((pattern) => pattern.replace(/(?:^|\/)[^/*]*\*.*/, ''))];
  return {
    baseUrl,
    paths: aliases && patternTable(entriesAt(aliases.content, 'compilerOptions', 'paths')),
    locate: (target) => follow(baseUrl ?? aliases?.folder ?? own.folder, target),
    rootDirs: places('compilerOptions', 'rootDirs'),
    rootDir: places('compilerOptions', 'rootDir')[0],
    outDirs: [...places('compilerOptions', 'outDir'), ...places('compilerOptions', 'declarationDir')],
    suffixes: suffixes.length > 0 ? suffixes : [''],
    conditions: strings('compilerOptions', 'customConditions'),
    covered: origin('files') || origin('include') ? listed : [own.folder],
    option: memoize((name: string) => valueAt(origin('compilerOptions', name)?.content, 'compilerOptions', name)),
    references: listAt(own.content, 'references')
      .flatMap((reference) => follow(own.folder, stringAt(reference, 'path') ?? '/') ?? [])
      .map((path) => (path.endsWith('.json') ? path : childOf(path, 'tsconfig.json'))),
  };
}

export function findProjects(repository: Repository, packages: Packages): Projects {
  const exists = (path: string): boolean => repository.read(path) !== undefined;
  const contentOf = memoize((path: string) => parseJson(repository.read(path)));

  const basesNamed = (specifier: string, folder: string): (string | undefined)[] => {
    if (specifier.startsWith('.')) return [resolveFrom(folder, specifier)];
    const [name, subpath] = splitSpecifier(specifier);
    const owner = packages.linked(name, folder);
    if (!owner) return [];
    const match = patternTable(entriesAt(owner.manifest, 'exports'))(subpath);
    const exported = match ? conditionalTargets(match.value, new Set()).map(match.fill) : [];
    return [...exported, subpath].map((target) => resolveFrom(owner.folder, target));
  };

  /** A config and all that it extends, the one whose settings win first. */
  const chainOf = (configPath: string): Config[] => {
    const chain = new Map<string, Config>();
    const pending = [configPath];
    for (let path = pending.pop(); path !== undefined && chain.size < LONGEST_CHAIN; path = pending.pop()) {
      if (chain.has(path)) continue;
      const config = { folder: folderOf(path), content: contentOf(path) };
      chain.set(path, config);
      for (const specifier of stringsAt(config.content, 'extends')) {
        const base = basesNamed(specifier, config.folder)
          .flatMap((each) => (each === undefined ? [] : [each, `${each}.json`, childOf(each, 'tsconfig.json')]))
          .find(exists);
        if (base) pending.push(base);
      }
    }
    return [...chain.values()];
  };

  const at = memoize((path: string) => projectOf(chainOf(path)));
  const nearest = memoize((folder: string) =>
    foldersAbove(childOf(folder, '_'))
      .flatMap((above) => [childOf(above, 'tsconfig.json'), childOf(above, 'jsconfig.json')])
      .find(exists),
  );
  const hasAliases = ({ paths, baseUrl }: Project): boolean => paths !== undefined || baseUrl !== undefined;
  const referencedBy = memoize((project: Project) => project.references.filter(exists).map(at));

  /** A config may only list the projects that its files really belong to. */
  const projectFor = (file: string, counts: (project: Project) => boolean): Project | undefined => {
    const path = nearest(folderOf(file));
    if (path === undefined) return undefined;
    const project = at(path);
    const fits = (each: Project): boolean =>
      counts(each) && each.covered.some((place) => place === file || isInside(file, place));
    return fits(project) ? project : (referencedBy(project).find(fits) ?? project);
  };
  return { at, of: (file) => projectFor(file, hasAliases), compilerOf: (file) => projectFor(file, () => true) };
}
