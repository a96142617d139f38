import { foldName } from '../../base/case.js';
import { memoize } from '../../base/collections.js';
import { childOf, folderOf, foldersAbove, nameOf, resolveFrom, withoutExtension } from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
import type { Link, SourceFile } from '../../model/repository.js';
import { basesIn } from '../common/declarers.js';
import { firstFile } from '../common/spelling.js';
import type { Ecosystem, Repository, Resolution } from '../language.js';
import { type ConstantFinder, createConstantFinder } from './constants.js';
import { STANDARD_FEATURES } from './standard-library.js';
import { lastSegment } from './syntax.js';

function gemspecsIn(files: Iterable<SourceFile>): string[] {
  return [...files].map((file) => file.path).filter((path) => path.endsWith('.gemspec'));
}

function requirePaths(gemspec: string, repository: Repository): string[] {
  const declared = /\.require_paths? *=(.*)/.exec(repository.read(gemspec) ?? '')?.[1];
  const folders = declared?.replace(/%w|\.freeze/g, '').match(/[\w./-]+/g) ?? ['lib'];
  return folders.flatMap((folder) => resolveFrom(folderOf(gemspec), folder) ?? []);
}

/** The `lib` and test folders around a folder, which test runners and Rails put on the load path. */
function loadPathAround(folder: string, repository: Repository): string[] {
  const around = [folder, ...foldersAbove(folder)];
  const tests = around.filter((each) => /^(?:test|spec)$/.test(nameOf(each)));
  return [...tests, ...around.map((each) => childOf(each, 'lib'))].filter(repository.hasFolder);
}

function constantLinks(file: SourceFile, find: ConstantFinder): Link[] {
  const bases = basesIn(file);
  const autoloaded = file.imports.filter((fact) => fact.form === 'constant').map((fact) => fact.specifier);
  const links = new Map<string, Link>();
  for (const reference of [...(file.references ?? []), ...autoloaded]) {
    const [name = '', ...nesting] = reference.split(' ');
    const source = find(name, nesting, file.path);
    if (!source) continue;
    const { path: target, written: local } = source;
    links.set(`${local} ${target}`, { target, local, name: lastSegment(local), lazy: !bases.has(local) || undefined });
  }
  return [...links.values()];
}

export const rubyEcosystem: Ecosystem = {
  createResolver(repository, files) {
    const loadPathFrom = memoize((folder: string) => loadPathAround(folder, repository));
    const gemRoots = gemspecsIn(files).flatMap((gemspec) => requirePaths(gemspec, repository));
    const findConstant = createConstantFinder(files);
    const gemNames = new Set(gemspecsIn(files).map((path) => foldName(withoutExtension(nameOf(path)))));
    const pathsIn = (roots: readonly string[], specifier: string): string[] =>
      roots.flatMap((root) => [`${specifier}.rb`, specifier].flatMap((path) => resolveFrom(root, path) ?? []));
    const fileInGems = memoize((specifier: string) => pathsIn(gemRoots, specifier).find(repository.has));

    function resolveRequire({ specifier, form, lazy }: ImportFact, folder: string, resolution: Resolution): void {
      const isPath = form === 'relative' || specifier.startsWith('.');
      // `./x` starts at the working folder, which is the root or the script's own.
      const roots = form === 'relative' ? [folder] : isPath ? ['', folder] : loadPathFrom(folder);
      const paths = pathsIn(roots, specifier);
      const target = isPath ? firstFile(paths, repository) : (paths.find(repository.has) ?? fileInGems(specifier));
      const top = withoutExtension(specifier.split('/')[0] ?? '');
      if (target) resolution.links.push({ target, name: '*', lazy });
      else if (isPath || gemNames.has(foldName(top))) resolution.unresolved.push(specifier);
      else if (top !== '' && !STANDARD_FEATURES.has(top)) resolution.external.push(top);
    }

    return (file) => {
      const resolution: Resolution = { links: constantLinks(file, findConstant), external: [], unresolved: [] };
      for (const fact of file.imports)
        if (fact.form !== 'constant') resolveRequire(fact, folderOf(file.path), resolution);
      return resolution;
    };
  },
  projectName(repository) {
    const [gemspec, another] = gemspecsIn(repository.files.values()).filter((path) => folderOf(path) === '');
    if (!gemspec || another) return undefined;
    return /\.name *= *["']([\w.-]+)["']/.exec(repository.read(gemspec) ?? '')?.[1] ?? withoutExtension(gemspec);
  },
  entryPoints(repository, files) {
    return gemspecsIn(files).flatMap((gemspec) => {
      const name = withoutExtension(nameOf(gemspec));
      const doors = [`lib/${name}.rb`, `lib/${name.replaceAll('-', '/')}.rb`, `exe/${name}`, `bin/${name}`];
      return doors.map((path) => childOf(folderOf(gemspec), path)).filter((path) => repository.has(path));
    });
  },
};
