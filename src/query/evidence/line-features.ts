/** What can be measured of each line of a file, for a task. `line-weights.ts` says what each measure is worth. */
import { sumOf } from '../../base/collections.js';
import type { NestedSymbol } from '../../model/symbols.js';
import { partsOf, termsOf, wordsIn } from '../../terms/split.js';
import { bm25, type Field, LABEL, Tally } from '../relevant/bm25.js';
import type { Search } from '../relevant/words.js';
import type { LineFeature } from './line-weights.js';
import type { Sheet } from './sheet.js';

export type Wording = Pick<Search, 'task' | 'positions' | 'weights' | 'titleWeights'>;
export type LineFeatures = Record<LineFeature, ArrayLike<number>>;

const BODY: Field = { typicalLength: 25, saturation: 1.2 };
/** The rest of a longer line is data. */
const LONGEST_LINE = 400;
const COMMENT = /^\s*(?:\/\/|\/\*|\*|#(?![a-z[])|--|<!--|"""|''')/;
const IMPORT = /^\s*(?:import\b|from \S+ import|use [\w\\:]|using [\w.]+;|require\b|#include|package )/;

function relative(values: readonly number[]): number[] {
  const most = values.reduce((best, value) => Math.max(best, value), 0);
  return values.map((value) => (most > 0 ? value / most : 0));
}

/** A term that stands all over the file does not tell its lines apart. */
function weightsInFile(hits: readonly number[][], weights: readonly number[]): number[] {
  const holders = weights.map(() => 0);
  for (const found of hits) for (const position of found) (holders[position] as number)++;
  return weights.map((weight, position) => weight / Math.sqrt(1 + (holders[position] as number)));
}

/** The weight of the distinct terms within `reach` lines. */
function nearby(hits: readonly number[][], weights: readonly number[], reach: number): number[] {
  const totals = hits.map(() => 0);
  const coveredUpTo = weights.map(() => -1);
  hits.forEach((found, at) => {
    const last = Math.min(hits.length - 1, at + reach);
    for (const position of found) {
      for (let line = Math.max(at - reach, (coveredUpTo[position] as number) + 1); line <= last; line++)
        (totals[line] as number) += weights[position] as number;
      coveredUpTo[position] = last;
    }
  });
  return totals;
}

/** Each line's value, or that of a line within `reach` if it is higher. */
function spread(values: readonly number[], reach: number): number[] {
  return values.map((_, at) => Math.max(...values.slice(Math.max(0, at - reach), at + reach + 1)));
}

function runsOf(words: readonly string[], length: number): string[] {
  return words.slice(length - 1).map((_, at) => words.slice(at, at + length).join(' '));
}

/** For each line, how much it has of the runs that the task has, less for a run that many lines have. */
function sharedRuns(lines: readonly string[][], taskWords: readonly string[], length: number): number[] {
  const wanted = new Set(runsOf(taskWords, length));
  const shared = lines.map((words) => runsOf(words, length).filter((run) => wanted.has(run)));
  const holders = new Map<string, number>();
  for (const run of shared.flat()) holders.set(run, (holders.get(run) ?? 0) + 1);
  return shared.map((runs) => Math.log1p(sumOf(runs, (run) => 1 / (holders.get(run) as number))));
}

function symbolFeatures({ owners }: Sheet, hits: readonly number[][], wording: Wording) {
  const { positions, weights, titleWeights, task } = wording;
  const bodies = new Map<NestedSymbol | undefined, { size: number; counts: Map<number, number> }>();
  owners.forEach((owner, at) => {
    const body = bodies.get(owner) ?? { size: 0, counts: new Map<number, number>() };
    bodies.set(owner, body);
    body.size++;
    for (const position of hits[at] ?? []) body.counts.set(position, (body.counts.get(position) ?? 0) + 1);
  });
  const bySymbol = (measure: (owner: NestedSymbol) => number): number[] => {
    const measures = new Map([...bodies.keys()].map((owner) => [owner, owner ? measure(owner) : 0]));
    return owners.map((owner) => measures.get(owner) as number);
  };
  const bodyMatch = (owner: NestedSymbol, termWeights: readonly number[]): number => {
    const { counts = [], size = 1 } = bodies.get(owner) ?? {};
    return bm25([...counts].flat(), size, termWeights, BODY);
  };
  const inFile = weightsInFile(hits, weights);
  const body = relative(bySymbol((owner) => bodyMatch(owner, inFile)));
  return {
    symbolName: relative(bySymbol(({ symbol }) => new Tally(positions, symbol.name).score(inFile, LABEL))),
    symbolNameInTitle: bySymbol(({ symbol }) =>
      Math.log1p(new Tally(positions, symbol.name).score(titleWeights, LABEL)),
    ),
    symbolNamed: bySymbol(({ symbol }) => Math.min(1, task.names.get(symbol.name) ?? 0)),
    typeNamed: bySymbol(({ parent }) => Math.min(1, task.names.get(parent?.name ?? '') ?? 0)),
    symbolBody: body,
    bestSymbol: body.map((value) => value ** 4),
    symbolBodyInTitle: relative(bySymbol((owner) => bodyMatch(owner, titleWeights))),
    symbolSize: owners.map((owner) => Math.log(bodies.get(owner)?.size ?? 1) / 3),
    outsideSymbols: owners.map((owner) => (owner ? 0 : 1)),
    betweenMembers: bySymbol(({ symbol }) => (symbol.members.length > 0 ? 1 : 0)),
    symbolStart: owners.map((owner, at) => (owner?.symbol.line === at + 1 ? 1 : 0)),
    symbolEnd: owners.map((owner, at) => (owner && owner.symbol.endLine - at <= 3 ? 1 : 0)),
  };
}

/** Also inside a comment or a string of several lines. */
function commentLines(lines: readonly string[]): number[] {
  let isInString = false;
  return lines.map((line) => {
    const isComment = isInString || COMMENT.test(line);
    if (line.split('"""').length % 2 === 0) isInString = !isInString;
    return isComment ? 1 : 0;
  });
}

export function lineFeaturesOf(sheet: Sheet, wording: Wording): LineFeatures {
  const { task, positions, weights, titleWeights } = wording;
  const lines = sheet.lines.map((line) => line.slice(0, LONGEST_LINE));
  const words = lines.map(wordsIn);
  const hits = words.map((each) => [...new Set(each.flatMap(termsOf).flatMap((term) => positions.get(term) ?? []))]);
  const [inFile, inTitle] = [weightsInFile(hits, weights), weightsInFile(hits, titleWeights)];
  const own = nearby(hits, inFile, 0);
  const quoted = sharedRuns(words, task.words, 3);
  const paired = sharedRuns(lines.map(partsOf), task.words.flatMap(partsOf), 2);
  const isCodeName = (word: string): boolean => (task.names.get(word) ?? 0) >= 1 && /_|.[A-Z]/.test(word);
  const named = sharedRuns(words, task.words.filter(isCodeName), 1);
  const has = (pattern: RegExp): number[] => lines.map((line) => (pattern.test(line) ? 1 : 0));
  const comments = commentLines(lines);
  return {
    words: relative(own),
    wordsOutright: own.map((weight) => Math.log1p(weight) / 2),
    wordsBeside: relative(nearby(hits, inFile, 1)),
    wordsNear: relative(nearby(hits, inFile, 4)),
    wordsAround: relative(nearby(hits, inFile, 12)),
    wordsAbove: relative(own.map((_, at) => Math.max(0, ...own.slice(Math.max(0, at - 4), at)))),
    title: relative(nearby(hits, inTitle, 0)),
    titleNear: relative(nearby(hits, inTitle, 4)),
    quoted,
    quotedNear: spread(quoted, 3),
    paired,
    pairedNear: spread(paired, 3),
    named,
    namedNear: spread(named, 3),
    ...symbolFeatures(sheet, hits, wording),
    comment: comments,
    wordsInComment: comments.map((isComment, at) => isComment * (Math.log1p(own[at] as number) / 2)),
    import: has(IMPORT),
    condition: has(/^\s*(?:\}\s*)?(?:if|elif|elsif|else if|unless|while|case|when)\b/),
    result: has(/^\s*return\b/),
    assignment: has(/[^=!<>]=\s/),
    call: has(/\w\(/),
    string: has(/["'`]/),
    length: lines.map((line) => Math.log1p(line.trim().length) / 4),
    depth: lines.map((line) => Math.log1p(line.length - line.trimStart().length) / 3),
    place: lines.map((_, at) => at / lines.length),
  };
}
