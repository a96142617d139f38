/** For languages that load a type by its name, whichever file declares it. */
import { appendTo } from '../../collections.js';
import type { SourceFile } from '../../model.js';
import { foldersAbove } from '../../paths.js';
import { flattenSymbols } from '../../symbols.js';

/** Finds the path that shares the most folders with a file. Of several equally near, none is meant. */
export function nearestAmong(paths: readonly string[]): (from: string) => string | undefined {
  if (paths.length <= 1) return () => paths[0];
  const under = new Map<string, string[]>();
  for (const path of paths) for (const folder of foldersAbove(path)) appendTo(under, folder, path);
  return (from) => {
    const nearest = foldersAbove(from)
      .map((folder) => under.get(folder))
      .find(Boolean);
    return nearest?.length === 1 ? nearest[0] : undefined;
  };
}

/** What a file's types extend or mix in. These load with the file; any other name loads when it is first used. */
export function basesIn(file: SourceFile): Set<string> {
  return new Set(flattenSymbols(file.symbols).flatMap(({ symbol }) => symbol.bases ?? []));
}

/** Evens out `active_record`, `active-record` and `ActiveRecord`. */
export function foldName(name: string): string {
  return name.replace(/[_-]/g, '').toLowerCase();
}
