/** How one task fares. */
import { isCode } from '../../src/graph/roles.js';
import { ask, checkQuestion } from '../../src/query/ask.js';
import type { QueryContext } from '../../src/query/context.js';
import { bm25 } from '../../src/query/relevant/bm25.js';
import { findRelevant, type SearchContext } from '../../src/query/relevant/find.js';
import { inputsOf, type Model, totalsOf, weightsFor } from '../../src/query/relevant/model.js';
import { matchFiles } from '../../src/query/relevant/words.js';
import { countTerms } from '../../src/terms/split.js';
import type { EditSite } from './patch.js';
import type { Sample } from './samples.js';
import type { BenchTask } from './tasks.js';

export const OPTIMO = 'optimo';
export const BASELINE = 'plain BM25';
const TREE_ONLY = 'without history';
const REPLY_BUDGET = 4000;

export interface Outcome {
  task: Sample['task'];
  /** By method, how far down its list one must read to have seen every changed file. */
  depths: Record<string, number>;
  /** Nothing where no site has a line that could be recognised. */
  shareShown?: number;
}

function depthIn(ranked: readonly { path: string }[], changed: readonly string[]): number {
  return Math.max(...changed.map((wanted) => 1 + ranked.findIndex(({ path }) => path === wanted) || Infinity));
}

/** Whole files of code, without tests, with the textbook constants and optimo's own terms. */
async function plainBm25(context: SearchContext, text: string): Promise<{ path: string }[]> {
  const counts = countTerms(text);
  const { hits, rarities, typicalSize } = await matchFiles(context, [...counts.keys()]);
  const weights = [...counts.values()].map((count, position) => count * (rarities[position] ?? 0));
  const field = { typicalLength: typicalSize, saturation: 1.2 };
  return [...hits]
    .filter(([{ role }]) => isCode(role) && role !== 'test')
    .map(([{ path, size }, found]) => ({ path, score: bm25(found, size, weights, field) }))
    .sort((left, right) => right.score - left.score);
}

async function replyTo(context: QueryContext, task: string): Promise<string> {
  return (await ask(context, checkQuestion('context', [task], { budget: REPLY_BUDGET }))).text ?? '';
}

export function shareShown(reply: string, sites: readonly EditSite[]): number | undefined {
  const showable = sites.filter(({ texts }) => texts.length > 0);
  const shown = showable.filter(
    ({ path, texts }) => reply.includes(path) && texts.some((text) => reply.includes(text)),
  );
  return showable.length > 0 ? shown.length / showable.length : undefined;
}

export async function measure(context: QueryContext & SearchContext, task: BenchTask): Promise<Outcome> {
  const { text, changed, sites } = task;
  const depths = {
    [OPTIMO]: depthIn(await findRelevant(context, text), changed),
    [TREE_ONLY]: depthIn(await findRelevant({ ...context, git: undefined }, text), changed),
    [BASELINE]: depthIn(await plainBm25(context, text), changed),
  };
  return { task, depths, shareShown: shareShown(await replyTo(context, text), sites) };
}

/** The ranking alone, from what training has stored. */
export function measureSample({ task, paths, measurements }: Sample, model: Model): Outcome {
  const totals = totalsOf(inputsOf(measurements), weightsFor(model, measurements));
  const ranked = paths
    .map((path, at) => ({ path, total: totals[at] ?? 0 }))
    .sort((left, right) => right.total - left.total);
  return { task, depths: { [OPTIMO]: depthIn(ranked, task.changed) } };
}
