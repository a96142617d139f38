/** How the signals add up: a weighted sum, with the weights that `bench/relevant/` has learned. */
import { sumOf } from '../../base/collections.js';

export type Weights = Readonly<Record<string, number>>;

export interface Model {
  /** For each input: its weight for a short task and for a long one with history, and then the same two without. */
  ranking: Readonly<Record<string, readonly number[]>>;
  /** Turns a file's share of the odds into the chance that it changes. */
  chance: Weights;
  /** Gives the chance that the task is about this repository at all. */
  fit: Weights;
}

/** By name, one number for each candidate. */
export type Columns = Record<string, number[]>;

export interface Measurements {
  /** What a file is like. These may count for it or against it. */
  traits: Columns;
  /** What links a file to the task. These never count against it. */
  clues: Columns;
  /** What says whether the task matches this repository at all. */
  fit: Record<string, number>;
  commitCount: number;
}

export const AGAINST_BEST = 'AgainstBest';
/** A file that is not source sets the standard for the others with this much of its strength. */
const OTHER_ROLE_SHARE = 0.5;
/** How much a clue counts for a file that is not source. A test or its data often matches a report better than the code at fault. */
const CLUE_SHARES = { test: 0.4, other: 0.7 };
/** A shorter history is trusted only in part. */
const FULL_HISTORY = 100;
/** On the scale of `fit.taskLength`: about 10 distinct terms, and about 90. */
const SHORT_TASK = 2.5;
const LONG_TASK = 4.5;
/** No candidate is out of the question. */
const LEAST_SHARE = 0.001;
/** Training converges on an input that is near 0 for the candidates that are in doubt. */
const TYPICAL_SHARE = 0.1;

/** Each clue counts twice: by its own strength, with diminishing returns, and against the strongest candidate's. */
export function inputsOf({ traits, clues }: Measurements): Columns {
  const inputs = { ...traits };
  const shareAt = (at: number): number => {
    if (traits.isSource?.[at]) return 1;
    return traits.isTest?.[at] || traits.isBorrowed?.[at] ? CLUE_SHARES.test : CLUE_SHARES.other;
  };
  for (const [name, strengths] of Object.entries(clues)) {
    const best = Math.max(...strengths.map((each, at) => each * (traits.isSource?.[at] ? 1 : OTHER_ROLE_SHARE)));
    inputs[name] = strengths.map((each, at) => shareAt(at) * Math.log1p(each));
    inputs[name + AGAINST_BEST] = strengths.map((each, at) => (shareAt(at) * each) / (best || 1));
  }
  return inputs;
}

/** The shares of the weights for a short task and for a long one. A report's names and traces count for more than a message's. */
export function lengthBlend({ fit }: Measurements): [short: number, long: number] {
  const long = Math.max(0, Math.min(1, ((fit.taskLength ?? 0) - SHORT_TASK) / (LONG_TASK - SHORT_TASK)));
  return [1 - long, long];
}

export function weightsFor({ ranking }: Pick<Model, 'ranking'>, measurements: Measurements): Weights {
  const trust = Math.min(1, measurements.commitCount / FULL_HISTORY);
  const blend = [trust, 1 - trust].flatMap((share) => lengthBlend(measurements).map((each) => share * each));
  const blended = (row: readonly number[]): number => sumOf(row.entries(), ([at, weight]) => weight * (blend[at] ?? 0));
  return Object.fromEntries(Object.entries(ranking).map(([name, row]) => [name, blended(row)]));
}

/** Each candidate's log odds, up to a constant. */
export function totalsOf(inputs: Columns, weights: Weights): number[] {
  const totals: number[] = [];
  for (const [name, column] of Object.entries(inputs)) {
    const weight = weights[name] ?? 0;
    column.forEach((input, at) => {
      totals[at] = (totals[at] ?? 0) + weight * input;
    });
  }
  return totals;
}

/** They add up to 1. */
function sharesOf(totals: readonly number[]): number[] {
  const best = Math.max(...totals);
  const odds = totals.map((total) => Math.exp(total - best));
  const sum = sumOf(odds, (each) => each);
  return odds.map((each) => each / sum);
}

export function chanceInputs(totals: readonly number[]): Columns {
  const shares = sharesOf(totals);
  return {
    constant: shares.map(() => 1),
    logShare: shares.map((share) => Math.log((share + LEAST_SHARE) / TYPICAL_SHARE)),
  };
}

/** One candidate: the task itself. */
export function fitInputs({ fit }: Measurements): Columns {
  return Object.fromEntries(Object.entries({ constant: 1, ...fit }).map(([name, value]) => [name, [value]]));
}

function chancesOf(inputs: Columns, weights: Weights): number[] {
  return totalsOf(inputs, weights).map((logOdds) => 1 / (1 + Math.exp(-logOdds)));
}

/** For each candidate, the chance that the task is about this repository and changes that file. */
export function probabilitiesOf(totals: readonly number[], measurements: Measurements, model: Model): number[] {
  const [fit = 0] = chancesOf(fitInputs(measurements), model.fit);
  return chancesOf(chanceInputs(totals), model.chance).map((chance) => fit * chance);
}
