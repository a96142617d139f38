import { accessSync, constants, statSync } from 'node:fs';
import { posix, win32 } from 'node:path';

export interface ProgramSearch {
  platform: NodeJS.Platform;
  /** The value of `PATH`. */
  path: string | undefined;
  isProgram(location: string): boolean;
}

/** Where a POSIX system looks when `PATH` is not set. */
const DEFAULT_PATH = '/usr/bin:/bin';
/** The only kinds that Windows starts without a shell. */
const WINDOWS_EXTENSIONS = ['.com', '.exe'];
/** `C:tools` and `\tools` depend on the current folder or drive. */
const FULL_WINDOWS_PATH = /^(?:[a-z]:[\\/]|[\\/]{2})/i;

function isProgram(location: string): boolean {
  try {
    accessSync(location, constants.X_OK);
    return statSync(location).isFile();
  } catch {
    return false;
  }
}

function candidatesFor(name: string, { platform, path }: ProgramSearch): string[] {
  if (platform !== 'win32') {
    const folders = (path ?? DEFAULT_PATH).split(posix.delimiter).filter(posix.isAbsolute);
    return folders.map((folder) => posix.join(folder, name));
  }
  const folders = (path ?? '').replaceAll('"', '').split(win32.delimiter);
  return folders
    .filter((folder) => FULL_WINDOWS_PATH.test(folder))
    .flatMap((folder) => WINDOWS_EXTENSIONS.map((extension) => win32.join(folder, name + extension)));
}

/**
 * The full path of a program on `PATH`. Never spawn a bare name: Windows looks for it in the current folder first, as
 * does any system with `.` or an empty entry in `PATH`, and the current folder is someone else's repository.
 */
export function findProgram(
  name: string,
  search: ProgramSearch = { platform: process.platform, path: process.env.PATH, isProgram },
): string | undefined {
  return candidatesFor(name, search).find(search.isProgram);
}
