import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { UsageError } from '../../src/base/errors.js';
import { CORPUS_NAMES, corpus } from '../corpora.js';
import { isOracleName, ORACLES } from './oracles.js';
import { SUBJECTS, type Subject, type TestSetUp } from './subjects.js';

export const USAGE = `Usage: npm run bench:accuracy -- [name...] [--misses] [--calls-only | --no-calls] [--no-impact]
         [--root <dir> --oracle <name> [--install <package>]... [--pytest=<option>]...]
       npm run bench:accuracy -- --applications <clones> <tables> [name...] [--misses]`;

export interface Job extends Subject {
  name: string;
  locate(): string;
}

export interface Settings {
  misses: boolean;
  withDefinitions: boolean;
  withCalls: boolean;
  withImpact: boolean;
}

const OPTIONS = {
  root: { type: 'string' },
  oracle: { type: 'string', multiple: true },
  install: { type: 'string', multiple: true },
  pytest: { type: 'string', multiple: true },
  misses: { type: 'boolean' },
  'calls-only': { type: 'boolean' },
  'no-calls': { type: 'boolean' },
  'no-impact': { type: 'boolean' },
} as const;

function corpusJob(wanted: string): Job {
  const name = CORPUS_NAMES.find((known) => known === wanted);
  if (!name) throw new UsageError(`No corpus is named ${wanted}. Choose from: ${CORPUS_NAMES.join(', ')}.`);
  const subject = SUBJECTS[name] ?? { oracles: [] };
  return { ...subject, name, locate: () => join(corpus(name), subject.folder ?? '') };
}

function folderJob(folder: string, oracles: readonly string[], setUp: TestSetUp): Job {
  // npm runs scripts in the package's folder, and keeps the user's in INIT_CWD.
  const root = resolve(process.env.INIT_CWD ?? '', folder);
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`${root} is not a folder.`);
  if (oracles.length === 0 || !oracles.every(isOracleName)) {
    throw new UsageError(`--root needs --oracle with one of: ${Object.keys(ORACLES).join(', ')}.`);
  }
  return { name: folder, oracles: [...oracles], calls: true, ...setUp, locate: () => root };
}

export function readArguments(args: string[]): { jobs: Job[]; settings: Settings } {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const { root, oracle = [], install, pytest, misses = false, 'calls-only': callsOnly = false } = values;
  if (callsOnly && values['no-calls']) throw new UsageError('--calls-only and --no-calls leave nothing to judge.');
  if (root === undefined && oracle.length > 0) throw new UsageError('--oracle needs --root.');
  if ((install || pytest) && !oracle.includes('python'))
    throw new UsageError('--install and --pytest need --oracle python.');

  const named = positionals.map(corpusJob);
  if (root !== undefined) named.push(folderJob(root, oracle, { install, pytest }));
  const everyCorpus = CORPUS_NAMES.map(corpusJob).filter(({ calls }) => calls || !callsOnly);
  return {
    jobs: named.length > 0 ? named : everyCorpus,
    settings: { misses, withDefinitions: !callsOnly, withCalls: !values['no-calls'], withImpact: !values['no-impact'] },
  };
}
