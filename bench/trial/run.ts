/** A paired trial: a coding model with a shell names the files that tasks need, with and without optimo. */
import { join, resolve } from 'node:path';
import { formatCount } from '../../src/base/text.js';
import { prepareArm } from './prepare.js';
import { type Score, scoreArm, totalOf } from './score.js';
import { ARMS, readRound, type Task } from './tasks.js';

const USAGE = 'Usage: npm run bench:trial -- prepare|score <round> <folder of clones> <folder for the run>';
const MOST_TOKENS = 0.6;

function cells({ calls, tokens, found, wanted, others }: Score): string[] {
  return [String(calls), formatCount(tokens), `${found}/${wanted}`, String(others)];
}

/** Gives whether optimo's arm met the bar. */
function report(tasks: readonly Task[], clones: string, folder: string): boolean {
  const arms = ARMS.map((arm) => {
    const scores = scoreArm(join(folder, arm), tasks, clones);
    return [...scores, totalOf(join(folder, arm), scores)];
  });
  console.log(['task', ...ARMS.flatMap((arm) => [`${arm} calls`, 'tokens', 'found', 'others'])].join('\t'));
  for (const [at, name] of [...tasks.map(({ id }) => id), 'all'].entries())
    console.log([name, ...arms.flatMap((scores) => cells(scores[at] as Score))].join('\t'));
  const [shell, optimo] = arms.map((scores) => scores.at(-1)) as [Score, Score];
  console.log(`With optimo the model read ${Math.round((100 * optimo.tokens) / shell.tokens)}% of the tokens.`);
  return optimo.tokens <= MOST_TOKENS * shell.tokens && optimo.calls <= shell.calls && optimo.found >= shell.found;
}

const [step, round, clones, folder] = process.argv.slice(2);
if (!round || !clones || !folder || (step !== 'prepare' && step !== 'score')) throw new Error(USAGE);
const tasks = readRound(round);
if (step === 'score') process.exitCode = report(tasks, resolve(clones), resolve(folder)) ? 0 : 1;
else for (const arm of ARMS) prepareArm(resolve(folder, arm), arm, tasks, resolve(clones));
