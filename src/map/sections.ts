/** Groups a selection by folder, and counts what it does not name. */
import { appendTo, compareText, groupBy, memoize, sortedDistinct, sumOf } from '../base/collections.js';
import { commonFolder, folderOf, nameOf } from '../base/paths.js';
import type { Index, IndexedFile } from '../model/repository.js';
import { type Fact, factsOf } from './entries.js';
import { foldGroups } from './fitting/fold.js';
import { isLandmark, kindOf } from './kinds.js';
import { shortNames } from './names.js';
import { countRest, describeRest, type FolderGroup, LONGEST_LIST } from './rest.js';
import type { Selection } from './selection.js';

export interface Section {
  /** With a final `/`; `./` for the root. */
  title: string;
  /** A name is the path from this folder. */
  files: { name: string; facts: Fact[] }[];
  /** Such as `120 files (png svg)`: the others in this folder, or in folders under it that have no section. A long list is several. */
  rest: string[];
}

/** Folders that share a section. The root's title is empty. */
interface Line {
  title: string;
  groups: FolderGroup[];
}

function titleOf(folder: string): string {
  return folder === '' ? '' : `${folder}/`;
}

/** One for each folder that has something to show, in the order of their paths. */
function groupsOf(index: Index, selection: Selection): FolderGroup[] {
  const named = groupBy(selection.files, (file) => folderOf(file.path));
  const shown = new Set([...named.keys(), ...selection.folders]);
  const nearestShown: (folder: string) => string = memoize((folder) =>
    folder === '' || shown.has(folder) ? folder : nearestShown(folderOf(folder)),
  );
  const selected = new Set(selection.files);
  const counted = new Map<string, string[]>();
  const count = (path: string): void => appendTo(counted, nearestShown(folderOf(path)), path);
  for (const file of index.files.values()) if (!selected.has(file)) count(file.path);
  for (const { path, reason } of index.skipped) if (reason === 'binary') count(path);
  return sortedDistinct([...named.keys(), ...counted.keys()].map(titleOf))
    .map((title) => title.slice(0, -1))
    .map((folder) => ({ folder, named: named.get(folder) ?? [], counted: counted.get(folder) ?? [] }));
}

/** A file with nothing to say is only a name in a list. When a list's line is full, another starts. */
function fittedSection(index: Index, { title, groups }: Line, factsFor: (file: IndexedFile) => Fact[]): Section {
  const files: Section['files'] = [];
  const lengthOf = ({ path }: IndexedFile): number => nameOf(path).length;
  const lists: FolderGroup[][] = [[]];
  let room = LONGEST_LIST;
  for (const { folder, named, counted } of groups) {
    // An arbitrary half of many tests would say no more than their count.
    const isCrowded = sumOf(named, lengthOf) > room;
    let group: FolderGroup = { folder, named: [], counted: [...counted] };
    lists.at(-1)?.push(group);
    for (const file of named) {
      const facts = factsFor(file);
      if (facts.length > 0 || isLandmark(file)) {
        files.push({ name: file.path.slice(title.length), facts });
        group.hasKeys = true;
      } else if (isCrowded && kindOf(file) !== 'source') group.counted.push(file.path);
      else {
        if (lengthOf(file) > room) {
          group = { folder, named: [], counted: [] };
          lists.push([group]);
          room = LONGEST_LIST;
        }
        group.named.push(file);
        room -= lengthOf(file);
      }
    }
  }
  return { title: title || './', files, rest: lists.flatMap((list) => describeRest(index, title, list) ?? []) };
}

export function* sectionsOf(index: Index, selection: Selection): Generator<Section> {
  const factsFor = (file: IndexedFile): Fact[] => factsOf(file, selection, shortNames(index));
  const groups = groupsOf(index, selection);
  if (selection.isFitted) {
    const lines = foldGroups(groups).map((folded) => ({
      title: titleOf(commonFolder(folded.map(({ folder }) => `${folder}/`))),
      groups: folded,
    }));
    for (const line of lines.sort((left, right) => compareText(left.title, right.title)))
      yield fittedSection(index, line, factsFor);
    return;
  }
  for (const { folder, named, counted } of groups) {
    const files = named.map((file) => ({ name: nameOf(file.path), facts: factsFor(file) }));
    yield { title: titleOf(folder) || './', files, rest: counted.length > 0 ? [countRest(counted)] : [] };
  }
}
