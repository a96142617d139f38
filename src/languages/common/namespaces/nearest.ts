/** Which of several declarations of one name a file means. */

import { appendTo, groupBy, memoizeWeakly } from '../../../base/collections.js';
import { folderOf, foldersAbove, nameOf, withoutExtension } from '../../../base/paths.js';
import type { SourceFile } from '../../../model/repository.js';
import { hasModifier, isContainer } from '../../../model/symbols.js';
import type { Declaration } from './tree.js';

/** Source sets that every other source set of a module sees. */
const SHARED_SOURCES = /(?:^|\/)(?:main|commonMain|shared)\//;
const TEST_SOURCES = /(?:^|\/)(?:tests?|\w+Test)\/|\.Tests?\//;

function standingOf({ file, symbol }: Declaration): number {
  const isNamesake = withoutExtension(nameOf(file.path)) === symbol.name;
  return (TEST_SOURCES.test(file.path) ? 0 : 4) + (SHARED_SOURCES.test(file.path) ? 2 : 0) + +isNamesake;
}

/** For each folder, the declarations under it, likeliest first. */
const byFolder = memoizeWeakly((declarations: readonly Declaration[]) => {
  const folders = new Map<string, Declaration[]>();
  for (const declaration of declarations.toSorted((left, right) => standingOf(right) - standingOf(left))) {
    for (const folder of foldersAbove(declaration.file.path)) appendTo(folders, folder, declaration);
  }
  return folders;
});

/** The one that shares most of its path with the file. */
export function nearest(declarations: readonly Declaration[], file: SourceFile): Declaration | undefined {
  if (declarations.length < 2) return declarations[0];
  const folders = byFolder(declarations);
  return folders.get(foldersAbove(file.path).find((folder) => folders.has(folder)) ?? '')?.[0];
}

const byOwnFolder = memoizeWeakly((declarations: readonly Declaration[]) =>
  groupBy(declarations, ({ file }) => folderOf(file.path)),
);

/** Beyond this many files, a function's name alone does not say which is meant. */
const MAX_OVERLOADS = 8;

/** The nearest, with the overloads that stand beside it. */
export function nearestOverloads(declarations: readonly Declaration[], file: SourceFile): readonly Declaration[] {
  if (declarations.length < 2) return declarations;
  const beside = byOwnFolder(declarations).get(folderOf(nearest(declarations, file)?.file.path ?? '')) ?? [];
  return beside.length > MAX_OVERLOADS ? [] : beside;
}

export function isPartial({ symbol }: Declaration): boolean {
  return isContainer(symbol) && hasModifier(symbol, 'partial');
}

const partsByMember = memoizeWeakly((declarations: readonly Declaration[]) => {
  const parts = new Map<string, Declaration[]>();
  for (const part of declarations.filter(isPartial)) {
    for (const { name } of part.symbol.members) appendTo(parts, name, part);
  }
  return parts;
});

const principalParts = memoizeWeakly((declarations: readonly Declaration[]) => {
  const namesakes = declarations.filter(({ file, symbol }) => withoutExtension(nameOf(file.path)) === symbol.name);
  return namesakes.length > 0 ? namesakes : declarations;
});

/** Of a type that is spread over files: its principal part, and those that declare a member that the file mentions. */
export function partsInUse(
  declarations: readonly Declaration[],
  file: SourceFile,
  mentions: Iterable<string>,
): Declaration[] {
  const parts = partsByMember(declarations);
  const used = [...mentions].map((name) => nearest(parts.get(name) ?? [], file));
  return [...new Set([nearest(principalParts(declarations), file), ...used])].filter((part) => part !== undefined);
}
