import { appendTo } from '../../base/collections.js';
import { foldersAbove } from '../../base/paths.js';

/** For a file, those of `paths` that lie in the smallest folder around it that has any. */
export function nearestAmong(paths: readonly string[]): (from: string) => readonly string[] {
  if (paths.length < 2) return () => paths;
  const under = new Map<string, string[]>();
  for (const path of paths) for (const folder of foldersAbove(path)) appendTo(under, folder, path);
  return (from) =>
    foldersAbove(from)
      .map((folder) => under.get(folder))
      .find(Boolean) ?? [];
}
