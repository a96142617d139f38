/** Which folder the server maps. Hosts start servers anywhere: in the project, at home, or in their own folder. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { relativeToRoot } from '../../base/files.js';
import { findRoot, foldersUpFrom, isAboveProjects } from '../../scan/root.js';
import { CONFIG_FILE, DEFAULT_SETTINGS, LEGACY_CONFIG_FILE } from '../../workspace/config.js';

const MARKERS = ['.git', CONFIG_FILE, LEGACY_CONFIG_FILE, DEFAULT_SETTINGS.output];

/** Some hosts pass a variable such as `${workspaceFolder}` on as it stands, and then it names nothing. */
export function namedPath(path: string | undefined): string | undefined {
  return path !== undefined && /\$\{[^}]+\}/.test(path) && !existsSync(path) ? undefined : path;
}

export function isMarked(folder: string): boolean {
  return MARKERS.some((name) => existsSync(join(folder, name)));
}

export function isInProject(folder: string): boolean {
  return foldersUpFrom(folder).some((each) => !isAboveProjects(each) && isMarked(each));
}

function rootAt(folder: string): string[] {
  try {
    return [findRoot(folder)];
  } catch {
    return [];
  }
}

/** For a start in no project. A folder inside one of the host's roots was chosen on purpose, so it stays. */
export function rootAmong(hostRoots: readonly string[], start: string): string {
  const roots = hostRoots.flatMap(rootAt);
  const isOpenInHost = roots.some((root) => relativeToRoot(root, start) !== undefined);
  return (isOpenInHost ? undefined : (roots.find(isInProject) ?? roots[0])) ?? findRoot(start);
}
