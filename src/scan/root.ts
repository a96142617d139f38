import { existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { errorCode, errorMessage, UsageError } from '../base/errors.js';
import { realLocation } from '../base/files.js';

const ROOT_MARKERS = ['.optimo.json', '.optimo-algo.json', 'context.toon'];

/** A folder and those around it, nearest first. */
export function foldersUpFrom(location: string): string[] {
  const folders = [location];
  for (let folder = location; dirname(folder) !== folder; folder = dirname(folder)) folders.push(dirname(folder));
  return folders;
}

/** The home folder and the filesystem root hold many projects and are none themselves. */
export function isAboveProjects(location: string): boolean {
  return dirname(location) === location || location === realLocation(homedir());
}

function realFolder(location: string, shown: string): string {
  let real: string;
  try {
    real = realpathSync.native(location);
  } catch (error) {
    const missing = errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
    const cause = missing ? 'does not exist' : `cannot be opened (${errorCode(error) ?? errorMessage(error)})`;
    throw new UsageError(`${shown} ${cause}. Name a project's folder with --path.`, { cause: error });
  }
  if (!statSync(real).isDirectory()) throw new UsageError(`${shown} is a file. Name a project's folder with --path.`);
  return real;
}

/** The named folder; or the nearest with a config or a map, never past a git root; or the current one. */
export function findRoot(cwd: string, named?: string): string {
  if (named === '') throw new UsageError("--path is empty. Name a project's folder.");
  if (named !== undefined) return realFolder(resolve(cwd, named), named);
  const start = realFolder(cwd, cwd);
  if (isAboveProjects(start)) {
    const what = dirname(start) === start ? 'the filesystem root' : 'your home folder';
    throw new UsageError(`${start} is ${what}. Run optimo inside a project, or pass --path . to map all of it.`);
  }
  for (const folder of foldersUpFrom(start)) {
    if (isAboveProjects(folder)) break;
    if (ROOT_MARKERS.some((name) => existsSync(join(folder, name)))) return folder;
    if (existsSync(join(folder, '.git'))) break;
  }
  return start;
}
