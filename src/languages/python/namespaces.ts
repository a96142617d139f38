/** A folder with no `__init__.py` holds scripts, which import their neighbours by name, or else it is a package. */
import { childOf, folderOf, foldersAbove } from '../../base/paths.js';
import type { SourceFile } from '../../model/repository.js';
import type { Repository } from '../language.js';
import type { SearchPaths } from './roots.js';
import { isStandardModule } from './standard-library.js';

/** The folders that some import treats as a package, by naming them or by starting in them with a dot. */
export function foldersImportedAsPackages(
  repository: Repository,
  files: readonly SourceFile[],
  paths: SearchPaths,
): Set<string> {
  const packages = new Set<string>();
  const tried = new Set<string>();
  for (const { path, imports } of files) {
    const folder = folderOf(path);
    for (const { specifier } of imports) {
      const key = `${folder}\n${specifier}`;
      if (tried.has(key) || isStandardModule(specifier.split('.', 1)[0] ?? '')) continue;
      tried.add(key);
      if (specifier.startsWith('.')) packages.add(folder);
      const named = specifier.replace(/^\.(?!\.)/, '').replaceAll('.', '/');
      const roots = specifier.startsWith('.') ? [folder] : paths.near(folder);
      for (const root of roots) {
        const location = childOf(root, named);
        if (!repository.hasFolder(location) && !repository.has(`${location}.py`)) continue;
        for (const each of [location, ...foldersAbove(location)]) if (each.length > root.length) packages.add(each);
        break;
      }
    }
  }
  return packages;
}
