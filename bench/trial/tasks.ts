/** The tasks of a trial. A model worded each from a real commit, as a user would ask for it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { packageFile } from '../../src/base/installation.js';
import { nameOf } from '../../src/base/paths.js';
import { roleOf } from '../../src/graph/roles.js';
import { languageOf } from '../../src/languages/registry.js';
import { runProgram } from '../support/run.js';

const Task = z.object({
  id: z.string().regex(/^[\w-]+$/),
  repository: z.string(),
  commit: z.string(),
  text: z.string(),
});
export type Task = z.infer<typeof Task>;

export const ARMS = ['shell', 'optimo'] as const;
export type Arm = (typeof ARMS)[number];

export function readRound(round: string): Task[] {
  return z.array(Task).parse(JSON.parse(readFileSync(packageFile(`bench/trial/rounds/${round}.json`), 'utf8')));
}

export function cloneOf(clones: string, { repository }: Task): string {
  return join(clones, nameOf(repository));
}

/** The source files that were there before the commit, and that it changed. */
export function filesToFind(clones: string, task: Task): string[] {
  const show = ['show', '--format=', '--name-only', '--no-renames', '--diff-filter=M', task.commit];
  const paths = runProgram('git', show, { cwd: cloneOf(clones, task) }).split('\n');
  return paths.filter((path) => path !== '' && roleOf(path, languageOf(path).role) === 'source');
}
