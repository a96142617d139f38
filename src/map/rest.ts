/** Words the files of a folder that have no line of their own. The text always starts with their count. */
import { sumOf, tally } from '../base/collections.js';
import { extensionOf, isInside, nameOf } from '../base/paths.js';
import { plural } from '../base/text.js';
import type { Index, IndexedFile } from '../model/repository.js';
import { BULK_NAMES, isSlight, kindOf } from './kinds.js';
import { nameWriter } from './name-lists.js';
import { quoted } from './names.js';
import { commonest, roundDown } from './steady.js';

export interface FolderGroup {
  folder: string;
  named: IndexedFile[];
  /** In it, or under it in folders that have no group. */
  counted: string[];
  /** Some of its files have keys of their own, which show that the folder is there. */
  hasKeys?: boolean;
}

/** In characters. It leaves room for the folder's path on a line that agents do not cut. */
export const LONGEST_LIST = 1600;
const MOST_EXTENSIONS = 3;
/** So many of a folder's files say what the folder is. */
const MOST_OF_IT = 0.6;
const FEWEST_WORTH_A_WORD = 3;

function extensionCounts(paths: readonly string[]): [string, number][] {
  return tally(paths.map((path) => extensionOf(path).slice(1)).filter((name) => /^\w{1,10}$/.test(name)));
}

/** For the complete map, which counts only assets and the like. */
export function countRest(paths: readonly string[]): string {
  const extensions = extensionCounts(paths).slice(0, MOST_EXTENSIONS);
  const kinds = extensions.length > 0 ? ` (${extensions.map(([name]) => name).join(' ')})` : '';
  return plural(paths.length, 'file') + kinds;
}

/** What most of these files are, such as `migrations` or `png svg`. Nothing for source. */
function bulkName(index: Index, paths: readonly string[]): string | undefined {
  const names = paths.map((path) => {
    const file = index.files.get(path);
    const kind = file ? kindOf(file) : 'asset';
    return BULK_NAMES[kind] ?? (kind === 'source' ? kind : 'data');
  });
  const [[name, count] = ['source', 0]] = tally(names);
  if (name === 'source' || count < MOST_OF_IT * paths.length) return undefined;
  return name === 'data' ? commonest(extensionCounts(paths), MOST_EXTENSIONS, paths.length / 5).join(' ') : name;
}

/** Where an exact count is not worth a change to the map: 0, 1, 5, 10 and on. */
function roundFarDown(count: number): number {
  return count < 5 ? Math.min(count, 1) : count < 10 ? 5 : roundDown(count);
}

/** Two branches that each add a slight file write the same line, and so does their merge. */
function steadyCount(index: Index, named: number, counted: readonly string[]): number {
  const slight = counted.flatMap((path) => index.files.get(path) ?? []).filter(isSlight).length;
  const others = counted.length - slight;
  const unnamed = others + (slight < 10 ? Math.min(slight, 1) : roundDown(slight));
  return named > 0 ? named + roundFarDown(unnamed) : roundDown(unnamed);
}

/** What is said of a group's unnamed files: their kind, unless the folder's name or the named ones show it. */
function kindNote(index: Index, { folder, named, counted }: FolderGroup): string | undefined {
  if (counted.length < FEWEST_WORTH_A_WORD || folder.startsWith('.')) return undefined;
  const kind = bulkName(index, counted);
  const isShown = named.some((file) => BULK_NAMES[kindOf(file)] === kind) || nameOf(folder) === kind;
  const isWorthAWord = named.length === 0 || Object.values(BULK_NAMES).includes(kind ?? '');
  return kind && !isShown && isWorthAWord ? `+${kind}` : undefined;
}

/** Such as `49 files (*.py cart stock; api/ orders users; versions/ +migrations)`, for the folder at `title`. */
export function describeRest(index: Index, title: string, groups: readonly FolderGroup[]): string | undefined {
  const counted = groups.flatMap((group) => group.counted);
  const named = sumOf(groups, (group) => group.named.length);
  if (named + counted.length === 0) return undefined;
  const count = plural(steadyCount(index, named, counted), 'file');
  if (named === 0 && groups.length === 1) {
    const kind = bulkName(index, counted);
    return kind ? `${count} (${kind})` : count;
  }
  const pathsOf = (group: FolderGroup): string[] => group.named.map(({ path }) => path);
  const namesOf = nameWriter(groups.flatMap(pathsOf));
  const parts = groups.flatMap((group, at) => {
    // The folder that follows shows that this one is there.
    if (group.named.length === 0 && isInside(groups[at + 1]?.folder ?? '', group.folder)) return [];
    const words = [...namesOf(pathsOf(group)), kindNote(index, group)].filter(Boolean);
    if (words.length === 0 && group.hasKeys) return [];
    const subfolder = group.folder && `${group.folder}/`.slice(title.length);
    return [subfolder && quoted(subfolder), ...words].filter(Boolean).join(' ') || [];
  });
  const isPartial = named > 0 && counted.length > 0;
  return parts.length > 0 ? `${count} (${parts.join('; ')}${isPartial ? ' …' : ''})` : count;
}
