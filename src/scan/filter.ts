import { join } from 'node:path';
import { childOf } from '../base/paths.js';
import type { SkipReason } from '../model/repository.js';
import { placeAt } from './git-view.js';
import { judgeFile, judgeFolder, rootScope, type Scope } from './scope.js';
import { spellingOf } from './spelling.js';
import type { ScanRules } from './user-rules.js';

export type PathFilter = (path: string, isFolder: boolean) => SkipReason | undefined;

/**
 * The scan's decision for single root-relative paths, which need not exist. A file's size, type and content are not
 * looked at. Rule files and the git index are read once, so make a new filter after they change.
 */
export function createPathFilter(root: string, rules: ScanRules): PathFilter {
  const top = rootScope(root, rules, []);
  const folders = new Map<string, Scope | SkipReason>();
  return (path, isFolder) => {
    const names = path.split('/').filter((name) => name !== '');
    if (names.includes('.git')) return 'ignored';
    const fileName = isFolder ? undefined : names.pop();
    let scope = top;
    let folder = '';
    const spelled = (name: string): string => spellingOf(scope.git.records, scope.git.prefix, name);
    for (const name of names) {
      folder = childOf(folder, name);
      const inner = folders.get(folder) ?? judgeFolder(scope, spelled(name), () => placeAt(join(root, folder)));
      folders.set(folder, inner);
      if (typeof inner === 'string') return inner;
      scope = inner;
    }
    return fileName === undefined ? undefined : judgeFile(scope, spelled(fileName));
  };
}
