/** Which folders stand on Python's search path, as far as the repository shows. */
import { memoize } from '../../base/collections.js';
import { childOf, folderOf, foldersAbove, resolveFrom } from '../../base/paths.js';
import { entriesAt, listAt, parseToml, stringsAt } from '../common/manifest.js';
import type { Repository } from '../language.js';

const MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg'];

export function isPackage(folder: string, repository: Repository): boolean {
  return repository.has(childOf(folder, '__init__.py')) || repository.has(childOf(folder, '__init__.pyi'));
}

function declaredFolders(project: string, repository: Repository): string[] {
  const tools = parseToml(repository.read(childOf(project, 'pyproject.toml')));
  const setup = ['setup.py', 'setup.cfg'].map((name) => repository.read(childOf(project, name)) ?? '').join('\n');
  const packageFolder = /package_dir\s*=\s*(?:\{\s*(?:""|'')\s*:\s*["']|=\s*)([\w./-]+)/.exec(setup)?.[1];
  return [
    ...stringsAt(tools, 'tool', 'setuptools', 'packages', 'find', 'where'),
    ...stringsAt(tools, 'tool', 'setuptools', 'package-dir', ''),
    ...listAt(tools, 'tool', 'poetry', 'packages').flatMap((entry) => stringsAt(entry, 'from')),
    ...stringsAt(tools, 'tool', 'hatch', 'build', 'targets', 'wheel', 'packages').map(folderOf),
    ...stringsAt(tools, 'tool', 'maturin', 'python-source'),
    ...stringsAt(tools, 'tool', 'pytest', 'ini_options', 'pythonpath'),
    ...(packageFolder ? [packageFolder] : []),
  ];
}

export function projectFolders(repository: Repository): string[] {
  return [...new Set(MANIFESTS.flatMap((name) => repository.named(name)).map(folderOf))];
}

/** The scripts that a project's manifest declares, as module names. */
export function scriptModules(project: string, repository: Repository): string[] {
  const manifest = parseToml(repository.read(childOf(project, 'pyproject.toml')));
  const tables = [
    ['project', 'scripts'],
    ['project', 'gui-scripts'],
    ['tool', 'poetry', 'scripts'],
  ];
  const declared = tables.flatMap((keys) => entriesAt(manifest, ...keys).flatMap(([, target]) => stringsAt(target)));
  const setup = ['setup.py', 'setup.cfg'].map((name) => repository.read(childOf(project, name)) ?? '').join('\n');
  const section = /console_scripts([^\]]{0,2000})/.exec(setup)?.[1] ?? '';
  const legacy = [...section.matchAll(/=[ \t]*([\w.]+):\w/g)].map((match) => match[1] as string);
  return [...declared.map((target) => target.split(':')[0] as string), ...legacy];
}

export interface SearchPaths {
  /** For a file in this folder, nearest first. */
  near(folder: string): string[];
  /** The roots of every project, which a workspace installs side by side. */
  installed: string[];
}

export function searchPaths(repository: Repository): SearchPaths {
  const projects = new Set(projectFolders(repository));
  const rootsOf = memoize((project: string): string[] => {
    const declared = projects.has(project) ? declaredFolders(project, repository) : [];
    const layouts = ['src', 'lib'].filter((name) => !isPackage(childOf(project, name), repository));
    const folders = [...declared, '.', ...layouts].flatMap((folder) => resolveFrom(project, folder) ?? []);
    return folders.filter((folder) => repository.hasFolder(folder));
  });
  const near = memoize((folder: string): string[] => {
    const around = [folder, ...foldersAbove(folder)];
    // A package's own folder is never on the path, or `import types` beside a `types.py` would find that.
    const roots = around.flatMap((each) => {
      if (projects.has(each) || each === '')
        return rootsOf(each).filter((root) => root !== each || each === '' || !isPackage(each, repository));
      return isPackage(each, repository) ? [] : [each];
    });
    return [...new Set(roots)];
  });
  return { near, installed: [...new Set([...projects].flatMap(rootsOf))] };
}
