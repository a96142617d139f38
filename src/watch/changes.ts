/** Tells that something changed. What changed is for `refresh()` to find out, so no lost detail can leave the map wrong. */
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { errorCode } from '../base/errors.js';
import { relativeToRoot } from '../base/files.js';
import { nameOf } from '../base/paths.js';
import { createPathFilter } from '../scan/filter.js';
import { CONFIG_FILE, LEGACY_CONFIG_FILE } from '../workspace/config.js';
import { scanRulesOf } from '../workspace/survey.js';
import type { Workspace } from '../workspace/types.js';
import { stampOfTree } from './stamps.js';

const RULE_FILES = [CONFIG_FILE, LEGACY_CONFIG_FILE, '.optimoignore', '.gitignore', '.gitattributes'];
const OUT_OF_WATCHES: ReadonlySet<string | undefined> = new Set(['ENOSPC', 'EMFILE', 'ENFILE']);
const SHORTEST_POLL_MS = 1000;
/** A poll waits this many times as long as it took, so a huge tree does not keep a core busy. */
const POLL_REST = 10;

export interface ChangeListener {
  /** `reshaped` means that folders or ignore rules changed, and the source must be opened again. */
  onChange(reshaped: boolean): void;
  onOutOfWatches(): void;
}

export interface ChangeSource {
  close(): Promise<void>;
}

/** chokidar obeys this whatever its options say, and its polling of folders alone would miss every edit to a file. */
export function isPollingForced(): boolean {
  return !['', '0', 'false'].includes(process.env.CHOKIDAR_USEPOLLING?.toLowerCase() ?? '');
}

function isFolder(location: string): boolean {
  try {
    return lstatSync(location).isDirectory();
  } catch {
    return false;
  }
}

/**
 * Watches folders only. A folder's own events cover its files, at a fraction of the watches, and unlike chokidar's
 * file events they are never throttled away.
 */
export async function watchFolders(workspace: Workspace, listener: ChangeListener): Promise<ChangeSource> {
  const { root } = workspace;
  const skipReason = createPathFilter(root, scanRulesOf(root, workspace.settings));
  const folders = new Set<string>();
  const watcher: FSWatcher = watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    ignorePermissionErrors: true,
    ignored(location, stats) {
      const path = relativeToRoot(root, location);
      if (!path || !stats) return path === undefined;
      const isWanted = stats.isDirectory() && nameOf(path) !== '.git' && skipReason(path, true) === undefined;
      if (isWanted) folders.add(path);
      return !isWanted;
    },
  });
  watcher.on('raw', (_event, name, details) => {
    const { watchedPath = root } = details as { watchedPath?: string };
    const location = join(watchedPath, name ?? '');
    const path = relativeToRoot(root, location) ?? '';
    if (nameOf(path) === '.git') return;
    if (RULE_FILES.includes(nameOf(path)) || folders.has(path)) return listener.onChange(true);
    const isNewFolder = isFolder(location);
    const reason = path === '' ? undefined : skipReason(path, isNewFolder);
    if (reason === undefined || reason === 'binary' || workspace.manifests.has(path)) listener.onChange(isNewFolder);
  });
  watcher.on('error', (error) => {
    if (OUT_OF_WATCHES.has(errorCode(error))) listener.onOutOfWatches();
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  return { close: () => watcher.close() };
}

export function pollTree(workspace: Workspace, listener: ChangeListener): ChangeSource {
  let stamp: string | undefined;
  let timer: NodeJS.Timeout;
  const poll = (): void => {
    const start = performance.now();
    try {
      const previous = stamp;
      stamp = stampOfTree(workspace, RULE_FILES);
      if (previous !== undefined && previous !== stamp) listener.onChange(false);
    } catch {
      // The root is unreadable or gone, which the next build reports.
      listener.onChange(false);
    }
    timer = setTimeout(poll, Math.max(SHORTEST_POLL_MS, POLL_REST * (performance.now() - start)));
  };
  poll();
  return { close: async () => clearTimeout(timer) };
}
