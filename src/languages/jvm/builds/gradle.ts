/** Gradle's projects. Its scripts are programs, so only the usual ways to name a project are read. */
import { foldName } from '../../../base/case.js';
import { groupBy, memoize } from '../../../base/collections.js';
import { childOf, folderOf, foldersAbove, nameOf, resolveFrom } from '../../../base/paths.js';
import { blankComments, C_SYNTAX } from '../../../syntax/masking.js';
import type { Repository } from '../../language.js';
import type { Dependency, Modules } from './module.js';

const SCRIPT = /\.gradle(?:\.kts)?$/;
const SETTINGS = ['settings.gradle', 'settings.gradle.kts'];
/** `project(':a').projectDir = file('b')`, also with `new File(rootDir, 'b')`; and `project(':a').name = 'b'`. */
const PROJECT_SETTING = /\bproject\(["']([\w:.-]+)["']\)\.(projectDir|name) ?=[^"'\n]{0,80}["']([^"'\n]+)["']/g;
/** `project(':a:b')`, `project(path: ':a:b')` or `projects.a.b`. */
const PROJECT = /\bproject ?\( ?(?:path ?[:=] ?)?["']([\w:.-]+)["']|(?<![\w.])projects\.([\w.]+)/g;
/** The word before a dependency, as in `api(`, `"api"(`, `add("api", ` and `api(testFixtures(`. */
const CONFIGURATION = /(\w+)["']?[ (,]*(?:(?:testFixtures|platform|enforcedPlatform) ?\( ?)?$/;
const LONGEST_CONFIGURATION = 80;
const DEEPEST_PROJECT = 16;

/** One spelling for `:core:data-test` and its type-safe accessor, `core.dataTest`. */
function keyOf(projectPath: string): string {
  return foldName(projectPath).split(/[:./]/).filter(Boolean).join('/');
}

function scriptAt(path: string, repository: Repository): string {
  return blankComments(repository.read(path) ?? '', C_SYNTAX).replace(/\s+/g, ' ');
}

/** `build.gradle`, or one that is named after its folder, as large builds have it. */
function isBuildScript(path: string): boolean {
  return SCRIPT.test(path) && ['build', nameOf(folderOf(path))].includes(nameOf(path).replace(SCRIPT, ''));
}

/** The projects that a settings file moves or renames, and their folders. */
function relocated(root: string, repository: Repository): Map<string, string> {
  const scripts = SETTINGS.map((name) => childOf(root, name)).filter(repository.has);
  const settings = scripts.flatMap((path) => [...scriptAt(path, repository).matchAll(PROJECT_SETTING)]);
  const folders = new Map<string, string>();
  for (const [, project = '', setting, value = ''] of settings) {
    const place = setting === 'name' ? project.replaceAll(':', '/') : value.replace(/^\$\{?[\w.]+\}?/, '');
    const folder = (setting === 'name' ? folders.get(keyOf(project)) : undefined) ?? resolveFrom(root, `./${place}`);
    const path = setting === 'name' ? project.slice(0, project.lastIndexOf(':') + 1) + value : project;
    if (folder !== undefined && repository.hasFolder(folder)) folders.set(keyOf(path), folder);
  }
  return folders;
}

/** A configuration of a build's own making is taken to show the most. */
function dependencyIn(configuration: string, module: string): Dependency {
  const isForTests = /^test(?!Fixtures)|Test/.test(configuration) || /runtimeOnly$/i.test(configuration);
  return { module, isForTests, isPassedOn: !isForTests && !/(?:implementation|compileOnly)$/i.test(configuration) };
}

export function gradleModules(repository: Repository): Modules {
  const scripts = groupBy([...repository.files.keys()].filter(isBuildScript), folderOf);
  const rootOf = (folder: string): string =>
    [folder, ...foldersAbove(folder)].find((each) => SETTINGS.some((name) => repository.has(childOf(each, name)))) ??
    '';
  // A project needs no script of its own, only sources.
  const withSources = [...repository.files.keys()].flatMap((path) => /^(.*?)\/src\/main\//.exec(path)?.[1] ?? []);
  const builds = groupBy(new Set([...scripts.keys(), ...withSources]), rootOf);

  const finderIn = memoize((root: string) => {
    const folders = builds.get(root) ?? [];
    const byPath = new Map(folders.map((folder) => [keyOf(folder.slice(root.length)), folder]));
    const moved = relocated(root, repository);
    // Settings may compute each project's folder, and then nearly always from its name.
    const byName = groupBy(folders, (folder) => keyOf(nameOf(folder)));
    return (key: string): string[] => [moved.get(key) ?? byPath.get(key) ?? byName.get(nameOf(key)) ?? []].flat();
  });

  function dependenciesIn(path: string): Dependency[] {
    const find = finderIn(rootOf(folderOf(path)));
    const script = scriptAt(path, repository);
    return [...script.matchAll(PROJECT)].flatMap(({ 1: quoted, 2: accessor = '', index }) => {
      const key = keyOf(quoted ?? accessor)
        .split('/', DEEPEST_PROJECT)
        .join('/');
      // An accessor may go on to a property of the project.
      const keys = quoted ? [key] : [key, ...foldersAbove(key).slice(0, -1)];
      const before = script.slice(Math.max(0, index - LONGEST_CONFIGURATION), index);
      const configuration = CONFIGURATION.exec(before)?.[1] ?? '';
      const modules = keys.map(find).find((folders) => folders.length > 0) ?? [];
      return modules.map((module) => dependencyIn(configuration, module));
    });
  }

  const modules: Modules = new Map([...scripts].map(([folder, paths]) => [folder, paths.flatMap(dependenciesIn)]));
  for (const { module } of [...modules.values()].flat()) if (!modules.has(module)) modules.set(module, []);
  return modules;
}
