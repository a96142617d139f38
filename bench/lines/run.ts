/** Learns which lines of a changed file a fix touches, and says how well that holds in repositories that were left out. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { groupBy, sumOf } from '../../src/base/collections.js';
import { packageFile } from '../../src/base/installation.js';
import { chancesOf } from '../../src/query/evidence/line-chances.js';
import { readTasks, SETS } from '../relevant/tasks.js';
import { type Example, examplesOf } from './examples.js';
import { fitWeights } from './fit.js';

const FOLDS = 4;
const LINES_TAKEN = 30;
const WEIGHTS_FILE = 'src/query/evidence/line-weights.ts';

function shareFound({ sites }: Example, chances: ArrayLike<number>): number {
  const order = Array.from(chances, (_, at) => at).sort((left, right) => (chances[right] ?? 0) - (chances[left] ?? 0));
  const taken = new Set(order.slice(0, LINES_TAKEN));
  return sites.filter((lines) => lines.some((at) => taken.has(at))).length / sites.length;
}

function report(repositories: readonly Example[][]): void {
  const outcomes = Array.from({ length: FOLDS }, (_, fold) => {
    const weights = fitWeights(repositories.filter((_, at) => at % FOLDS !== fold).flat());
    const leftOut = repositories.filter((_, at) => at % FOLDS === fold).flat();
    return leftOut.map((example) => ({
      set: example.task.set,
      learned: shareFound(example, chancesOf(example.features, weights)),
      byWords: shareFound(example, example.features.wordsNear),
    }));
  }).flat();
  console.log(`Edit sites among a changed file's ${LINES_TAKEN} likeliest lines\nset\tfiles\tlearned\tby words alone`);
  for (const [set, group] of groupBy(outcomes, (outcome) => outcome.set)) {
    const mean = (method: 'learned' | 'byWords'): string =>
      ((100 * sumOf(group, (each) => each[method])) / group.length).toFixed(1);
    console.log([set, group.length, mean('learned'), mean('byWords')].join('\t'));
  }
}

function writeWeights(examples: readonly Example[]): void {
  const rows = Object.entries(fitWeights(examples)).map(([name, weight]) => `  ${name}: ${weight},\n`);
  const source = readFileSync(packageFile(WEIGHTS_FILE), 'utf8');
  writeFileSync(packageFile(WEIGHTS_FILE), source.replace(/(?<== \{\n)[^}]*/, rows.join('')));
}

const [folder, flag] = process.argv.slice(2);
if (!folder) throw new Error('Usage: npm run bench:lines -- <folder of tasks and clones> [--train]');
const tasks = SETS.flatMap((set) =>
  readTasks(folder, set, readFileSync(packageFile(`bench/relevant/ids/${set}.txt`), 'utf8')),
);
const repositories: Example[][] = [];
for (const [name, own] of groupBy(tasks, ({ repository }) => repository))
  repositories.push(await examplesOf(join(resolve(folder), name), own));
report(repositories);
if (flag === '--train') writeWeights(repositories.flat());
