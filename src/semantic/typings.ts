/** A file of declarations that stands beside the code which it describes. What both have is one symbol to their users. */
import type { Index, IndexedFile } from '../model/repository.js';
import { scopingOf } from './links.js';
import { namesakes } from './name-index.js';
import type { NestedTarget } from './targets.js';

/** The same symbol in the other of the two files. */
export function acrossTypings(index: Index, { path, symbol, qualifiedName }: NestedTarget): NestedTarget[] {
  const file = index.files.get(path) as IndexedFile;
  const { typingsOf } = scopingOf(file);
  const typings = typingsOf?.(path);
  if (!typings || !index.files.has(typings)) return [];
  return namesakes(index, symbol.name, file).filter(
    (other) =>
      other.path !== path &&
      [path, other.path].includes(typings) &&
      typingsOf?.(other.path) === typings &&
      other.qualifiedName === qualifiedName,
  );
}
