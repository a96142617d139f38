import { appendTo, memoize } from '../../base/collections.js';
import { childOf, folderOf, foldersAbove, nameOf, resolveFrom } from '../../base/paths.js';
import type { ImportFact } from '../../model/facts.js';
import type { Link, SourceFile } from '../../model/repository.js';
import { firstFile } from '../common/spelling.js';
import type { Ecosystem, Repository, Resolution } from '../language.js';
import { RETURNED } from './syntax.js';

const STANDARD = /^(?:_G|bit|bit32|coroutine|debug|ffi|io|jit|math|os|package|string|table|utf8)$/;
const SOURCE_FOLDERS = ['lua', 'src', 'lib', '.'];
const ROCK_MODULE = /(?:\[["']([\w.-]+)["']\]|\b(\w+))\s*=\s*["']([\w./-]+\.lua)["']/g;

function rockspecsIn(repository: Repository): string[] {
  return [...repository.files.keys()].filter((path) => path.endsWith('.rockspec'));
}

/** The files that rockspecs install under each module name. */
function rockModules(repository: Repository): Map<string, string[]> {
  const modules = new Map<string, string[]>();
  for (const rockspec of rockspecsIn(repository)) {
    const folder = folderOf(rockspec);
    const project = nameOf(folder) === 'rockspecs' ? folderOf(folder) : folder;
    for (const [, quoted, plain, source = ''] of repository.read(rockspec)?.matchAll(ROCK_MODULE) ?? []) {
      const path = resolveFrom(project, source);
      if (path && repository.has(path)) appendTo(modules, quoted ?? plain ?? '', path);
    }
  }
  return modules;
}

function linkTo(target: string, fact: ImportFact, repository: Repository): Link {
  const { names: [member] = [], alias, lazy, reexport } = fact;
  if (reexport) return { target, name: '*', reexport };
  if (member) return { target, local: member.alias ?? member.name, name: member.name, lazy };
  const name = alias && repository.files.get(target)?.exportAliases?.[RETURNED];
  return { target, local: alias, name, lazy };
}

/** The `lua` folders, which an editor or server puts on the path side by side. */
function runtimeFolders(files: readonly SourceFile[]): string[] {
  return [...new Set(files.flatMap(({ path }) => /^(?:[^/]+\/)*?lua(?=\/)/.exec(path)?.[0] ?? []))];
}

export const luaEcosystem: Ecosystem = {
  createResolver(repository, files) {
    const rocks = rockModules(repository);
    const runtime = runtimeFolders(files);
    const rootsFrom = memoize((folder: string): string[] => {
      // A folder inside a module tree is never on the path, or `require 'json'` beside a `json.lua` would find that.
      const tree = runtime.find((root) => folder.startsWith(`${root}/`));
      const around = tree ? foldersAbove(tree) : foldersAbove(childOf(folder, '_')).reverse();
      const roots = around.flatMap((each) => SOURCE_FOLDERS.flatMap((name) => resolveFrom(each, name) ?? []));
      return [...new Set([...roots, ...runtime])].filter(repository.hasFolder);
    });
    const firstIn = (roots: readonly string[], paths: readonly string[]): string | undefined =>
      firstFile(
        roots.flatMap((root) => paths.flatMap((path) => resolveFrom(root, path) ?? [])),
        repository,
      );

    function locate({ specifier, form }: ImportFact, from: string): string | undefined {
      if (form === 'path') return firstIn(['', folderOf(from)], [specifier]);
      const location = specifier.replace(/^\.\//, '').replaceAll('.', '/');
      const roots = rootsFrom(folderOf(from));
      return rocks.get(specifier)?.at(-1) ?? firstIn(roots, [`${location}.lua`, `${location}/init.lua`]);
    }

    return (file) => {
      const resolution: Resolution = { links: [], external: [], unresolved: [] };
      for (const fact of file.imports) {
        const top = fact.specifier.split(/[./]/)[0] ?? '';
        if (STANDARD.test(fact.specifier)) continue;
        const target = locate(fact, file.path);
        // A `json.lua` that requires `json` wraps the library. By a dotted name, a module means itself.
        if (target === file.path && top !== fact.specifier) continue;
        const isOurs = (): boolean =>
          rootsFrom(folderOf(file.path)).some((root) => repository.hasFolder(childOf(root, top)));
        if (target && target !== file.path) resolution.links.push(linkTo(target, fact, repository));
        else if (fact.form === 'path' || top === '' || (top !== fact.specifier && isOurs()))
          resolution.unresolved.push(fact.specifier);
        else if (!STANDARD.test(top)) resolution.external.push(top);
      }
      return resolution;
    };
  },
  projectName(repository) {
    const rockspec = rockspecsIn(repository).find((path) => /^(?:rockspecs\/)?[^/]+$/.test(path));
    return rockspec && /^package *= *["']([\w.-]+)["']/m.exec(repository.read(rockspec) ?? '')?.[1];
  },
  entryPoints: (repository) => ['init.lua', 'main.lua'].filter(repository.has),
};
