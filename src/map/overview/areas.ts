/** Divides the source into workspaces, modules or main folders. Only counts of files decide, so an edit never moves a border. */
import { compareText, groupBy, memoizeWeakly, tally } from '../../base/collections.js';
import { commonFolder, folderOf, foldersHolding, isInside } from '../../base/paths.js';
import { isPackageManifest } from '../../graph/landmarks.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { kindOf } from '../kinds.js';
import { isIndexFile } from '../names.js';
import { commonest, doublings } from '../steady.js';

export interface Area {
  /** The root is the empty string. An area may lie inside another, which then has the files that are left. */
  folder: string;
  files: IndexedFile[];
  /** The source files in or under its folder. At the root, only those that are left. */
  size: number;
  isWorkspace: boolean;
  /** The folders of the areas that a good part of its files import. */
  uses: string[];
}

/** A folder is described by its parts when it has more of the source and more files than one of these. */
const LARGEST = [
  { share: 0.2, files: 60 },
  { share: 0.5, files: 0 },
];
/** A smaller folder stays with the one above it, unless it is a workspace. */
const SMALLEST = { share: 0.004, files: 3 };
/** Many folders of a like size, such as plugins, say more as one area, unless they are most of the project. */
const PEERS = { fewest: 12, largestShare: 0.2, ofSource: 0.7 };
/** In a project of so few files, every folder counts. */
const SMALL_PROJECT = 20;
/** An area uses another when this many of its files do. */
const USING_SHARE = 0.05;
const MOST_USED = 6;
/** Every workspace imports the shared settings of a linter, which says nothing of the design. */
const TOOL_SETTINGS = /\.config\.\w+$/;

type Part = Pick<Area, 'folder' | 'files'>;

interface Rules {
  total: number;
  largest: number;
  smallest: number;
  workspaces: ReadonlySet<string>;
  aboveWorkspaces: ReadonlySet<string>;
}

function childHolding(path: string, folder: string): string {
  const slash = path.indexOf('/', folder === '' ? 0 : folder.length + 1);
  return slash < 0 ? folder : path.slice(0, slash);
}

/** The parts that a folder falls into, and the files that stay with it. */
function split({ folder, files }: Part, rules: Rules): { parts: Part[]; rest: IndexedFile[] } {
  const { largest, smallest, workspaces, aboveWorkspaces } = rules;
  const children = groupBy(files, ({ path }) => childHolding(path, folder));
  const holdsPeers =
    children.size >= PEERS.fewest &&
    files.length < PEERS.ofSource * rules.total &&
    [...children.values()].every(({ length }) => length < PEERS.largestShare * files.length);
  const isContainer = folder === '' || (aboveWorkspaces.has(folder) && !workspaces.has(folder));
  const isDivided = isContainer || (files.length > largest && !holdsPeers);
  const parts: Part[] = [];
  const rest: IndexedFile[][] = [];
  for (const [child, inside] of children) {
    const holdsWorkspace = workspaces.has(child) || aboveWorkspaces.has(child);
    if (child !== folder && (holdsWorkspace || (isDivided && inside.length >= smallest)))
      parts.push({ folder: child, files: inside });
    else rest.push(inside);
  }
  return { parts, rest: rest.flat() };
}

function partsOf(index: Index): Omit<Area, 'uses'>[] {
  const all = [...index.files.values()];
  const source = all.filter((file) => file.role === 'source' && kindOf(file) === 'source');
  const workspaces = new Set(all.filter(({ path }) => isPackageManifest(path)).map(({ path }) => folderOf(path)));
  const withSource = foldersHolding(source.map(({ path }) => path));
  for (const folder of workspaces) if (folder === '' || !withSource.has(folder)) workspaces.delete(folder);
  const rules: Rules = {
    total: source.length,
    largest: Math.min(...LARGEST.map(({ share, files }) => Math.max(files, share * source.length))),
    smallest: source.length <= SMALL_PROJECT ? 1 : Math.max(SMALLEST.files, SMALLEST.share * source.length),
    workspaces,
    aboveWorkspaces: foldersHolding(workspaces),
  };
  const areas: Omit<Area, 'uses'>[] = [];
  const pending: Part[] = [{ folder: '', files: source }];
  for (const part of pending) {
    const { parts, rest } = split(part, rules);
    for (const each of parts) pending.push(each);
    const isWorkspace = workspaces.has(part.folder);
    // A folder that only spells a package is named by where its files are.
    const folder = isWorkspace || parts.length > 0 ? part.folder : commonFolder(rest.map(({ path }) => path));
    const own = parts.length > 0 ? rest.filter(({ path }) => folderOf(path) === folder) : rest;
    if (isWorkspace || own.length >= rules.smallest)
      areas.push({ folder, files: rest, size: folder === '' ? rest.length : part.files.length, isWorkspace });
  }
  return areas.sort((left, right) => compareText(`${left.folder}/`, `${right.folder}/`));
}

/** The files that say what an area is. The root also holds stray small folders, which do not. */
export function ownFilesOf({ folder, files }: Part): IndexedFile[] {
  return folder === '' ? files.filter(({ path }) => folderOf(path) === '') : files;
}

/** In the order of their paths. None where one would have all the source. */
export const areasOf: (index: Index) => Area[] = memoizeWeakly((index) => {
  const parts = partsOf(index);
  if (parts.length < 2) return [];
  const areaOf = new Map(parts.flatMap(({ folder, files }) => files.map(({ path }) => [path, folder] as const)));
  return parts.map((part) => {
    // An area around this one has its index file, which imports of siblings pass through, and stray small folders.
    const areaUsed = (path: string): string[] => {
      const folder = areaOf.get(path);
      if (folder === undefined || !isInside(part.folder, folder)) return folder === undefined ? [] : [folder];
      return folderOf(path) === folder && !isIndexFile(index.files.get(path) as IndexedFile) ? [folder] : [];
    };
    const users = ownFilesOf(part).filter(({ path }) => !TOOL_SETTINGS.test(path));
    const used = users.flatMap(({ upstream }) => [...new Set(upstream.flatMap(areaUsed))]);
    const counts = tally(used.filter((folder) => folder !== part.folder));
    return { ...part, uses: commonest(counts, MOST_USED, USING_SHARE * part.files.length) };
  });
});

export function areaPath(folder: string): string {
  return `${folder || '.'}/`;
}

/** Larger areas, those that many use, and workspaces come first. */
export function weightiestFirst<Each extends Area>(areas: readonly Each[]): Each[] {
  const users = new Map(tally(areas.flatMap(({ uses }) => uses)));
  const weightOf = ({ folder, files, size, isWorkspace }: Area): number =>
    doublings(isWorkspace ? 2 * size : files.length) + doublings(1 + (users.get(folder) ?? 0));
  return areas.toSorted((left, right) => weightOf(right) - weightOf(left));
}
