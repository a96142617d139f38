/** Fits the weights of a sum by gradient descent (Adam). Seeded, so the same examples give the same weights. */
import type { Columns, Weights } from '../../src/query/relevant/model.js';

export interface Example {
  inputs: Columns;
  /** For each candidate. */
  isChanged: boolean[];
  weight: number;
  /** Its shares in the sets of weights that are fitted together. They add up to 1. */
  blend: readonly number[];
}

export type Range = readonly [least: number, most: number];

export interface Objective {
  /** How the loss grows with each candidate's total. */
  slopes(totals: Float64Array, isChanged: readonly boolean[]): Float64Array;
  epochs: number;
  learningRate: number;
  /** Pulls weights towards zero. */
  decay: number;
  /** The weights that an input may get in one part of the blend. */
  rangeOf(name: string, part: number): Range;
}

const BATCH = 16;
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
  weight: number;
  gradient: number;
  momentum: number;
  variance: number;
}

interface Input {
  name: string;
  spread: number;
  /** One for each part of an example's blend. */
  parameters: Parameter[];
}

function addGradients(inputs: readonly Input[], example: Example, objective: Objective): void {
  const { isChanged, blend } = example;
  const totals = new Float64Array(isChanged.length);
  for (const { name, parameters } of inputs) {
    const column = example.inputs[name] ?? [];
    const weight = parameters.reduce((sum, each, part) => sum + each.weight * (blend[part] ?? 0), 0);
    for (let at = 0; at < column.length; at++) (totals[at] as number) += weight * (column[at] as number);
  }
  const slopes = objective.slopes(totals, isChanged);
  for (const { name, parameters } of inputs) {
    const column = example.inputs[name] ?? [];
    let sum = 0;
    for (let at = 0; at < column.length; at++) sum += (slopes[at] as number) * (column[at] as number);
    parameters.forEach((parameter, part) => {
      parameter.gradient += (sum * (blend[part] ?? 0) * example.weight) / BATCH;
    });
  }
}

/** Steps are taken as if every input had a spread of 1. */
function move({ name, spread, parameters }: Input, step: number, rate: number, objective: Objective): void {
  for (const [part, parameter] of parameters.entries()) {
    const gradient = parameter.gradient / spread + objective.decay * parameter.weight * spread;
    parameter.gradient = 0;
    parameter.momentum = MOMENTUM * parameter.momentum + (1 - MOMENTUM) * gradient;
    parameter.variance = VARIANCE_MEMORY * parameter.variance + (1 - VARIANCE_MEMORY) * gradient ** 2;
    const direction = parameter.momentum / (1 - MOMENTUM ** step);
    const noise = Math.sqrt(parameter.variance / (1 - VARIANCE_MEMORY ** step)) + Number.EPSILON;
    const [least, most] = objective.rangeOf(name, part);
    parameter.weight = Math.max(least, Math.min(most, parameter.weight - (rate * direction) / noise / spread));
  }
}

/** One set of weights for each part of the examples' blends. */
export function fitWeights(examples: readonly Example[], objective: Objective): Weights[] {
  const { inputs: columns = {}, blend = [] } = examples[0] ?? {};
  const inputs = Object.keys(columns).map((name): Input => {
    const parameters = blend.map(() => ({ weight: 0, gradient: 0, momentum: 0, variance: 0 }));
    return { name, spread: spreadOf(examples, name), parameters };
  });
  const order = Array.from({ length: objective.epochs }, (_, epoch) => shuffled(examples, epoch)).flat();
  for (let start = 0; start < order.length; start += BATCH) {
    for (const example of order.slice(start, start + BATCH)) addGradients(inputs, example, objective);
    const rate = objective.learningRate * (1 - start / order.length);
    for (const input of inputs) move(input, 1 + start / BATCH, rate, objective);
  }
  const rounded = (parameter: Parameter | undefined): number => Math.round(100 * (parameter?.weight ?? 0)) / 100 || 0;
  return blend.map((_, part) =>
    Object.fromEntries(inputs.map(({ name, parameters }) => [name, rounded(parameters[part])])),
  );
}
