/** The files that real fixes changed, each with what the task's words weigh in its repository. */
import { extractFacts } from '../../src/extract/facts.js';
import { listTree, readBlobs } from '../../src/git/objects.js';
import { type LineFeatures, lineFeaturesOf, type Wording } from '../../src/query/evidence/line-features.js';
import { sheetOf } from '../../src/query/evidence/sheet.js';
import { rarityOf } from '../../src/query/relevant/bm25.js';
import { readTask } from '../../src/query/relevant/task.js';
import { decodeText } from '../../src/scan/decode.js';
import { countTerms } from '../../src/terms/split.js';
import { roleOfPath } from '../relevant/patch.js';
import type { BenchTask } from '../relevant/tasks.js';

export interface Example {
  task: BenchTask;
  features: LineFeatures;
  /** For each edit site, the places of the lines that show it. */
  sites: number[][];
}

/** So many source files tell how rare a term is, and spare an index of each commit. */
const SAMPLED_FILES = 500;
const LARGEST_FILE = 300_000;

function rarityFinder(clone: string, commit: string): (term: string) => number {
  const sources = listTree(clone, commit).filter(({ path, kind }) => kind === 'file' && roleOfPath(path) === 'source');
  const step = Math.ceil(sources.length / SAMPLED_FILES);
  const sample = sources.filter((_, at) => at % step === 0).map(({ blob }) => blob);
  const holders = new Map<string, number>();
  for (const bytes of readBlobs(clone, sample)) {
    const text = bytes && bytes.length <= LARGEST_FILE ? decodeText(bytes) : '';
    for (const term of countTerms(text).keys()) holders.set(term, (holders.get(term) ?? 0) + 1);
  }
  return (term) => rarityOf(holders.get(term) ?? 0, sample.length);
}

function wordingOf(text: string, rarityOfTerm: (term: string) => number): Wording {
  const task = readTask(text);
  return {
    task,
    positions: new Map(task.terms.map(({ term }, position) => [term, position])),
    weights: task.terms.map(({ term, weight }) => weight * rarityOfTerm(term)),
    titleWeights: task.terms.map(({ term, titleWeight }) => titleWeight * rarityOfTerm(term)),
  };
}

/** `tasks` are those of one repository. */
export async function examplesOf(clone: string, tasks: readonly BenchTask[]): Promise<Example[]> {
  const rarityOfTerm = rarityFinder(clone, tasks[0]?.commit ?? 'HEAD');
  const changes = tasks.flatMap((task) => task.changed.map((path) => ({ task, path })));
  const blobs = [
    ...readBlobs(
      clone,
      changes.map(({ task, path }) => `${task.commit}:${path}`),
    ),
  ];
  const examples: Example[] = [];
  for (const [at, { task, path }] of changes.entries()) {
    const bytes = blobs[at];
    if (!bytes || bytes.length > LARGEST_FILE) continue;
    const text = decodeText(bytes);
    const sheet = sheetOf(path, text, (await extractFacts(path, text)).symbols);
    const sites = task.sites
      .filter((site) => site.path === path)
      .map(({ lines, texts }) =>
        lines.map((line) => line - 1).filter((at) => texts.includes(sheet.lines[at]?.trim() ?? '')),
      )
      .filter((lines) => lines.length > 0);
    if (sites.length > 0)
      examples.push({ task, sites, features: lineFeaturesOf(sheet, wordingOf(task.text, rarityOfTerm)) });
  }
  return examples;
}
