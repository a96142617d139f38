/** Builds and queries real repositories. docs/benchmarks.md says what the figures mean. */
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { errorMessage, UsageError } from '../../src/base/errors.js';
import { complaintLines, detailLines, formatOutcomes, formatTotals } from './report.js';
import { sweepClone } from './sweep.js';

const USAGE = 'Usage: npm run bench:sweep -- <folder of clones> [name...] [--details] [--timeout <seconds>]';

interface Request {
  clones: string[];
  details: boolean;
  allowedSeconds: number;
}

function clonesIn(folder: string, names: readonly string[]): string[] {
  const found = readdirSync(folder).filter((name) => existsSync(join(folder, name, '.git')));
  const missing = names.filter((name) => !found.includes(name));
  if (missing.length > 0) throw new UsageError(`${folder} has no clone called ${missing.join(' or ')}.`);
  if (found.length === 0) throw new UsageError(`${folder} holds no clones.`);
  return (names.length > 0 ? names : found.sort()).map((name) => join(folder, name));
}

function readRequest(): Request {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { details: { type: 'boolean', default: false }, timeout: { type: 'string', default: '120' } },
  });
  const [folder, ...names] = positionals;
  if (!folder) throw new UsageError('The folder is missing.');
  const allowedSeconds = Number(values.timeout);
  if (!(allowedSeconds > 0)) throw new UsageError('The timeout must be a number of seconds above 0.');
  // npm runs a script from the package's root, wherever it was called.
  const clones = clonesIn(resolve(process.env.INIT_CWD ?? '.', folder), names);
  return { clones, details: values.details, allowedSeconds };
}

function requestOrExit(): Request {
  try {
    return readRequest();
  } catch (error) {
    console.error(`${errorMessage(error)}\n${USAGE}`);
    process.exit(2);
  }
}

const { clones, details, allowedSeconds } = requestOrExit();
const outcomes = clones.map((clone, at) => {
  console.error(`${at + 1}/${clones.length} ${clone}`);
  const outcome = sweepClone(clone, allowedSeconds);
  for (const line of details ? detailLines(outcome) : []) console.log(line);
  return outcome;
});
const complaints = outcomes.flatMap(complaintLines);
console.log([formatOutcomes(outcomes), '', ...complaints, formatTotals(outcomes)].join('\n'));
process.exitCode = complaints.length > 0 ? 1 : 0;
