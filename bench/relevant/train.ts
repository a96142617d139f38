/** Learns the ranking's weights, and for each third of the repositories a set of weights that has not seen them. */
import { writeFileSync } from 'node:fs';
import { packageFile } from '../../src/base/installation.js';
import { calibrationInputs, inputsOf, type Model, totalsOf, type Weights } from '../../src/query/relevant/model.js';
import { runProgram } from '../support/run.js';
import { chanceSlopes, type Example, fitWeights, rankingSlopes } from './fitting.js';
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
const DECAY = 0.02;
/**
 * A user who names a file, or quotes a text, means it. The tasks cannot teach that: a commit that names its file is no
 * task, and few quote a message.
 */
const LEAST_WEIGHTS: Weights = { pointers: 4.5, phrases: 1.5, quotations: 0.5, locale: 0.3, calls: 0.3 };
const FROM_HISTORY = /^(?:message|similar)|[Cc]hange/;

function withoutHistory(sample: Sample): Sample {
  const clues = Object.entries(sample.measurements.clues).filter(([name]) => !FROM_HISTORY.test(name));
  return { ...sample, measurements: { ...sample.measurements, clues: Object.fromEntries(clues) } };
}

function exampleOf({ task, paths, measurements }: Sample): Example {
  const isChanged = paths.map((path) => task.changed.includes(path));
  return { inputs: inputsOf(measurements), isChanged, weight: SET_WEIGHTS[task.set] };
}

export function trainModel(samples: readonly Sample[]): Model {
  const traits = samples[0]?.measurements.traits ?? {};
  const rank = (examples: readonly Example[]): Weights =>
    fitWeights(
      examples.filter(({ isChanged }) => isChanged.includes(true)),
      {
        slopes: rankingSlopes,
        decay: DECAY,
        leastOf: (name) => (name in traits ? -Infinity : (LEAST_WEIGHTS[name] ?? 0)),
      },
    );
  const examples = samples.map(exampleOf);
  const withHistory = rank(examples);
  const chances = samples.map(({ measurements }, at): Example => {
    const { inputs, isChanged } = examples[at] as Example;
    return { inputs: calibrationInputs(totalsOf(inputs, withHistory), measurements), isChanged, weight: 1 };
  });
  return {
    withHistory,
    treeOnly: rank(samples.map(withoutHistory).map(exampleOf)),
    calibration: fitWeights(chances, {
      slopes: chanceSlopes,
      decay: 0,
      leastOf: (name) => (name === 'constant' ? -Infinity : 0),
    }),
  };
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
    `export const MODEL: Model = ${JSON.stringify(model, undefined, 2)};\n`,
  ];
  writeFileSync(packageFile(WEIGHTS_FILE), source.join('\n'));
  writeFileSync(packageFile(FOLDS_FILE), JSON.stringify(folds));
  runProgram('npx', ['biome', 'format', '--write', WEIGHTS_FILE, FOLDS_FILE], { cwd: packageFile('.') });
}
