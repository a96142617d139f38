/** The standard commands of a framework that has a launcher in the repository, such as `bin/rails`. */

import { childOf, foldersHolding } from '../../base/paths.js';
import { runInFolder } from '../../base/shell.js';
import type { Command } from '../../model/application.js';
import type { Finder } from '../framework.js';

/** Each with the folder that the application must have for it. */
type LauncherCommand = [purpose: NonNullable<Command['purpose']>, run: string, folder: string];

/** `launcher` is its path from the application's root. The framework's files must be such launchers. */
export function launcherCommands(launcher: string, commands: readonly LauncherCommand[]): Finder<'commands'> {
  return ({ files, index }) => {
    const folders = foldersHolding(index.files.keys());
    return files.flatMap(({ path }) => {
      const root = path.slice(0, -launcher.length).replace(/\/$/, '');
      return commands
        .filter(([, , folder]) => folders.has(childOf(root, folder)))
        .map(([purpose, run]) => ({ name: purpose, purpose, run: runInFolder(root, run), path, line: 1 }));
    });
  };
}
