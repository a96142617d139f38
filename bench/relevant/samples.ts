/** What training learns from: each task's candidates, as the product measures them. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { QueryContext } from '../../src/query/context.js';
import { gatherEvidence } from '../../src/query/relevant/evidence.js';
import type { Measurements } from '../../src/query/relevant/model.js';
import type { BenchTask } from './tasks.js';
import { walkTasks } from './walk.js';

export interface Sample {
  task: Omit<BenchTask, 'sites'>;
  /** People also type a few words only. Another project's task shows what no match looks like. */
  wording: 'whole' | 'title' | 'foreign';
  paths: string[];
  measurements: Measurements;
}

const TITLE_EVERY = 4;
const FOREIGN_EVERY = 14;
/** Large and prime, so that the foreign tasks come from all over. */
const STRIDE = 7919;

function rounded(_key: string, value: unknown): unknown {
  return typeof value === 'number' ? Math.round(1000 * value) / 1000 : value;
}

async function samplesOf(context: QueryContext, benchTask: BenchTask, all: readonly BenchTask[]): Promise<Sample[]> {
  const { sites: _sites, ...task } = benchTask;
  const at = all.indexOf(benchTask);
  const title = task.text.split('\n', 1)[0] ?? '';
  const foreign = all[(at * STRIDE) % all.length] ?? task;
  const tasks = new Map<Sample['wording'], Sample['task']>([['whole', task]]);
  if (at % TITLE_EVERY === 0 && title !== task.text) tasks.set('title', { ...task, text: title });
  if (at % FOREIGN_EVERY === 0 && foreign.repository !== task.repository)
    tasks.set('foreign', { ...task, text: foreign.text, changed: [] });
  const samples: Sample[] = [];
  for (const [wording, worded] of tasks) {
    const { candidates, measurements } = await gatherEvidence(context, worded.text);
    samples.push({ task: worded, wording, paths: candidates.map(({ path }) => path), measurements });
  }
  return samples;
}

/** One repository's samples. They are kept in `samples/` of the folder, so delete that after a change to any signal. */
export async function collectSamples(folder: string, repository: string, all: readonly BenchTask[]): Promise<Sample[]> {
  const path = join(folder, 'samples', `${repository}.json`);
  if (!existsSync(path)) {
    const own = all.filter((task) => task.repository === repository);
    const samples = await walkTasks(folder, own, (context, task) => samplesOf(context, task, all));
    mkdirSync(join(folder, 'samples'), { recursive: true });
    writeFileSync(path, JSON.stringify(samples.flat(), rounded));
  }
  return JSON.parse(readFileSync(path, 'utf8'));
}
