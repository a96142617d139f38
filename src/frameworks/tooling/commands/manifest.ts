/** What the reader of one manifest is given, and what it gives. */
import { memoizeWeakly } from '../../../base/collections.js';
import { childOf, folderOf, foldersAbove } from '../../../base/paths.js';
import { shellWord } from '../../../base/shell.js';
import type { Command } from '../../../model/application.js';
import type { Index, IndexedFile } from '../../../model/repository.js';
import { lineAt } from '../../../syntax/positions.js';
import type { Project } from '../../framework.js';
import { purposeOf } from './purpose.js';

export interface Manifest {
  project: Project;
  file: IndexedFile;
  folder: string;
  text: string;
}

/** Its `run` is what to type in the manifest's folder. */
export type LocalCommand = Omit<Command, 'path' | 'line'> & { line?: number };

export type Reader = (manifest: Manifest) => LocalCommand[];

/** A scan leaves lock files out, and they are what tells which package manager is meant. */
const lockFiles = memoizeWeakly(
  ({ skipped }: Index) => new Set(skipped.filter(({ reason }) => reason === 'lockfile').map(({ path }) => path)),
);

export function exists({ index }: Project, path: string): boolean {
  return index.files.has(path) || lockFiles(index).has(path);
}

export function hasBeside({ project, folder }: Manifest, ...names: string[]): boolean {
  return names.some((name) => exists(project, childOf(folder, name)));
}

/** Whether a folder further up has one of these files, so that this manifest is only a part of a larger build. */
export function hasAbove({ project, file }: Manifest, ...names: string[]): boolean {
  return foldersAbove(folderOf(file.path)).some((above) => names.some((name) => exists(project, childOf(above, name))));
}

export function textOfFile({ index, read }: Project, path: string): string {
  const file = index.files.get(path);
  return file ? read(file) : '';
}

/** A command that the repository names itself. */
export function declared(runner: string, name: string, line: number | undefined, script?: string): LocalCommand {
  return { name, run: `${runner} ${shellWord(name)}`.trim(), purpose: purposeOf(name), line, script };
}

/** The commands that come with a tool. One that is `false` does not apply here. */
export function standard(runs: { [Purpose in NonNullable<Command['purpose']>]?: string | false }): LocalCommand[] {
  return Object.entries(runs).flatMap(([name, run]) => (run ? { name, run, purpose: name as Command['purpose'] } : []));
}

/** A standard command that applies if the manifest mentions something, on the line where it does. */
export function ifMentioned({ text }: Manifest, clue: RegExp, runs: Parameters<typeof standard>[0]): LocalCommand[] {
  const at = text.search(clue);
  return at < 0 ? [] : standard(runs).map((command) => ({ ...command, line: lineAt(text, at) }));
}

/** The line of a script or task, as the index has it. */
export function lineOfTarget({ file }: Manifest, name: string): number | undefined {
  return file.symbols.findLast((symbol) => symbol.name === name)?.line;
}
