/** Compares the test files that `impact --tests` lists with those that really run a function. */
import { createHash } from 'node:crypto';
import { compareText, sumOf } from '../../../src/base/collections.js';
import type { FileAnswer } from '../answer.js';
import type { Measure } from '../report.js';
import type { Callee, Callees } from './callees.js';

const SAMPLE_SIZE = 150;
const SEED = 'impact';
const RECALL_TARGET = 95;
const TEST_SUPPORT = /(^|\/)(tests?\/|conftest\.py$)/;

export interface Executed {
  callee: Callee;
  /** Each test file that runs it, with one stack. */
  runners: Map<string, string[]>;
}

export interface Selection extends Executed {
  /** The test files that `impact <function> --tests` lists, guesses included. */
  listed: Set<string>;
  listedForCertain: Set<string>;
  /** Those that `impact <its file> --tests` lists. */
  listedForFile: Set<string>;
}

/** Of the project's own functions that some test runs. Ordered by a hash, so that one more function moves no other. */
export function sampleExecuted(answers: readonly FileAnswer[], callees: Callees): Executed[] {
  const testFiles = new Set(answers.filter(({ tests }) => tests).map(({ path }) => path));
  const runnersOf = new Map<Callee, Map<string, string[]>>();
  for (const { path, tests } of answers) {
    for (const { stack, ...reference } of tests?.reached ?? []) {
      const callee = callees.find(reference);
      if (!callee || testFiles.has(callee.path) || TEST_SUPPORT.test(callee.path)) continue;
      runnersOf.set(callee, (runnersOf.get(callee) ?? new Map()).set(path, stack));
    }
  }
  const lotOf = ({ callee }: Executed): string =>
    createHash('sha256').update(`${SEED} ${callee.address}`).digest('hex');
  return [...runnersOf]
    .map(([callee, runners]) => ({ callee, runners }))
    .sort((left, right) => compareText(lotOf(left), lotOf(right)))
    .slice(0, SAMPLE_SIZE);
}

function countRunners({ runners }: Executed, listed: ReadonlySet<string>): number {
  return [...runners.keys()].filter((path) => listed.has(path)).length;
}

export function impactMeasures(selections: readonly Selection[], testFileCount: number): Measure[] {
  const sum = (amountOf: (selection: Selection) => number): number => sumOf(selections, amountOf);
  const found = (selection: Selection): number => countRunners(selection, selection.listed);
  const runs = sum(({ runners }) => runners.size);
  const functions = selections.length;
  const pairs = functions * testFileCount;
  return [
    { label: 'test files that run it, listed', part: sum(found), whole: runs, target: RECALL_TARGET, note: 'pooled' },
    {
      label: '  mean over functions',
      part: sum((each) => found(each) / each.runners.size),
      whole: functions,
      target: RECALL_TARGET,
    },
    { label: '  without guesses', part: sum((each) => countRunners(each, each.listedForCertain)), whole: runs },
    { label: '  by impact <file>', part: sum((each) => countRunners(each, each.listedForFile)), whole: runs },
    {
      label: 'functions with none of them listed',
      part: selections.filter((each) => found(each) === 0).length,
      whole: functions,
    },
    {
      label: '  with no test file listed at all',
      part: selections.filter(({ listed }) => listed.size === 0).length,
      whole: functions,
    },
    { label: 'share of all test files listed', part: sum(({ listed }) => listed.size), whole: pairs },
    { label: '  by impact <file>', part: sum(({ listedForFile }) => listedForFile.size), whole: pairs },
    { label: '  that really run it', part: runs, whole: pairs },
  ];
}

/** A line for each test file that runs a function and is not listed, which ends in one real stack. */
export function impactDetails(selections: readonly Selection[]): string[] {
  return selections
    .toSorted((left, right) => compareText(left.callee.address, right.callee.address))
    .flatMap(({ callee, runners, listed }) =>
      [...runners]
        .filter(([path]) => !listed.has(path))
        .map(([path, stack]) => `unlisted ${path} runs ${callee.address} | ${stack.join(' > ')}`),
    );
}
