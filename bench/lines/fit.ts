/** Fits the weights by which a file's lines compete: a softmax over the file, against the lines that the fix touched. */
import { tally } from '../../src/base/collections.js';
import { chancesOf } from '../../src/query/evidence/line-chances.js';
import { LINE_WEIGHTS, type LineFeature } from '../../src/query/evidence/line-weights.js';
import type { Example } from './examples.js';

type Weights = typeof LINE_WEIGHTS;

const NAMES = Object.keys(LINE_WEIGHTS) as LineFeature[];
const PASSES = 8;
const STEP = 0.12;
const DECAY = 0.003;

function weightsFrom(weightOf: (name: LineFeature) => number): Weights {
  return Object.fromEntries(NAMES.map((name) => [name, weightOf(name)])) as Weights;
}

/** How far each line's chance is above its share of the edit sites. */
function errorsOf({ features, sites }: Example, weights: Weights): Float64Array {
  const errors = chancesOf(features, weights);
  for (const lines of sites) for (const at of lines) (errors[at] as number) -= 1 / (lines.length * sites.length);
  return errors;
}

/** AdaGrad. Each set of tasks counts the square root of its size, and each task once, however many files it changed. */
export function fitWeights(examples: readonly Example[]): Weights {
  const setSizes = new Map(tally(examples.map(({ task }) => task.set)));
  const weights = weightsFrom(() => 0);
  const squares = weightsFrom(() => 1);
  const mixed = examples.toSorted((left, right) => left.task.commit.localeCompare(right.task.commit));
  for (let pass = 0; pass < PASSES; pass++) {
    for (const example of mixed) {
      const { task, features } = example;
      const share = Math.sqrt(examples.length / (setSizes.get(task.set) as number)) / task.changed.length;
      const errors = errorsOf(example, weights);
      for (const name of NAMES) {
        const values = features[name];
        let slope = DECAY * weights[name];
        for (let at = 0; at < errors.length; at++) slope += (errors[at] as number) * (values[at] as number);
        squares[name] += (share * slope) ** 2;
        weights[name] -= (STEP * share * slope) / Math.sqrt(squares[name]);
      }
    }
  }
  return weightsFrom((name) => Number(weights[name].toFixed(2)));
}
