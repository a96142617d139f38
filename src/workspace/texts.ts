/** Parses texts that are not in the tree, such as old versions of its files. Nothing is cached. */
import { languageOf } from '../languages/registry.js';
import type { FileCode } from '../model/code.js';
import { emptyFacts, type FileFacts } from '../model/facts.js';
import type { Pool } from './pool.js';
import type { Reading, Task } from './task.js';

export interface FileText {
  path: string;
  text: string;
}

/** In order, with nothing for a task that failed. */
async function perform<Value>(
  pool: Pool,
  job: Task['job'],
  files: readonly FileText[],
): Promise<(Value | undefined)[]> {
  const tasks = files.map(({ path, text }): Task => ({ job, root: '', path, size: text.length, text }));
  const values = new Map<Task, Value>();
  await pool.run(tasks, (task, result) => {
    if ('json' in result) values.set(task, JSON.parse(result.json));
  });
  return tasks.map((task) => values.get(task));
}

export async function factsOfTexts(pool: Pool, files: readonly FileText[]): Promise<FileFacts[]> {
  const readings = await perform<Reading>(pool, 'facts', files);
  return files.map(({ path }, at) => {
    const reading = readings[at];
    return reading && 'facts' in reading ? reading.facts : emptyFacts(languageOf(path).name);
  });
}

export async function codeOfTexts(pool: Pool, files: readonly FileText[]): Promise<Map<string, FileCode>> {
  const codes = await perform<FileCode>(pool, 'code', files);
  return new Map(files.flatMap(({ path }, at) => (codes[at] ? [[path, codes[at]]] : [])));
}
