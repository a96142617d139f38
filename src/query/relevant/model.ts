/** How the signals add up: a weighted sum, with the weights that `bench/relevant/` has learned. */

export type Weights = Readonly<Record<string, number>>;

export interface Model {
  withHistory: Weights;
  treeOnly: Weights;
  /** Turns a file's share of the odds into the chance that it changes. */
  calibration: Weights;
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
/** A shorter history is trusted only in part. */
const FULL_HISTORY = 100;

/** Each clue counts twice: by its own strength, with diminishing returns, and against the strongest candidate's. */
export function inputsOf({ traits, clues }: Measurements): Columns {
  const inputs = { ...traits };
  for (const [name, strengths] of Object.entries(clues)) {
    const best = Math.max(...strengths.map((each, at) => each * (traits.isSource?.[at] ? 1 : OTHER_ROLE_SHARE)));
    inputs[name] = strengths.map(Math.log1p);
    inputs[name + AGAINST_BEST] = strengths.map((each) => each / (best || 1));
  }
  return inputs;
}

export function weightsFor({ withHistory, treeOnly }: Model, commitCount: number): Weights {
  const trust = Math.min(1, commitCount / FULL_HISTORY);
  return Object.fromEntries(
    Object.entries(withHistory).map(([name, weight]) => [name, trust * weight + (1 - trust) * (treeOnly[name] ?? 0)]),
  );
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
export function sharesOf(totals: readonly number[]): number[] {
  const best = Math.max(...totals);
  const odds = totals.map((total) => Math.exp(total - best));
  const sum = odds.reduce((left, right) => left + right, 0);
  return odds.map((each) => each / sum);
}

export function calibrationInputs(totals: readonly number[], { fit }: Measurements): Columns {
  const shares = sharesOf(totals);
  const forAll = Object.entries({ constant: 1, ...fit }).map(([name, value]) => [name, shares.map(() => value)]);
  return { logShare: shares.map(Math.log), share: shares, ...Object.fromEntries(forAll) };
}

export function probabilitiesOf(totals: readonly number[], measurements: Measurements, model: Model): number[] {
  return totalsOf(calibrationInputs(totals, measurements), model.calibration).map((odds) => 1 / (1 + Math.exp(-odds)));
}
