import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { errorMessage, OptimoError, UsageError } from '../../src/base/errors.js';
import { CORPUS_NAMES, type CorpusName, corpus } from '../corpora.js';
import { buildJsonMap } from '../support/optimo.js';
import { askOracle } from './ask.js';
import { judgeCallers, resolvesCalls } from './callers.js';
import { compare } from './compare.js';
import { isOracleName, ORACLES, type OracleName } from './oracles.js';
import { formatSection, missesTarget, oracleSection, type Section, unjudgedSection } from './report.js';

const USAGE = 'Usage: npm run bench:accuracy -- [name...] [--root <dir> --oracle <name>] [--misses]';

interface Subject {
  oracles: OracleName[];
  /** The part of the corpus to judge, where the whole is too large. */
  folder?: string;
  /** Further measurements of this corpus. */
  extra?(name: string, root: string): Section[] | Promise<Section[]>;
}

/** A corpus that is not here has no oracle. */
const SUBJECTS: Partial<Record<CorpusName, Subject>> = {
  django: { oracles: ['python'] },
  rxjs: { oracles: ['typescript'], extra: (name, root) => judgeCallers('typescript', name, root) },
  three: { oracles: ['typescript'] },
  'go-tools': { oracles: ['go'], extra: (name, root) => judgeCallers('go', name, root) },
  tokio: { oracles: ['rust'] },
  jdk: { oracles: ['java'] },
  activerecord: { oracles: ['ruby'] },
  'symfony-console': { oracles: ['php'] },
  'react-native': { oracles: ['ctags', 'java'] },
  linux: { oracles: ['ctags'], folder: 'kernel' },
  kotlin: { oracles: ['ctags'] },
  csharp: { oracles: ['ctags'] },
  c: { oracles: ['ctags'] },
  cpp: { oracles: ['ctags'] },
  lua: { oracles: ['ctags'] },
  bash: { oracles: ['ctags'] },
  elixir: { oracles: ['ctags'] },
  tsx: { oracles: ['typescript'] },
  vue: { oracles: ['typescript'] },
  svelte: { oracles: ['typescript'] },
  astro: { oracles: ['typescript'] },
};

interface Job extends Subject {
  name: string;
  locate(): string;
}

function corpusJob(wanted: string): Job {
  const name = CORPUS_NAMES.find((known) => known === wanted);
  if (!name) throw new UsageError(`No corpus is named ${wanted}. Choose from: ${CORPUS_NAMES.join(', ')}.`);
  const subject = SUBJECTS[name] ?? { oracles: [] };
  return { ...subject, name, locate: () => join(corpus(name), subject.folder ?? '') };
}

function folderJob(folder: string, oracles: readonly string[]): Job {
  // npm runs scripts in the package's folder, and keeps the user's in INIT_CWD.
  const root = resolve(process.env.INIT_CWD ?? '', folder);
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`${root} is not a folder.`);
  if (oracles.length === 0 || !oracles.every(isOracleName)) {
    throw new UsageError(`--root needs --oracle with one of: ${Object.keys(ORACLES).join(', ')}.`);
  }
  const compiler = oracles.find(resolvesCalls);
  const extra = compiler && ((name: string) => judgeCallers(compiler, name, root));
  return { name: folder, oracles: [...oracles], locate: () => root, extra };
}

function readArguments(): { jobs: Job[]; misses: boolean } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { root: { type: 'string' }, oracle: { type: 'string', multiple: true }, misses: { type: 'boolean' } },
  });
  const { root, oracle = [], misses = false } = values;
  if (root !== undefined) return { jobs: [...positionals.map(corpusJob), folderJob(root, oracle)], misses };
  if (oracle.length > 0) throw new UsageError('--oracle needs --root.');
  return { jobs: (positionals.length > 0 ? positionals : CORPUS_NAMES).map(corpusJob), misses };
}

async function judge({ name, oracles, locate, extra }: Job): Promise<Section[]> {
  const root = locate();
  const map = buildJsonMap(root);
  const read = new Set<string>();
  const sections = oracles.map((oracle) => {
    const answers = askOracle(oracle, root);
    for (const { path } of answers) read.add(path);
    return oracleSection(name, ORACLES[oracle], compare(answers, map));
  });
  const unjudged = map.files.filter(({ path, parsed }) => parsed !== 'none' && !read.has(path));
  if (unjudged.length > 0) sections.push(unjudgedSection(name, unjudged));
  if (sections.length === 0) throw new OptimoError('optimo parsed none of its files.');
  return [...sections, ...((await extra?.(name, root)) ?? [])];
}

/** Gives the exit code. One corpus that cannot be judged does not stop the others. */
async function judgeAll(jobs: readonly Job[], misses: boolean): Promise<number> {
  const failures: string[] = [];
  for (const job of jobs) {
    try {
      const sections = await judge(job);
      for (const section of sections) console.log(`${formatSection(section, misses)}\n`);
      const missed = sections.flatMap(({ measures }) => measures.filter(missesTarget));
      failures.push(...missed.map(({ label }) => `${job.name} ${label}`));
    } catch (error) {
      console.error(`${job.name}: ${errorMessage(error)}\n`);
      failures.push(`${job.name} (not measured)`);
    }
  }
  console.log(failures.length === 0 ? 'No target is missed.' : `Missed: ${failures.join('; ')}.`);
  return failures.length === 0 ? 0 : 1;
}

try {
  const { jobs, misses } = readArguments();
  process.exitCode = await judgeAll(jobs, misses);
} catch (error) {
  console.error(`${errorMessage(error)}\n${USAGE}`);
  process.exitCode = 2;
}
