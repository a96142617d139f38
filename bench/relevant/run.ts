/** How often the files that a real fix changed are among the first that optimo gives for the task's text. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { groupBy } from '../../src/base/collections.js';
import { errorMessage, UsageError } from '../../src/base/errors.js';
import { packageFile } from '../../src/base/installation.js';
import { chooseCommits } from './commits.js';
import { measure, measureSample, OPTIMO, type Outcome } from './measure.js';
import { accuracy, formatMisses, formatReport } from './report.js';
import { collectSamples, type Sample } from './samples.js';
import { type BenchTask, readTasks, SETS, type SetName } from './tasks.js';
import { FOLDS_FILE, type Fold, leftOutModel, trainFolds, trainModel, writeModels } from './train.js';
import { walkTasks } from './walk.js';

const USAGE = `Usage: npm run bench:relevant -- <folder> [--set ${SETS.join('|')}] [--only <clone,…>] [--every <n>] [--misses]
       npm run bench:relevant -- <folder> --train
       npm run bench:relevant -- <clone> --choose`;
const OPTIONS = {
  set: { type: 'string' },
  only: { type: 'string' },
  every: { type: 'string', default: '1' },
  misses: { type: 'boolean' },
  train: { type: 'boolean' },
  choose: { type: 'boolean' },
} as const;
const CUTOFF = 5;
/** The least Acc@5 of each set. */
const TARGETS: Readonly<Record<SetName, number>> = { python: 82, issues: 66, apps: 62 };

function tasksOf(folder: string, set: SetName, only?: readonly string[]): BenchTask[] {
  const lines = readFileSync(packageFile(`bench/relevant/ids/${set}.txt`), 'utf8').split('\n');
  const wanted = lines.filter((line) => only?.some((name) => line.includes(`/${name} `)) ?? true);
  return wanted.length > 0 ? readTasks(folder, set, wanted.join('\n')) : [];
}

async function train(folder: string, tasks: readonly BenchTask[]): Promise<Outcome[]> {
  const samples: Sample[] = [];
  for (const repository of new Set(tasks.map((task) => task.repository)))
    samples.push(...(await collectSamples(folder, repository, tasks)));
  const folds = trainFolds(samples);
  const model = trainModel(samples);
  writeModels(model, folds);
  return samples
    .filter(({ wording }) => wording === 'whole')
    .map((sample) => measureSample(sample, leftOutModel(folds, sample.task.repository) ?? model));
}

async function measureAll(folder: string, tasks: readonly BenchTask[]): Promise<Outcome[]> {
  const folds: Fold[] = JSON.parse(readFileSync(packageFile(FOLDS_FILE), 'utf8'));
  const outcomes: Outcome[] = [];
  for (const [repository, own] of groupBy(tasks, (task) => task.repository)) {
    const model = leftOutModel(folds, repository);
    outcomes.push(...(await walkTasks(folder, own, (context, task) => measure({ ...context, model }, task))));
  }
  return outcomes;
}

/** Gives the exit code. */
async function main(): Promise<number> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [folder] = positionals;
  const sets = SETS.filter((set) => set === (values.set ?? set));
  if (!folder) throw new UsageError('Name the folder of clones and tasks; docs/relevance.md says what goes in it.');
  if (sets.length === 0) throw new UsageError(`There is no set ${values.set}.`);
  if (!/^[1-9]\d*$/.test(values.every)) throw new UsageError('--every takes a whole number from 1.');
  if (values.train && (values.set || values.only || values.every !== '1'))
    throw new UsageError('--train uses all tasks.');
  if (values.choose) {
    console.log(chooseCommits(folder).join(' '));
    return 0;
  }
  const isSampled = (_task: BenchTask, at: number): boolean => at % Number(values.every) === 0;
  const tasks = sets.flatMap((set) => tasksOf(folder, set, values.only?.split(',')).filter(isSampled));
  if (tasks.length === 0) throw new UsageError(`No task is of ${values.only}.`);
  const outcomes = await (values.train ? train : measureAll)(folder, tasks);
  console.log(formatReport(outcomes));
  if (values.misses) console.log(`\n${formatMisses(outcomes, CUTOFF)}`);
  const missed = sets.filter((set) => {
    const own = outcomes.filter(({ task }) => task.set === set && task.changesSource);
    return accuracy(own, OPTIMO, CUTOFF) < TARGETS[set];
  });
  for (const set of missed) console.log(`\nAcc@${CUTOFF} of ${set} is under its target of ${TARGETS[set]}%.`);
  return missed.length > 0 ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  console.error(`${errorMessage(error)}\n${USAGE}`);
  process.exitCode = 2;
}
