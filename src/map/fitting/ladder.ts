/**
 * Everything that a map could show stands at some height of one ladder, and a fitted map is all that lies below a cut.
 * Nothing stands lower than what holds it.
 */
import { appendTo, tally } from '../../base/collections.js';
import { folderOf, foldersAbove } from '../../base/paths.js';
import { isManifest, isReadme } from '../../graph/landmarks.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { Focus } from '../focus.js';
import type { HeaderKey } from '../header.js';
import { type FileKind, isLandmark, isSlight, kindOf } from '../kinds.js';
import { listingOf } from '../listing.js';
import type { Overview } from '../overview/overview.js';
import { commonest, doublings, lotOf } from '../steady.js';
import { type Grades, grader } from './grades.js';

export const TOP = 64;

/** What stands at 0 is in even the smallest map. */
export const HEADER_HEIGHTS: Readonly<Record<HeaderKey, number>> = {
  omitted: 0,
  about: 2,
  commands: 3,
  entry: 3.5,
  areas: 4,
  languages: 4.5,
  legend: 5,
  routes: 6,
  models: 6.5,
  external: 7,
  env: 7.5,
};
const LANDMARKS = 1;
/** Files start above the header. */
const LOWEST_FILE = 8;

/** Where the name of an ordinary file of each kind stands. */
const NAME_HEIGHTS: Readonly<Record<FileKind, number>> = {
  source: 24,
  template: 25,
  style: 26,
  document: 30,
  test: 32,
  config: 33,
  example: 33,
  seed: 33,
  binstub: 38,
  generated: 38,
  'UI kit': 40,
  migration: 48,
  vendored: 48,
  locale: 50,
  asset: 50,
  fixture: 50,
};
/** No source file's name stands higher, however short the file, so breadth comes before most depth. */
const LOWEST_GRADE = -2;
const SLIGHT_NAMES = 46;
/** The READMEs and manifests of workspaces. */
const GUIDES = 29;
/** From a file's name to what it defines. */
const DETAIL_STEPS = { source: 8, other: 7 };
/** A file with full focus is worth this many ordinary ones, which is more than any is by itself. */
const FOCUS_WORTH = 2 ** 20;
/** This many top-level folders are part of the smallest map. Any more are the first things added to it. */
const MOST_REQUIRED_FOLDERS = 40;
/** A folder stands a step lower each time that its source doubles, and half a step for other files. */
const FOLDER_OF_ONE_FILE = 26;
const FOLDER_LOT = 0.9;
const FEWEST_IN_A_COLLECTION = 5;

export interface Rungs {
  file: IndexedFile;
  name: number;
  /** Of an ordinary public definition. */
  detail: number;
}

function nameHeight(file: IndexedFile, { name: grade, isMarked }: Grades): number {
  const kind = kindOf(file);
  if (isSlight(file) && !isMarked) return Math.max(SLIGHT_NAMES, NAME_HEIGHTS[kind]);
  if (NAME_HEIGHTS[kind] <= NAME_HEIGHTS.style) return NAME_HEIGHTS[kind] - Math.max(grade, LOWEST_GRADE);
  const isGuide = isReadme(file.path) || isManifest(file.path);
  if (isGuide && (kind === 'document' || kind === 'config')) return GUIDES;
  const isHidden = /(?:^|\/)\.(?!env)/.test(file.path);
  return NAME_HEIGHTS[kind] + (isHidden ? 6 : 0);
}

/** In the order of the paths. */
export function fileRungs(index: Index, overview: Overview, focus: Focus | undefined): Rungs[] {
  const gradesOf = grader(index, overview);
  const listed = new Set(listingOf(index).named);
  const isCandidate = (file: IndexedFile): boolean =>
    listed.has(file) || isLandmark(file) || NAME_HEIGHTS[kindOf(file)] <= NAME_HEIGHTS.style;
  return [...index.files.values()].filter(isCandidate).map((file) => {
    const grades = gradesOf(file);
    const kind = kindOf(file);
    const nameStep = nameHeight(file, grades);
    const detailStep = NAME_HEIGHTS[kind] + DETAIL_STEPS[kind === 'source' ? kind : 'other'] - grades.detail;
    // Equals go in by lot: names mostly a folder at a time, since they share its line.
    let name = nameStep + FOLDER_LOT * lotOf(folderOf(file.path)) + (1 - FOLDER_LOT) * lotOf(file.path);
    let detail = Math.max(nameStep + 1, detailStep) + lotOf(file.path);
    const share = focus?.files.get(file.path);
    if (share) {
      const focused = NAME_HEIGHTS.source + DETAIL_STEPS.source - Math.log2(1 + FOCUS_WORTH * share ** 3);
      detail = Math.min(detail, focused);
      name = Math.min(name, detail - DETAIL_STEPS.source / 2);
    }
    name = isLandmark(file) ? LANDMARKS + lotOf(file.path) : Math.max(name, LOWEST_FILE);
    // The overview has said what the README's title would.
    const isTold = isLandmark(file) && isReadme(file.path) && !share;
    return { file, name, detail: isTold ? TOP : Math.max(name, detail) };
  });
}

/** A folder gets a line before its files get names: source by how much it holds, and any other collection as one line. */
export function folderHeights(index: Index): Map<string, number> {
  const kinds = new Map<string, (FileKind | 'binary')[]>();
  const add = (path: string, kind: FileKind | 'binary'): void => {
    for (const folder of foldersAbove(path)) if (folder !== '') appendTo(kinds, folder, kind);
  };
  for (const file of index.files.values())
    if (!isSlight(file) || !folderOf(file.path).includes('/')) add(file.path, kindOf(file));
  for (const { path, reason } of index.skipped) if (reason === 'binary') add(path, 'binary');
  const sources = new Map(
    [...kinds].map(([folder, inside]) => [folder, inside.filter((kind) => kind === 'source').length]),
  );
  const topLevel = tally(
    [...index.files.keys(), ...listingOf(index).counted].flatMap((path) => foldersAbove(path).slice(-2, -1)),
  );
  const weights = topLevel.map(([folder]): [string, number] => [folder, 1 + (sources.get(folder) ?? 0)]);
  const required = new Set(commonest(weights, MOST_REQUIRED_FOLDERS));

  const heights = new Map<string, number>();
  for (const [folder, { length }] of kinds) {
    const source = sources.get(folder) ?? 0;
    const isCollection = length >= FEWEST_IN_A_COLLECTION && (sources.get(folderOf(folder)) ?? 0) > 0;
    if (source > 1) heights.set(folder, FOLDER_OF_ONE_FILE - doublings(source) + lotOf(folder));
    else if (isCollection) heights.set(folder, FOLDER_OF_ONE_FILE - doublings(length) / 2 + lotOf(folder));
  }
  for (const [folder] of topLevel) heights.set(folder, required.has(folder) ? 0 : LOWEST_FILE + lotOf(folder));
  return heights;
}
