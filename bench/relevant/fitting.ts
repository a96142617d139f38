/** Fits the weights of a sum by gradient descent (Adam). Seeded, so the same examples give the same weights. */
import type { Columns, Weights } from '../../src/query/relevant/model.js';

export interface Example {
  inputs: Columns;
  /** For each candidate. */
  isChanged: boolean[];
  weight: number;
}

export interface Objective {
  /** How the loss grows with each candidate's total. */
  slopes(totals: Float64Array, isChanged: readonly boolean[]): Float64Array;
  /** Pulls weights towards zero. */
  decay: number;
  /** The lowest weight that an input may get. */
  leastOf(name: string): number;
}

const EPOCHS = 8;
const BATCH = 16;
const LEARNING_RATE = 0.01;
const MOMENTUM = 0.9;
const VARIANCE_MEMORY = 0.99;
/** Keeps a rare input from getting a huge weight for its few cases. */
const LEAST_SPREAD = 0.15;
/** A fix in several files counts for more than a fix in one, but not several times as much. */
const MANY_FILES_POWER = 0.7;

/** Each changed file should beat all that did not change. */
export function rankingSlopes(totals: Float64Array, isChanged: readonly boolean[]): Float64Array {
  const best = Math.max(...totals);
  const odds = totals.map((total) => Math.exp(total - best));
  const rivals = odds.reduce((sum, each, at) => (isChanged[at] ? sum : sum + each), Number.EPSILON);
  const pressure = odds.reduce((sum, each, at) => (isChanged[at] ? sum + 1 / (each + rivals) : sum), 0);
  const scale = Math.max(1, isChanged.filter(Boolean).length) ** MANY_FILES_POWER;
  return odds.map((each, at) => (isChanged[at] ? -rivals / (each + rivals) : each * pressure) / scale);
}

/** Each total should be the log odds that its file changed. */
export function chanceSlopes(totals: Float64Array, isChanged: readonly boolean[]): Float64Array {
  return totals.map((total, at) => 1 / (1 + Math.exp(-total)) - (isChanged[at] ? 1 : 0));
}

function spreadOf(examples: readonly Example[], name: string): number {
  let [count, sum, squares] = [0, 0, 0];
  for (const { inputs } of examples) {
    for (const value of inputs[name] ?? []) {
      count++;
      sum += value;
      squares += value * value;
    }
  }
  return Math.max(LEAST_SPREAD, Math.sqrt(Math.max(0, squares / count - (sum / count) ** 2)));
}

function shuffled<Item>(items: readonly Item[], seed: number): Item[] {
  const keyOf = (at: number): number => (Math.sin(1 + at + seed * items.length) * 1e6) % 1;
  return items
    .map((item, at) => ({ item, key: keyOf(at) }))
    .sort((left, right) => left.key - right.key)
    .map(({ item }) => item);
}

interface Parameter {
  name: string;
  spread: number;
  weight: number;
  gradient: number;
  momentum: number;
  variance: number;
}

function addGradients(
  parameters: readonly Parameter[],
  { inputs, isChanged, weight }: Example,
  objective: Objective,
): void {
  const totals = new Float64Array(isChanged.length);
  for (const parameter of parameters) {
    const column = inputs[parameter.name] ?? [];
    for (let at = 0; at < column.length; at++) (totals[at] as number) += parameter.weight * (column[at] as number);
  }
  const slopes = objective.slopes(totals, isChanged);
  for (const parameter of parameters) {
    const column = inputs[parameter.name] ?? [];
    let sum = 0;
    for (let at = 0; at < column.length; at++) sum += (slopes[at] as number) * (column[at] as number);
    parameter.gradient += (sum * weight) / BATCH;
  }
}

/** Steps are taken as if every input had a spread of 1. */
function move(parameter: Parameter, step: number, rate: number, objective: Objective): void {
  const { spread } = parameter;
  const gradient = parameter.gradient / spread + objective.decay * parameter.weight * spread;
  parameter.gradient = 0;
  parameter.momentum = MOMENTUM * parameter.momentum + (1 - MOMENTUM) * gradient;
  parameter.variance = VARIANCE_MEMORY * parameter.variance + (1 - VARIANCE_MEMORY) * gradient ** 2;
  const direction = parameter.momentum / (1 - MOMENTUM ** step);
  const noise = Math.sqrt(parameter.variance / (1 - VARIANCE_MEMORY ** step)) + Number.EPSILON;
  parameter.weight -= (rate * direction) / noise / spread;
  parameter.weight = Math.max(objective.leastOf(parameter.name), parameter.weight);
}

export function fitWeights(examples: readonly Example[], objective: Objective): Weights {
  const parameters = Object.keys(examples[0]?.inputs ?? {}).map(
    (name): Parameter => ({ name, spread: spreadOf(examples, name), weight: 0, gradient: 0, momentum: 0, variance: 0 }),
  );
  const order = Array.from({ length: EPOCHS }, (_, epoch) => shuffled(examples, epoch)).flat();
  for (let start = 0; start < order.length; start += BATCH) {
    for (const example of order.slice(start, start + BATCH)) addGradients(parameters, example, objective);
    const rate = LEARNING_RATE * (1 - start / order.length);
    for (const parameter of parameters) move(parameter, 1 + start / BATCH, rate, objective);
  }
  return Object.fromEntries(parameters.map(({ name, weight }) => [name, Number(weight.toFixed(3))]));
}
