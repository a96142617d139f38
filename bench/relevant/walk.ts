import { join } from 'node:path';
import { memoize } from '../../src/base/collections.js';
import type { QueryContext } from '../../src/query/context.js';
import { queryContext } from '../../src/workspace/query-context.js';
import type { Workspace } from '../../src/workspace/types.js';
import { openWorkspace } from '../../src/workspace/workspace.js';
import { runProgram } from '../support/run.js';
import type { BenchTask } from './tasks.js';

/** One working tree goes through a repository's tasks in the order of their commits, so that each step parses only what changed. */
export async function walkTasks<Result>(
  folder: string,
  tasks: readonly BenchTask[],
  visit: (context: QueryContext, task: BenchTask) => Promise<Result>,
): Promise<Result[]> {
  const root = join(folder, tasks[0]?.repository ?? '');
  const git = (...args: string[]): string => runProgram('git', args, { cwd: root });
  const timeOf = memoize((commit: string) => Number(git('log', '-1', '--format=%ct', commit)));
  const results: Result[] = [];
  let workspace: Workspace | undefined;
  try {
    for (const task of tasks.toSorted((left, right) => timeOf(left.commit) - timeOf(right.commit))) {
      git('checkout', '--quiet', '--detach', task.commit);
      workspace ??= await openWorkspace({ root, cache: false, workers: 1 });
      results.push(await visit(queryContext(workspace, await workspace.refresh()), task));
    }
  } finally {
    await workspace?.close();
  }
  console.error(`${root}: ${results.length} tasks`);
  return results;
}
