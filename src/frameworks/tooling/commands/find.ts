/** The commands that a repository's manifests, task runners and scripts give evidence for. */
import { folderOf } from '../../../base/paths.js';
import { runInFolder } from '../../../base/shell.js';
import type { Command } from '../../../model/application.js';
import type { IndexedFile } from '../../../model/repository.js';
import type { Framework, Project } from '../../framework.js';
import { type Tool, toolOf } from './candidates.js';
import type { Reader } from './manifest.js';
import * as packages from './packages.js';
import * as python from './python.js';
import * as runners from './runners.js';
import * as toolchains from './toolchains.js';

const READERS: Readonly<Record<Tool, Reader>> = { ...packages, ...python, ...runners, ...toolchains };

function commandsIn(project: Project, file: IndexedFile): Command[] {
  const tool = toolOf(file.path) as Tool;
  const folder = folderOf(file.path);
  const start = tool === 'script' ? folderOf(folder) : folder;
  return READERS[tool]({ project, file, folder, text: project.read(file) }).map((command) => ({
    ...command,
    run: runInFolder(start, command.run),
    path: file.path,
    line: command.line ?? 1,
  }));
}

export const framework: Framework = {
  commands: (project) => project.files.flatMap((file) => commandsIn(project, file)),
};
