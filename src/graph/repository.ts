import { groupBy, memoize } from '../base/collections.js';
import { foldersHolding, nameOf } from '../base/paths.js';
import { truncate } from '../base/text.js';
import type { Repository } from '../languages/language.js';
import type { SkippedFile, SourceFile } from '../model/repository.js';

/** Whether these exist differs from one checkout to the next, and the map must not. */
const LOCAL_REASONS: ReadonlySet<SkippedFile['reason']> = new Set(['ignored', 'dependency', 'output', 'secret']);

/** Resolvers try each start of a name, which takes quadratic time. No real one is this long. */
const LONGEST_NAME = 2000;

function withBoundedNames(file: SourceFile): SourceFile {
  const { imports, references, namespaces } = file;
  const isLong = (name: string): boolean => name.length > LONGEST_NAME;
  if (!imports.some(({ specifier }) => isLong(specifier)) && !references?.some(isLong) && !namespaces?.some(isLong))
    return file;
  const cut = (name: string): string => truncate(name, LONGEST_NAME);
  return {
    ...file,
    imports: imports.map((fact) => ({ ...fact, specifier: cut(fact.specifier) })),
    references: references?.map(cut),
    namespaces: namespaces?.map(cut),
  };
}

export function describeRepository(
  sources: readonly SourceFile[],
  skipped: readonly SkippedFile[],
  read: (path: string) => string | undefined,
): Repository {
  const files = new Map(sources.map((file) => [file.path, withBoundedNames(file)]));
  const leftOut = skipped.filter((file) => !LOCAL_REASONS.has(file.reason)).map((file) => file.path);
  const paths = new Set([...files.keys(), ...leftOut]);
  const folders = foldersHolding(paths);
  const byName = groupBy(paths, nameOf);
  return {
    files,
    has: (path) => paths.has(path),
    hasFolder: (path) => folders.has(path),
    named: (name) => byName.get(name) ?? [],
    read: memoize(read),
  };
}
