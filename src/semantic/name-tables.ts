/** The names under which a stored index files each of its files, so that a search need not read them all. */
import type { IndexedFile, NameTable } from '../model/repository.js';
import type { CodeSymbol } from '../model/symbols.js';
import { bareName } from './targets.js';

/** The bare name of each symbol, at any depth. May repeat. */
export function namesDeclaredIn(symbols: readonly CodeSymbol[], names: string[] = []): string[] {
  for (const { name, members } of symbols) {
    names.push(bareName(name));
    if (members.length > 0) namesDeclaredIn(members, names);
  }
  return names;
}

/** The names to which a file's imports and exports give another. */
export function renamingsBy({ links, exportAliases = {} }: IndexedFile): { name: string; alias: string }[] {
  const imported = links.filter(({ name, local }) => name && local && bareName(local) !== bareName(name));
  return [
    ...imported.map(({ name = '', local = '' }) => ({ name: bareName(name), alias: local })),
    ...Object.entries(exportAliases).map(([alias, name]) => ({ name, alias })),
  ];
}

/** Each gives names joined by spaces. */
export const NAME_TABLES: Record<NameTable, (file: IndexedFile) => string> = {
  mentioned: ({ mentions }) => mentions,
  declared: ({ symbols }) => namesDeclaredIn(symbols).join(' '),
  renamed: (file) =>
    renamingsBy(file)
      .map(({ name }) => name)
      .join(' '),
};
