/** What there is to ask a model about the areas and the project, once their files are described. */
import { memoizeWeakly } from '../base/collections.js';
import { isInside } from '../base/paths.js';
import { truncate } from '../base/text.js';
import { type Area, areaPath, areasOf, weightiestFirst } from '../map/overview/areas.js';
import type { Index, IndexedFile } from '../model/repository.js';
import { rankIndex } from '../semantic/rank.js';
import { contentHash } from './hashes.js';
import { keyOf, type StoredSummary, type Summaries } from './store.js';

const MOST_AREAS = 40;
const MOST_FILES_TOLD = 12;
/** So many files of each area are described even if the map has no room for what is said of them. */
const KEY_FILES = 3;
const LONGEST_NAME_LIST = 100;

/** An area, or with the path `./` the project. */
export interface FolderSubject {
  /** A line for each of its main files or areas. */
  parts: string[];
  entry: Omit<StoredSummary, 'summary'>;
}

/** Each with its main files, the weightiest first. A single file needs no second summary, and `./` is the project. */
const describedAreas = memoizeWeakly((index: Index): Area[] => {
  const rankOf = (file: IndexedFile): number => rankIndex(index).files.get(file.path) ?? 0;
  const areas = areasOf(index);
  const filesUnder = ({ folder }: Area): IndexedFile[] =>
    areas.flatMap(({ files }) => files).filter(({ path }) => isInside(path, folder));
  return weightiestFirst(areas.filter(({ folder, size }) => folder !== '' && size > 1))
    .slice(0, MOST_AREAS)
    .map((area) => {
      const files = area.isWorkspace ? filesUnder(area) : area.files;
      return {
        ...area,
        files: files.toSorted((left, right) => rankOf(right) - rankOf(left)).slice(0, MOST_FILES_TOLD),
      };
    });
});

export function keyFilesOfAreas(index: Index): Set<IndexedFile> {
  return new Set(describedAreas(index).flatMap(({ files }) => files.slice(0, KEY_FILES)));
}

/** The order of the parts is no reason to ask again. */
function subjectOf(folder: string, parts: string[]): FolderSubject {
  const path = areaPath(folder);
  return { parts, entry: { path, outline: contentHash(path), content: contentHash(parts.toSorted().join('\n')) } };
}

export function areaSubjects(index: Index, stored: Summaries): FolderSubject[] {
  const lineOf = (file: IndexedFile): string => {
    const names = file.symbols.filter(({ exported }) => exported).map(({ name }) => name);
    const said = stored.get(keyOf(file))?.summary ?? file.about ?? truncate(names.join(', '), LONGEST_NAME_LIST);
    return `${file.path}: ${said}`;
  };
  return describedAreas(index).map(({ folder, files }) => subjectOf(folder, files.map(lineOf)));
}

/** None until two areas are described. */
export function projectSubjects(index: Index, stored: Summaries): FolderSubject[] {
  const parts = describedAreas(index).flatMap(({ folder }) => {
    const entry = stored.get(keyOf({ path: areaPath(folder) }));
    return entry ? `${entry.path}: ${entry.summary}` : [];
  });
  return parts.length > 1 ? [subjectOf('', parts)] : [];
}
