/** Which files the complete map names, and which it only counts. */
import { groupBy, memoizeWeakly } from '../base/collections.js';
import { folderOf, foldersAbove, foldersHolding } from '../base/paths.js';
import { isCode } from '../graph/roles.js';
import type { FileRole, Index, IndexedFile } from '../model/repository.js';

/** More of a kind in one place than this are a collection, and their names are noise. */
const MOST_NAMED: Partial<Record<FileRole, number>> = { document: 150, config: 25, fixture: 10, asset: 8 };
const MOST_NAMED_AT_ROOT = 60;
/** A smaller folder of unnamed files is counted with the folder above it. */
const FEWEST_FOR_A_LINE = 5;

export interface Listing {
  named: IndexedFile[];
  /** Assets, fixtures and binaries. */
  counted: string[];
  /** Folders with no named file that still get a line. */
  folders: string[];
}

/** The highest folder above a path that is not one of `occupied`, or else its own. */
function collectionOf(path: string, occupied: ReadonlySet<string>): string {
  return foldersAbove(path).findLast((folder) => !occupied.has(folder)) ?? folderOf(path);
}

export const listingOf: (index: Index) => Listing = memoizeWeakly((index) => {
  const files = [...index.files.values()];
  const isBulk = (file: IndexedFile): boolean => file.role === 'asset' || file.role === 'fixture';
  const occupied = foldersHolding(files.filter((file) => !isBulk(file)).map((file) => file.path));
  const placeOf = (file: IndexedFile): string => `${file.role} ${collectionOf(file.path, occupied)}`;
  const crowded = new Set<IndexedFile>();
  for (const group of groupBy(
    files.filter((file) => !isCode(file.role)),
    placeOf,
  ).values()) {
    const [{ path, role }] = group as [IndexedFile];
    if (group.length <= (folderOf(path) === '' ? MOST_NAMED_AT_ROOT : (MOST_NAMED[role] ?? 0))) continue;
    const isImportedByCode = (file: IndexedFile): boolean =>
      file.downstream.some((importer) => isCode(index.files.get(importer)?.role ?? 'asset'));
    for (const file of group) if (!isImportedByCode(file)) crowded.add(file);
  }
  const named = files.filter((file) => !crowded.has(file));
  const binaries = index.skipped.filter((file) => file.reason === 'binary');
  const counted = [...crowded, ...binaries].map((file) => file.path);
  const shown = foldersHolding(named.map((file) => file.path));
  const collections = [...groupBy(counted, (path) => collectionOf(path, shown))];
  const folders = collections
    .filter(([folder, paths]) => paths.length >= FEWEST_FOR_A_LINE || !folder.includes('/'))
    .map(([folder]) => folder);
  return { named, counted, folders };
});
