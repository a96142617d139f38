/** Files that something other than an import starts: a package script, a bundler's config, a workflow, a worker's URL. */

import { folderOf, nameOf, resolveFrom } from '../base/paths.js';
import type { IndexedFile } from '../model/repository.js';
import type { QueryContext } from './context.js';

const PATH_LIKE = /[\w@./-]+/g;

/** Those of `candidates` whose path stands in another file's code or config. Documents only talk about files. */
export function namedElsewhere({ index, workspace }: QueryContext, candidates: readonly IndexedFile[]): Set<string> {
  const named = new Set<string>();
  if (candidates.length === 0) return named;
  const paths = new Set(candidates.map(({ path }) => path));
  const names = new Set(candidates.map(({ path }) => nameOf(path)));
  for (const file of index.files.values()) {
    if (file.role === 'document' || file.role === 'fixture') continue;
    for (const word of workspace.read(file)?.match(PATH_LIKE) ?? []) {
      if (!names.has(nameOf(word))) continue;
      for (const path of [resolveFrom('', word.replace(/^\//, '')), resolveFrom(folderOf(file.path), word)])
        if (path && path !== file.path && paths.has(path)) named.add(path);
    }
  }
  return named;
}
