/** How often the files that a real fix changed are among the first that optimo gives for the text. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { groupBy, memoize } from '../../src/base/collections.js';
import { errorMessage, UsageError } from '../../src/base/errors.js';
import { openWorkspace } from '../../src/workspace/workspace.js';
import { runProgram } from '../support/run.js';
import { measure, OPTIMO } from './methods.js';
import { accuracy, formatMisses, formatReport, type Outcome } from './report.js';
import { type BenchTask, readTasks } from './tasks.js';

const USAGE = 'Usage: npm run bench:relevant -- <tasks.json> <folder of clones> [--ids <file>] [--misses]';
const TARGET = { cutoff: 5, accuracy: 75 };

/** One working tree goes through the commits in order, so that each step parses only what changed. */
async function measureRepository(root: string, tasks: readonly BenchTask[]): Promise<Outcome[]> {
  const git = (...args: string[]): string => runProgram('git', args, { cwd: root });
  const timeOf = memoize((commit: string) => Number(git('log', '-1', '--format=%ct', commit)));
  const workspace = await openWorkspace({ root, cache: false });
  const outcomes: Outcome[] = [];
  try {
    for (const task of tasks.toSorted((left, right) => timeOf(left.commit) - timeOf(right.commit))) {
      git('checkout', '--quiet', '--detach', task.commit);
      const depths = await measure({ index: await workspace.refresh(), workspace }, task);
      console.error(`${task.id} ${depths.get(OPTIMO)}`);
      outcomes.push({ task, depths });
    }
  } finally {
    await workspace.close();
  }
  return outcomes;
}

/** Gives the exit code. */
async function main(): Promise<number> {
  const options = { ids: { type: 'string' }, misses: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [tasksPath, clones] = positionals;
  if (!tasksPath || !clones)
    throw new UsageError('Name the tasks and the clones; docs/relevance.md says where to get them.');
  const byRoot = groupBy(readTasks(tasksPath, values.ids), ({ repository }) => resolve(clones, repository));
  for (const root of byRoot.keys())
    if (!existsSync(join(root, '.git')))
      throw new UsageError(`${root} is not a git clone. Clone the repository there.`);
  const outcomes: Outcome[] = [];
  for (const [root, tasks] of byRoot) outcomes.push(...(await measureRepository(root, tasks)));
  console.log(formatReport(outcomes));
  if (values.misses) console.log(`\n${formatMisses(outcomes, TARGET.cutoff)}`);
  const isMet = accuracy(outcomes, OPTIMO, TARGET.cutoff) >= TARGET.accuracy;
  console.log(`\nThe target of ${TARGET.accuracy}% at Acc@${TARGET.cutoff} is ${isMet ? 'met' : 'missed'}.`);
  return isMet ? 0 : 1;
}

try {
  process.exitCode = await main();
} catch (error) {
  console.error(`${errorMessage(error)}\n${USAGE}`);
  process.exitCode = 2;
}
