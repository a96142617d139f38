/** Where in a file the task's words stand: close together, and in its symbols. */
import { appendTo, sumOf } from '../../base/collections.js';
import type { IndexedFile } from '../../model/repository.js';
import { partsOf } from '../../terms/split.js';
import { addClue, bestFew, type Clues, type Signal, type Signals, signalOf } from './clues.js';
import type { Reading } from './reading.js';
import type { Search } from './words.js';

const WINDOW_LINES = 8;

/** The most weight of distinct terms that any run of so many lines has. */
function bestWindow({ hits }: Reading, weights: readonly number[], length: number): number {
  const counts = new Uint32Array(weights.length);
  let sum = 0;
  let best = 0;
  for (let line = 0; line < hits.length; line++) {
    const leaving = line >= length ? hits[line - length] : undefined;
    const entering = hits[line];
    if (leaving) for (const at of leaving) if (--(counts[at] as number) === 0) sum -= weights[at] as number;
    if (entering) for (const at of entering) if (++(counts[at] as number) === 1) sum += weights[at] as number;
    best = Math.max(best, sum);
  }
  return best;
}

/** Gives each two neighbours, in either order, as one number. `base` is above every position. */
function forEachPair(positions: readonly number[], base: number, visit: (pair: number) => void): void {
  for (let at = 1; at < positions.length; at++) {
    const left = positions[at - 1] as number;
    const right = positions[at] as number;
    if (left !== right) visit(Math.min(left, right) * base + Math.max(left, right));
  }
}

/** Terms that are neighbours both in the task and on a line. */
function pairSignals({ task, lookUp, weights, titleWeights }: Search, readings: readonly Reading[]): Signals {
  const base = weights.length;
  const inTask = task.words.flatMap((word) => lookUp(word).positions);
  const wanted = new Set<number>();
  forEachPair(inTask, base, (pair) => wanted.add(pair));
  const holders = new Map<number, IndexedFile[]>();
  for (const { file, hits } of readings) {
    const note = (pair: number): void => {
      if (wanted.has(pair) && holders.get(pair)?.at(-1) !== file) appendTo(holders, pair, file);
    };
    for (const line of hits) if (line) forEachPair(line, base, note);
  }
  const weighedBy = (amounts: readonly number[]): Signal => {
    const clues: Clues = new Map();
    for (const [pair, files] of holders) {
      const product = (amounts[Math.floor(pair / base)] ?? 0) * (amounts[pair % base] ?? 0);
      for (const file of files) addClue(clues, file, Math.sqrt(product / files.length));
    }
    return signalOf(clues);
  };
  return { pairs: weighedBy(weights), titlePairs: weighedBy(titleWeights) };
}

/** How fully the title spells out a symbol's name, as "reset the password" does `resetPassword`. */
function bestSpelledSymbol({ symbols }: Reading, { positions, titleWeights }: Search): number {
  let best = 0;
  for (const { symbol } of symbols.filter(({ name }) => name > 0)) {
    const amounts = partsOf(symbol.name).map((part) => titleWeights[positions.get(part) ?? -1] ?? 0);
    const share = amounts.filter((amount) => amount > 0).length / (amounts.length || 1);
    best = Math.max(best, share * sumOf(amounts, (amount) => amount));
  }
  return best;
}

export function passageSignals(search: Search, readings: readonly Reading[]): Signals {
  const { weights, titleWeights } = search;
  const each = (strengthOf: (reading: Reading) => number): Signal =>
    signalOf(new Map(readings.map((reading) => [reading.file, { strength: strengthOf(reading) }])));
  return {
    symbolNames: each(({ symbols }) => bestFew(symbols.map(({ name }) => name))),
    symbolBodies: each(({ symbols }) => bestFew(symbols.map(({ title }) => title))),
    spelledSymbol: each((reading) => bestSpelledSymbol(reading, search)),
    window: each((reading) => bestWindow(reading, weights, WINDOW_LINES)),
    titleWindow: each((reading) => bestWindow(reading, titleWeights, WINDOW_LINES)),
    line: each((reading) => bestWindow(reading, weights, 1)),
    ...pairSignals(search, readings),
  };
}
