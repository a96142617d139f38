import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { errorMessage, UsageError } from '../../src/base/errors.js';
import { roleOf } from '../../src/graph/roles.js';

export interface BenchTask {
  id: string;
  /** Without its owner. */
  repository: string;
  commit: string;
  text: string;
  /** The files that the fix changed or added, but for tests. */
  changed: string[];
}

const TaskRecord = z.object({
  instance_id: z.string(),
  repo: z.string(),
  base_commit: z.string().regex(/^[0-9a-f]{7,64}$/),
  problem_statement: z.string(),
  patch: z.string().optional(),
  golden_patch: z.string().optional(),
});

function parseRecords(path: string): z.infer<typeof TaskRecord>[] {
  try {
    return z.array(TaskRecord).parse(JSON.parse(readFileSync(path, 'utf8')));
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error).split('\n', 2).join('') : errorMessage(error);
    throw new UsageError(`${path} is not a list of SWE-bench tasks: ${cause}`);
  }
}

/** `idsPath` names a file whose lines each start with the id of a task to keep. */
export function readTasks(path: string, idsPath?: string): BenchTask[] {
  const ids = idsPath === undefined ? undefined : new Set(readFileSync(idsPath, 'utf8').match(/^\S+/gm));
  const tasks = parseRecords(path)
    .filter(({ instance_id }) => ids?.has(instance_id) ?? true)
    .map(({ instance_id, repo, base_commit, problem_statement, patch, golden_patch }) => {
      const paths = (golden_patch ?? patch ?? '').match(/(?<=^diff --git a\/).+?(?= b\/)/gm) ?? [];
      const changed = paths.filter((each) => roleOf(each, undefined) !== 'test');
      if (changed.length === 0)
        throw new UsageError(`${instance_id} changes no file but tests. Leave it out with --ids.`);
      return {
        id: instance_id,
        repository: repo.replace(/.*\//, ''),
        commit: base_commit,
        text: problem_statement,
        changed,
      };
    });
  if (ids && tasks.length < ids.size) throw new UsageError(`${path} has only ${tasks.length} of the ${ids.size} ids.`);
  if (tasks.length === 0) throw new UsageError(`${path} has no tasks.`);
  return tasks;
}
