/** Asks optimo about every function that an oracle knows, through one query context, and scores the answers. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoize } from '../../../src/base/collections.js';
import { ask, checkQuestion } from '../../../src/query/ask.js';
import type { QueryContext } from '../../../src/query/context.js';
import type { QueryResults } from '../../../src/query/results.js';
import { queryContext } from '../../../src/workspace/query-context.js';
import { openWorkspace } from '../../../src/workspace/workspace.js';
import type { FileAnswer } from '../answer.js';
import { askOracle } from '../ask.js';
import type { CallOracle } from '../oracles.js';
import type { Section } from '../report.js';
import { type Callees, calleesOf } from './callees.js';
import { callerDetails, callerMeasures } from './callers-report.js';
import { impactDetails, impactMeasures, type Selection, sampleExecuted } from './impact.js';
import { type Claim, judgeClaims } from './verdicts.js';

export interface CallJob {
  name: string;
  root: string;
  oracle: CallOracle;
  /** For the oracle, beside its own. */
  flags: readonly string[];
  withImpact: boolean;
}

interface Evidence {
  context: QueryContext;
  /** Of the files that optimo maps. */
  answers: FileAnswer[];
  callees: Callees;
}

async function claimsOf({ context, callees }: Evidence): Promise<Claim[]> {
  const claims: Claim[] = [];
  for (const callee of callees.all.filter(({ isMapped, kind }) => isMapped && kind !== 'property')) {
    const { results } = await ask(context, checkQuestion('callers', [callee.address], {}));
    for (const { path, line, guess } of results) claims.push({ path, line, callee, guess });
  }
  return claims;
}

/** Adds up counts by name, as in `3 failed, 40 passed`. */
function describeTotals(counts: readonly Record<string, number>[]): string {
  const totals = new Map<string, number>();
  for (const [name, count] of counts.flatMap(Object.entries)) totals.set(name, (totals.get(name) ?? 0) + count);
  return [...totals].map(([name, count]) => `${count} ${name}`).join(', ');
}

async function callersSection({ name, root, oracle }: CallJob, evidence: Evidence): Promise<Section> {
  const { answers, callees } = evidence;
  const verdicts = judgeClaims(answers, callees, await claimsOf(evidence));
  const runs = answers.flatMap(({ tests }) => tests ?? []);
  const linesOf = memoize((path: string) => readFileSync(join(root, path), 'utf8').split('\n'));
  const notes = [
    `Tests in ${runs.length} files: ${describeTotals(runs.map(({ outcomes }) => outcomes))}.`,
    `Calls that do not name their callee, not judged: ${describeTotals(answers.map(({ unnamed }) => unnamed ?? {}))}.`,
  ];
  return {
    title: `${name}, callers against ${oracle.title}`,
    measures: callerMeasures(verdicts, oracle.certainRecall, runs.length > 0),
    notes: runs.length > 0 ? notes : [],
    details: callerDetails(verdicts, ({ path, line }) => linesOf(path)[line - 1] ?? ''),
  };
}

async function impactSection({ name, oracle }: CallJob, { context, answers, callees }: Evidence): Promise<Section> {
  const testFiles = new Set(answers.filter(({ tests }) => tests).map(({ path }) => path));
  const testsOf = memoize(async (subject: string) => {
    const { results } = await ask(context, checkQuestion('impact', [subject], { tests: true }));
    return results.filter(({ path }) => testFiles.has(path));
  });
  const pathsOf = (results: readonly QueryResults['impact'][]): Set<string> => new Set(results.map(({ path }) => path));
  const selections: Selection[] = [];
  for (const executed of sampleExecuted(answers, callees)) {
    const { address, path, isMapped } = executed.callee;
    const results = isMapped ? await testsOf(address) : [];
    selections.push({
      ...executed,
      listed: pathsOf(results),
      listedForCertain: pathsOf(results.filter(({ guess }) => !guess)),
      listedForFile: pathsOf(await testsOf(path)),
    });
  }
  return {
    title: `${name}, impact --tests against ${oracle.title}`,
    measures: impactMeasures(selections, testFiles.size),
    details: impactDetails(selections),
  };
}

export async function* judgeCalls(job: CallJob): AsyncGenerator<Section> {
  const { root, oracle, flags, withImpact } = job;
  const allAnswers = askOracle(oracle.program, root, [...oracle.flags, ...flags]);
  const workspace = await openWorkspace({ root, cache: false });
  try {
    const index = await workspace.refresh();
    const answers = allAnswers.filter(({ path }) => index.files.has(path));
    const evidence = { context: queryContext(workspace, index), answers, callees: calleesOf(answers, index.files) };
    yield await callersSection(job, evidence);
    if (withImpact && answers.some(({ tests }) => tests)) yield await impactSection(job, evidence);
  } finally {
    await workspace.close();
  }
}
