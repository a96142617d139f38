/** The files that nothing leads to. */
import { appendTo } from '../../base/collections.js';
import { folderOf, foldersAbove } from '../../base/paths.js';
import { isLoadedByName } from '../../frameworks/conventions/loaded.js';
import { languageNamed } from '../../languages/registry.js';
import { isIndexFile } from '../../map/names.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { QueryContext } from '../context.js';
import { packageOf, reach } from '../walk.js';
import { addedMembersOf, exportsOf, usedOutOfSight, usersOf } from './exports.js';
import type { ReachedByFrameworks } from './frameworks.js';
import { filesNamedBy } from './named.js';

export interface Reach {
  unreached: Set<IndexedFile>;
  /** Paths of the files that are run or loaded whole, so that all they export may be used. */
  loadedWhole: string[];
}

/** Only where imports are resolved does a missing importer mean anything. Tools run migrations and the like. */
export function isJudged({ role, language, purpose }: IndexedFile): boolean {
  return role === 'source' && (!purpose || purpose === 'UI kit') && languageNamed(language).ecosystem !== undefined;
}

/** `leadsTo` has the ways from a file to others that are no imports. */
function unreachedFiles(
  index: Index,
  starts: readonly string[],
  leadsTo: ReadonlyMap<string, string[]>,
): IndexedFile[] {
  const files = [...index.files.values()];
  const next = (path: string): string[] => [...(index.files.get(path)?.upstream ?? []), ...(leadsTo.get(path) ?? [])];
  const imported = [...reach(starts, next).keys()];
  const folders = new Set(imported.flatMap(foldersAbove));
  const packages = new Set(imported.flatMap((path) => packageOf(index.files.get(path)) ?? []));
  // A folder's index file, and every file of a package, is loaded along with whatever is used there.
  const isLoaded = (file: IndexedFile): boolean =>
    packages.has(packageOf(file) ?? '') || (isIndexFile(file) && (folders.has(folderOf(file.path)) || file.size === 0));
  const reached = reach([...starts, ...files.filter(isLoaded).map(({ path }) => path)], next);
  return files.filter((file) => !reached.has(file.path));
}

/** Each step looks only at the files that the cheaper ones before it have left. */
export async function reachOf(context: QueryContext, frameworks: ReachedByFrameworks): Promise<Reach> {
  const { index, workspace } = context;
  const files = [...index.files.values()];
  const isScript = (file: IndexedFile): boolean =>
    file.downstream.length === 0 && (workspace.read(file) ?? '').startsWith('#!');
  const run = files.filter((file) => isJudged(file) && (file.entry || isLoadedByName(file) || isScript(file)));
  const loadedWhole = [...index.entryPoints, ...run.map(({ path }) => path)];
  // With no entry point to start from, nothing can be said of a file that has an importer.
  const isStart = (file: IndexedFile): boolean =>
    !isJudged(file) || (index.entryPoints.length === 0 && file.downstream.length > 0);
  const starts = [...loadedWhole, ...frameworks.files, ...files.filter(isStart).map(({ path }) => path)];
  const leadsTo = new Map([...frameworks.uses].map(([path, uses]) => [path, uses.map(({ target }) => target.path)]));

  for (const [user, paths] of filesNamedBy(context, unreachedFiles(index, starts, leadsTo))) {
    for (const path of paths) appendTo(leadsTo, user, path);
    loadedWhole.push(...paths);
  }
  const left = unreachedFiles(index, starts, leadsTo);
  const exports = left.flatMap(exportsOf);
  for (const target of [...exports, ...left.flatMap(addedMembersOf)])
    for (const user of await usersOf(context, target)) appendTo(leadsTo, user, target.path);
  for (const { path } of await usedOutOfSight(context, exports)) starts.push(path);
  return { unreached: new Set(unreachedFiles(index, starts, leadsTo)), loadedWhole };
}
