/** Makes questions from the table of query kinds, so that a new kind is swept with no change here. */
import type { QueryKind, QueryOptions } from '../../src/query/results.js';
import { KIND_NAMES, KINDS } from '../../src/query/table.js';
import type { Sample } from './samples.js';

export interface Question {
  kind: QueryKind;
  words: string[];
  options: QueryOptions;
  /** The map shows that its arguments exist, so a refusal is a fault. */
  mustAnswer: boolean;
}

/** Which fact of a sample fills an argument, by the argument's name. Any other name is free text. */
const TARGETS: Readonly<Record<string, keyof Sample>> = {
  symbol: 'address',
  file: 'file',
  path: 'file',
  from: 'file',
  to: 'imported',
};

/** The options that send a query down another road. */
const OPTIONS: QueryOptions = { depth: 3, source: true, tests: true };

interface Argument {
  word: string;
  isTarget: boolean;
}

/** `form` is as help shows it. Its alternatives, as in `<path|symbol>`, take turns. */
function argumentFor(form: string, sample: Sample, turn: number): Argument {
  if (form === '[path]') return { word: sample.folder, isTarget: true };
  if (form === '<task>') return { word: `Fix the wrong result of ${sample.signature}`, isTarget: false };
  const names = form.match(/\w+/g) ?? [];
  const target = TARGETS[names[turn % names.length] ?? ''];
  return { word: sample[target ?? 'name'], isTarget: target !== undefined };
}

function questionsOfKind(kind: QueryKind, samples: readonly Sample[]): Question[] {
  const { arguments: forms, options: optionNames = [] } = KINDS[kind];
  const sampled = samples.map((sample, turn): Question => {
    const filled = forms.map((form) => argumentFor(form, sample, turn));
    const words = filled.map(({ word }) => word);
    return { kind, words, options: {}, mustAnswer: filled.every(({ isTarget }) => isTarget) };
  });
  const needsArgument = forms.some((form) => form.startsWith('<'));
  // One narrowed question is enough for a kind that is also asked about the whole repository.
  if (!needsArgument) return [{ kind, words: [], options: {}, mustAnswer: true }, ...sampled.slice(0, forms.length)];
  const options = Object.fromEntries(optionNames.flatMap((name) => (name in OPTIONS ? [[name, OPTIONS[name]]] : [])));
  // Half of the samples get the options, among them a path and a symbol where both are taken.
  return sampled.map((question, turn) => (turn < samples.length / 2 ? { ...question, options } : question));
}

export function questionsFor(samples: readonly Sample[]): Question[] {
  return KIND_NAMES.flatMap((kind) => questionsOfKind(kind, samples));
}

/** Much as it would be typed after `optimo query`. */
export function describeQuestion({ kind, words, options }: Question): string {
  const flags = Object.entries(options).map(([name, value]) => (value === true ? `--${name}` : `--${name} ${value}`));
  return [kind, ...words, ...flags].join(' ');
}
