/** Builds and queries a copy of one clone. */
import { readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { sumOf } from '../../src/base/collections.js';
import { packageFile } from '../../src/base/installation.js';
import { type Attempt, attempt, MEASURED_NODE, median } from '../support/measure.js';
import { tryProgram } from '../support/run.js';
import { scratchCopy } from '../support/scratch.js';
import { buildCold, bytesOf, faultsOfMap, mapPathIn, startUpTree } from './build.js';
import type { Figures, Outcome } from './outcome.js';
import { readLog } from './steps.js';

const BYTES_PER_MEGABYTE = 1e6;
/** Under a megabyte, dividing by the size magnifies the noise, and another build costs little. */
const ROUNDS_WHEN_SMALL = 3;

/** A clean run prints nothing on stderr. */
function faultsOfRun(name: string, { problem, stderr }: Attempt): string[] {
  const printed = stderr.trim();
  if (problem) return [`${name} ${problem}\n${printed}`.trim()];
  return printed ? [`${name} printed:\n${printed}`] : [];
}

function buildsOf(root: string, count: number, allowedSeconds: number): Attempt[] {
  return Array.from({ length: count }, () => buildCold(root, allowedSeconds));
}

function sweepCopy(root: string, allowedSeconds: number): Pick<Outcome, 'figures' | 'failures'> {
  const build = buildCold(root, allowedSeconds);
  const failures = faultsOfRun('the build', build);
  if (build.problem) return { failures };
  failures.push(...faultsOfMap(readFileSync(mapPathIn(root), 'utf8')));

  const command = [...MEASURED_NODE, ...process.execArgv, packageFile('bench/sweep/queries.ts'), root, mapPathIn(root)];
  const querying = attempt(command, allowedSeconds);
  const { files, steps, unfinished } = readLog(querying.stdout);
  failures.push(...steps.flatMap(({ name, failure }) => (failure ? `${name}: ${failure}` : [])));
  failures.push(...faultsOfRun(unfinished ? `the queries, at ${unfinished},` : 'the queries', querying));

  const code = files.filter(({ parsed }) => parsed !== 'none');
  if (code.length === 0) return { failures: failures.length > 0 ? failures : ['no code was found'] };
  const codeMegabytes = sumOf(code, (file) => bytesOf(root, file)) / BYTES_PER_MEGABYTE;
  const rounds = codeMegabytes < 1 ? ROUNDS_WHEN_SMALL : 1;
  const builds = [build, ...buildsOf(root, rounds - 1, allowedSeconds)];
  const startUps = buildsOf(startUpTree(root, files), rounds, allowedSeconds);
  for (const { problem } of [...builds, ...startUps]) if (problem) failures.push(`a timed build ${problem}`);
  const figures: Figures = {
    code,
    codeMegabytes,
    buildSeconds: median(builds.map(({ cpuSeconds }) => cpuSeconds)),
    startUpSeconds: median(startUps.map(({ cpuSeconds }) => cpuSeconds)),
    buildMemory: build.megabytes,
    queryMemory: querying.megabytes,
    queries: steps.filter(({ isQuery }) => isQuery),
  };
  return { figures, failures };
}

export function sweepClone(clone: string, allowedSeconds: number): Outcome {
  const copy = scratchCopy(clone);
  try {
    const commit = tryProgram('git', ['-C', copy, 'rev-parse', '--short=10', 'HEAD']).stdout.trim();
    return { name: basename(clone), commit, ...sweepCopy(copy, allowedSeconds) };
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
