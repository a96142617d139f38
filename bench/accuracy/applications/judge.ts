/** `npm run bench:accuracy -- --applications`: routes and models against the frameworks' own tables. */
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { errorMessage, OptimoError, UsageError } from '../../../src/base/errors.js';
import type { QueryResults } from '../../../src/query/results.js';
import { runProgram } from '../../support/run.js';
import { type Comparison, compareModels, compareRoutes } from './compare.js';
import { type Application, listedApplications } from './list.js';
import { type Folders, listedRoutes, readTable } from './tables.js';

const LIBRARY = new URL('../../../dist/index.js', import.meta.url).href;
const LEAST_RECALL = 95;
const LEAST_PRECISION = { routes: 98, tables: 95, columns: 95 };
const HEADINGS = ['Application', 'Framework', 'Developed on', 'Of', 'Listed', 'Recall', 'Precision', 'External'];

/** Through the built library, which unlike the command can answer without writing a cache. */
async function reportedFor<Part extends Application['part']>(part: Part, root: string): Promise<QueryResults[Part][]> {
  const { openWorkspace }: typeof import('../../../src/index.js') = await import(LIBRARY);
  const workspace = await openWorkspace({ root, cache: false });
  try {
    return (await workspace.query(part)).results;
  } finally {
    await workspace.close();
  }
}

async function compareApplication(application: Application, folders: Folders): Promise<Comparison[]> {
  const { folder, commit, frameworks, part, base } = application;
  const root = join(folders.clones, folder);
  if (!runProgram('git', ['-C', root, 'rev-parse', 'HEAD']).startsWith(commit))
    throw new OptimoError(`The clone is not at ${commit}.`);
  const isJudged = ({ framework }: { framework: string }): boolean =>
    frameworks.includes('*') || frameworks.includes(framework);
  if (part === 'models')
    return compareModels(readTable(application, folders), (await reportedFor(part, root)).filter(isJudged));
  const isUnderBase = ({ route }: { route: string }): boolean => route.startsWith(base);
  const isListable = ({ method }: { method: string }): boolean =>
    method !== 'RPC' || !application.oracle.startsWith('openapi:');
  const reported = (await reportedFor(part, root)).filter(isJudged).filter(isUnderBase).filter(isListable);
  return [compareRoutes(listedRoutes(application, folders).filter(isUnderBase), reported)];
}

function percentRight(wrong: readonly string[], total: number): number {
  return total === 0 ? 0 : (100 * (total - wrong.length)) / total;
}

function printRow(cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** Prints its row, and tells whether it meets the targets. */
function report({ folder, frameworks, isDevelopedOn }: Application, comparison: Comparison): boolean {
  const { what, listed, reported, external, missed, extra } = comparison;
  const recall = percentRight(missed, listed);
  const precision = percentRight(extra, reported);
  const figures = [listed, recall.toFixed(1), precision.toFixed(1), external];
  printRow([folder, frameworks.join(', '), isDevelopedOn ? 'yes' : 'no', what, ...figures]);
  return recall >= LEAST_RECALL && precision >= LEAST_PRECISION[what];
}

/** Gives the exit code. One application that cannot be judged does not stop the others. */
export async function judgeApplications(args: string[]): Promise<number> {
  const options = { applications: { type: 'boolean' }, misses: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  const [clones, tables] = positionals.slice(0, 2).map((folder) => resolve(process.env.INIT_CWD ?? '', folder));
  if (!clones || !tables) throw new UsageError('--applications needs a folder of clones and a folder of tables.');
  const names = positionals.slice(2);
  const chosen = listedApplications().filter(
    ({ folder, frameworks }) => names.length === 0 || [folder, ...frameworks].some((name) => names.includes(name)),
  );
  if (chosen.length === 0) throw new UsageError(`No application or framework is named ${names.join(' or ')}.`);

  const failures: string[] = [];
  printRow(HEADINGS);
  printRow(HEADINGS.map(() => '---'));
  for (const application of chosen) {
    try {
      for (const comparison of await compareApplication(application, { clones, tables })) {
        if (!report(application, comparison)) failures.push(`${application.folder} ${comparison.what}`);
        if (!values.misses) continue;
        for (const name of comparison.missed) console.log(`  missed ${name}`);
        for (const name of comparison.extra) console.log(`  extra  ${name}`);
      }
    } catch (error) {
      console.error(`${application.folder}: ${errorMessage(error)}`);
      failures.push(`${application.folder} (not measured)`);
    }
  }
  console.log(failures.length === 0 ? '\nNo target is missed.' : `\nMissed: ${failures.join('; ')}.`);
  return failures.length === 0 ? 0 : 1;
}
