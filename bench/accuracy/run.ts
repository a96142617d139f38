import { errorMessage, OptimoError } from '../../src/base/errors.js';
import { buildJsonMap } from '../support/optimo.js';
import { judgeApplications } from './applications/judge.js';
import { type Job, readArguments, type Settings, USAGE } from './arguments.js';
import { askOracle } from './ask.js';
import { judgeCalls } from './calls/judge.js';
import { compare } from './compare.js';
import { CALL_ORACLES, ORACLES } from './oracles.js';
import { formatSection, missesTarget, oracleSection, type Section, unjudgedSection } from './report.js';

function judgeDefinitions({ name, oracles }: Job, root: string): Section[] {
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
  return sections;
}

async function* judge(job: Job, { withDefinitions, withCalls, withImpact }: Settings): AsyncGenerator<Section> {
  const { name, oracles, calls, install = [], pytest = [] } = job;
  const callOracles = calls && withCalls ? oracles.flatMap((oracle) => CALL_ORACLES[oracle] ?? []) : [];
  if (!withDefinitions && callOracles.length === 0) throw new OptimoError('It has no oracle for calls.');
  const root = job.locate();
  if (withDefinitions) yield* judgeDefinitions(job, root);
  const testFlags = [...install.map((each) => `--install=${each}`), ...pytest.map((each) => `--pytest=${each}`)];
  for (const oracle of callOracles)
    yield* judgeCalls({ name, root, oracle, flags: oracle.program === 'pytest' ? testFlags : [], withImpact });
}

/** Gives the exit code. One corpus that cannot be judged does not stop the others. */
async function judgeAll(jobs: readonly Job[], settings: Settings): Promise<number> {
  const failures: string[] = [];
  for (const job of jobs) {
    if (job.heldOut && settings.misses) console.log(`${job.name} is held out, so its misses are not listed.\n`);
    try {
      for await (const section of judge(job, settings)) {
        console.log(`${formatSection(section, settings.misses && !job.heldOut)}\n`);
        failures.push(...section.measures.filter(missesTarget).map(({ label }) => `${job.name} ${label.trim()}`));
      }
    } catch (error) {
      console.error(`${job.name}: ${errorMessage(error)}\n`);
      failures.push(`${job.name} (not measured)`);
    }
  }
  console.log(failures.length === 0 ? 'No target is missed.' : `Missed: ${failures.join('; ')}.`);
  return failures.length === 0 ? 0 : 1;
}

async function main(args: string[]): Promise<number> {
  if (args.includes('--applications')) return judgeApplications(args);
  const { jobs, settings } = readArguments(args);
  return judgeAll(jobs, settings);
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error(`${errorMessage(error)}\n${USAGE}`);
  process.exitCode = 2;
}
