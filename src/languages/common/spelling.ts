/** Code written on Windows or macOS may name a file in the wrong case, and still builds there. */
import { groupBy, memoizeWeakly } from '../../base/collections.js';
import type { Repository } from '../language.js';

const pathsByLowerCase = memoizeWeakly((repository: Repository) =>
  groupBy(repository.files.keys(), (path) => path.toLowerCase()),
);

/** The path itself if it exists, or else the one file whose path differs from it only by case. */
export function fileSpelledLike(path: string, repository: Repository): string | undefined {
  if (repository.has(path)) return path;
  const [only, rival] = pathsByLowerCase(repository).get(path.toLowerCase()) ?? [];
  return rival === undefined ? only : undefined;
}

/** The first of these paths that exists. Failing that, the first that exists in another case. */
export function firstFile(paths: readonly string[], repository: Repository): string | undefined {
  return paths.find(repository.has) ?? paths.map((path) => fileSpelledLike(path, repository)).find(Boolean);
}
