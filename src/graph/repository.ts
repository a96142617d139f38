import { groupBy, memoize } from '../base/collections.js';
import { folderOf, nameOf } from '../base/paths.js';
import type { Repository } from '../languages/language.js';
import type { SkippedFile, SourceFile } from '../model/repository.js';

/** Whether these exist differs from one checkout to the next, and the map must not. */
const LOCAL_REASONS: ReadonlySet<SkippedFile['reason']> = new Set(['ignored', 'dependency', 'output', 'secret']);

export function describeRepository(
  sources: readonly SourceFile[],
  skipped: readonly SkippedFile[],
  read: (path: string) => string | undefined,
): Repository {
  const files = new Map(sources.map((file) => [file.path, file]));
  const leftOut = skipped.filter((file) => !LOCAL_REASONS.has(file.reason)).map((file) => file.path);
  const paths = new Set([...files.keys(), ...leftOut]);
  const folders = new Set(['']);
  for (const path of paths) {
    for (let folder = folderOf(path); !folders.has(folder); folder = folderOf(folder)) folders.add(folder);
  }
  const byName = groupBy(paths, nameOf);
  return {
    files,
    has: (path) => paths.has(path),
    hasFolder: (path) => folders.has(path),
    named: (name) => byName.get(name) ?? [],
    read: memoize(read),
  };
}
