/** The newcomer's questions: one model answers them from a map alone, and another marks the answers blind. */
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { OptimoError } from '../../src/base/errors.js';
import { KINDS } from './maps.js';
import { scoreTable, writeMarking } from './marking.js';
import { writeSheets } from './sheets.js';

const USAGE = `Usage: npm run bench:questions -- <step>
  sheets <folder of clones> <folder> [--release <a release's bin/optimo.js>] [--only ${KINDS.join(',')}]
  marking <folder>   once a model has answered each sheet
  score <folder>     once a model has marked the answers`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { release: { type: 'string' }, only: { type: 'string', default: KINDS.join(',') } },
});

/** npm runs a script from the package's root, wherever it was called. */
function fromCaller(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

function runStep(): void {
  const [step, ...paths] = positionals;
  const [first, second] = paths.map(fromCaller);
  const wanted = values.only.split(',');
  const kinds = KINDS.filter((kind) => wanted.includes(kind));
  if (kinds.length !== wanted.length) throw new OptimoError(USAGE);
  const release = values.release && fromCaller(values.release);
  if (step === 'sheets' && first && second) writeSheets(first, second, kinds, release);
  else if (step === 'marking' && first) writeMarking(first);
  else if (step === 'score' && first) console.log(scoreTable(first));
  else throw new OptimoError(USAGE);
}

try {
  runStep();
} catch (error) {
  if (!(error instanceof OptimoError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
