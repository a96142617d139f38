/** Learns the ranking's weights, and for each third of the repositories a set of weights that has not seen them. */
import { writeFileSync } from 'node:fs';
import { packageFile } from '../../src/base/installation.js';
import {
  AGAINST_BEST,
  chanceInputs,
  fitInputs,
  inputsOf,
  lengthBlend,
  type Model,
  totalsOf,
  type Weights,
  weightsFor,
} from '../../src/query/relevant/model.js';
import { runProgram } from '../support/run.js';
import { chanceSlopes, type Example, fitWeights, type Range, rankingSlopes } from './fitting.js';
import type { Sample } from './samples.js';
import type { SetName } from './tasks.js';

export interface Fold {
  leftOut: string[];
  model: Model;
}

export const FOLDS_FILE = 'bench/relevant/folds.json';
const WEIGHTS_FILE = 'src/query/relevant/weights.ts';
const FOLD_COUNT = 3;
/** There are far fewer issues than commits. */
const SET_WEIGHTS: Readonly<Record<SetName, number>> = { python: 2.5, issues: 2.5, apps: 1 };
const RANKING = { slopes: rankingSlopes, epochs: 6, learningRate: 0.01, decay: 0.02 };
const CHANCE = { slopes: chanceSlopes, epochs: 4, learningRate: 0.05, decay: 0 };
const FIT = { slopes: chanceSlopes, epochs: 100, learningRate: 0.05, decay: 0.001 };
/**
 * Lower bounds, for a short task and for a long one. A user who names a file or a symbol, or quotes a text, means it.
 * Commits cannot teach that: one that names its file is no task, and few quote a message.
 * Issues are too few to settle every weight, so the main signals keep 0.7 of what a fit to the Python set alone gave them.
 */
const LEAST_WEIGHTS: Readonly<Record<string, readonly [number, number]>> = {
  pointers: [4.5, 2],
  phrases: [1.5, 0.9],
  quotations: [0.5, 0],
  locale: [0.3, 0.1],
  calls: [0.3, 0],
  definitionsAgainstBest: [0.7, 0.84],
  pointersAgainstBest: [0, 0.84],
  wordsAgainstBest: [0, 1.19],
  titleAgainstBest: [0, 1.33],
  pathAgainstBest: [0, 1.4],
  symbolNamesAgainstBest: [0, 1.33],
  symbolBodiesAgainstBest: [0, 0.63],
  callsAgainstBest: [0, 0.7],
};
/** Vendored code and fixtures are candidates too seldom for the tasks to teach this. */
const MOST_WEIGHTS: Weights = { isBorrowed: -1.5 };
const ANY: Range = [-Infinity, Infinity];
const FROM_HISTORY = new Set([
  ...['messageWords', 'messageShares', 'similarTitles', 'similarLately', 'similarFolder', 'similarLanguage'],
  ...['justChanged', 'changedLately', 'changesOften', 'lastChange', 'firstChange', 'changedWith'],
]);

function withoutHistory(example: Example): Example {
  const inputs = Object.entries(example.inputs).filter(([name]) => !FROM_HISTORY.has(name.replace(AGAINST_BEST, '')));
  return { ...example, inputs: Object.fromEntries(inputs) };
}

function exampleOf({ task, paths, measurements }: Sample): Example {
  const isChanged = paths.map((path) => task.changed.includes(path));
  return { inputs: inputsOf(measurements), isChanged, weight: SET_WEIGHTS[task.set], blend: lengthBlend(measurements) };
}

function trainRanking(samples: readonly Sample[], examples: readonly Example[]): Model['ranking'] {
  const traits = samples[0]?.measurements.traits ?? {};
  const rangeOf = (name: string, part: number): Range =>
    name in traits ? [-Infinity, MOST_WEIGHTS[name] ?? Infinity] : [LEAST_WEIGHTS[name]?.[part] ?? 0, Infinity];
  const withHistory = examples.filter(({ isChanged }) => isChanged.includes(true));
  const columns = [withHistory, withHistory.map(withoutHistory)].flatMap((each) =>
    fitWeights(each, { ...RANKING, rangeOf }),
  );
  const rows = Object.keys(columns[0] ?? {}).map((name) => [name, columns.map((each) => each[name] ?? 0)] as const);
  return Object.fromEntries(rows.filter(([, row]) => row.some((weight) => weight !== 0)));
}

function trainFit(samples: readonly Sample[]): Weights {
  const examples = samples.map(({ wording, measurements }): Example => {
    const isOwn = wording !== 'foreign';
    return { inputs: fitInputs(measurements), isChanged: [isOwn], weight: 1, blend: [1] };
  });
  const rangeOf = (name: string): Range => (name === 'constant' || name === 'taskLength' ? ANY : [0, Infinity]);
  return fitWeights(examples, { ...FIT, rangeOf })[0] ?? {};
}

export function trainModel(samples: readonly Sample[]): Model {
  const own = samples.filter(({ wording }) => wording !== 'foreign');
  const examples = own.map(exampleOf);
  const ranking = trainRanking(own, examples);
  const chances = own.map(({ measurements }, at): Example => {
    const { inputs, isChanged } = examples[at] as Example;
    const totals = totalsOf(inputs, weightsFor({ ranking }, measurements));
    return { inputs: chanceInputs(totals), isChanged, weight: 1, blend: [1] };
  });
  const [chance = {}] = fitWeights(chances, { ...CHANCE, rangeOf: () => ANY });
  return { ranking, chance, fit: trainFit(samples) };
}

export function trainFolds(samples: readonly Sample[]): Fold[] {
  const repositories = [...new Set(samples.map(({ task }) => task.repository))];
  return Array.from({ length: FOLD_COUNT }, (_, fold) => {
    const leftOut = repositories.filter((_each, at) => at % FOLD_COUNT === fold);
    return { leftOut, model: trainModel(samples.filter(({ task }) => !leftOut.includes(task.repository))) };
  });
}

/** Nothing for a repository that no model has seen, for which the shipped one is fair. */
export function leftOutModel(folds: readonly Fold[], repository: string): Model | undefined {
  return folds.find(({ leftOut }) => leftOut.includes(repository))?.model;
}

export function writeModels(model: Model, folds: readonly Fold[]): void {
  const source = [
    '/** Written by `npm run bench:relevant -- <folder> --train`. `model.ts` says how they are used. */',
    "import type { Model } from './model.js';\n",
    `export const MODEL: Model = ${JSON.stringify(model)};\n`,
  ];
  writeFileSync(packageFile(WEIGHTS_FILE), source.join('\n'));
  writeFileSync(packageFile(FOLDS_FILE), JSON.stringify(folds));
  runProgram('npx', ['biome', 'format', '--write', WEIGHTS_FILE, FOLDS_FILE], { cwd: packageFile('.') });
}
