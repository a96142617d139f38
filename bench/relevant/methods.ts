import { isCode } from '../../src/graph/roles.js';
import { bm25 } from '../../src/query/relevant/bm25.js';
import { gatherEvidence } from '../../src/query/relevant/evidence.js';
import { rankFiles, type SearchContext } from '../../src/query/relevant/find.js';
import { weigh } from '../../src/query/relevant/signals.js';
import { matchFiles } from '../../src/query/relevant/words.js';
import { countTerms } from '../../src/terms/split.js';
import type { BenchTask } from './tasks.js';

export const BASELINE = 'plain BM25';
export const OPTIMO = 'optimo';

/** By method, how far down its list one must read to have seen every changed file. */
export type Depths = Map<string, number>;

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

export async function measure(context: SearchContext, { text, changed }: BenchTask): Promise<Depths> {
  const depthIn = (ranked: readonly { path: string }[]): number =>
    Math.max(...changed.map((wanted) => 1 + ranked.findIndex(({ path }) => path === wanted) || Infinity));
  const evidence = await gatherEvidence(context, text);
  const depths: Depths = new Map([
    [BASELINE, depthIn(await plainBm25(context, text))],
    [OPTIMO, depthIn(rankFiles(evidence))],
  ]);
  for (const signal of Object.keys(evidence.signals)) {
    const verdicts = weigh(evidence.candidates, { ...evidence.signals, [signal]: new Map() });
    depths.set(`  without ${signal}`, depthIn(verdicts.map(({ file }) => file)));
  }
  return depths;
}
