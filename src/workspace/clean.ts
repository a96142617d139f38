import { lstatSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { relativeToRoot } from '../base/files.js';
import { CACHE_FOLDER, STATE_FOLDER } from '../store/folder.js';
import { SUMMARIES_PATH } from '../summarize/store.js';
import { inspectMapFile, mapLocationIfAny } from './map-file.js';
import type { Workspace } from './types.js';

/** Deletes the map and the cache, and gives what it deleted. A file that is not a map stays, and no link is followed. */
export function clean(workspace: Pick<Workspace, 'root' | 'settings'>, withSummaries: boolean): string[] {
  const { root } = workspace;
  const map = mapLocationIfAny(workspace);
  const state = join(root, STATE_FOLDER);
  const hasState = lstatSync(state, { throwIfNoEntry: false })?.isDirectory();
  const stored = hasState ? [join(root, CACHE_FOLDER), ...(withSummaries ? [join(root, SUMMARIES_PATH)] : [])] : [];
  const present = [...(map && inspectMapFile(map) === 'map' ? [map] : []), ...stored].filter((path) =>
    lstatSync(path, { throwIfNoEntry: false }),
  );
  for (const path of present) rmSync(path, { recursive: true });
  if (hasState && readdirSync(state).length === 0) rmdirSync(state);
  return present.map((path) => relativeToRoot(root, path) ?? path);
}
