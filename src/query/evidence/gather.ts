/** All that a reply to a task may show, before any budget applies. */
import type { IndexedFile } from '../../model/repository.js';
import type { QueryContext } from '../context.js';
import { gatherEvidence } from '../relevant/evidence.js';
import { type RelevantFile, rankFiles } from '../relevant/find.js';
import { findPointers } from '../relevant/pointers.js';
import { type CallPath, callPathAskedBy } from './call-path.js';
import { keysOfCode, keysOfTask } from './keys.js';
import { addNeighbours, type Centre, centreOf } from './neighbours.js';
import { findOccurrences, type Occurrences } from './occurrences.js';
import { addOtherPlaces, worthTelling } from './other-places.js';
import { addLoneLine, addRange, type Pages, pageOf, weighLines } from './pages.js';

export interface Material {
  /** Likeliest first. */
  ranked: IndexedFile[];
  pages: Pages;
  /** Of the leading files, in their order. */
  centres: Centre[];
  names: Occurrences[];
  callPath?: CallPath;
  isWeak: boolean;
}

const FILES_WEIGHED = 20;
const LEADING_FILES = 3;
/** Below 1, it gives the less likely files more room than their odds would: a reader must see a file to rule it out. */
const FLATTENING = 0.8;
const WORTH_OF_A_POINTER = 0.3;
const WORTH_OF_A_HOP = 1;

function sharesOf(ranked: readonly RelevantFile[]): number[] {
  const odds = ranked.map(({ score }) => (score ** 2.9) ** FLATTENING);
  const total = odds.reduce((sum, each) => sum + each, 0);
  return odds.map((each) => each / total);
}

function addPointedLines(context: QueryContext, pages: Pages, task: string): void {
  const pointed = [...findPointers(context.index, task).lines].slice(0, FILES_WEIGHED);
  for (const [file, lines] of pointed)
    for (const line of lines)
      addRange(pageOf(pages, context, file), line, line, WORTH_OF_A_POINTER / pointed.length / lines.length);
}

function addCallPath(context: QueryContext, pages: Pages, { hops }: CallPath): void {
  for (const { target, line = target.symbol.line } of hops)
    addLoneLine(pageOf(pages, context, context.index.files.get(target.path) as IndexedFile), line, WORTH_OF_A_HOP);
}

/** `skipped` is how many of the likeliest files an earlier reply has dealt with. */
export async function gatherMaterial(context: QueryContext, task: string, skipped: number): Promise<Material> {
  const { files } = context.index;
  const evidence = await gatherEvidence(context, task);
  const { search } = evidence;
  const ranking = rankFiles(evidence).slice(skipped);
  const ranked = ranking.map(({ path }) => files.get(path) as IndexedFile);
  const pages: Pages = new Map();
  const shares = sharesOf(ranking.slice(0, FILES_WEIGHED));
  for (const [at, share] of shares.entries())
    weighLines(pageOf(pages, context, ranked[at] as IndexedFile), search, share);
  if (skipped > 0) return { ranked, pages, centres: centresOf(pages), names: [], isWeak: false };

  addPointedLines(context, pages, search.task.text);
  const centres = centresOf(pages);
  const ofTask = keysOfTask(search.task);
  const keys = [...ofTask, ...keysOfCode([...pages.values()], search, ofTask)];
  const names = worthTelling(await findOccurrences(context, keys));
  await addNeighbours(context, pages, centres);
  addOtherPlaces(context, pages, names);
  const callPath = await callPathAskedBy(context, search.task.text);
  if (callPath) addCallPath(context, pages, callPath);
  return { ranked, pages, centres, names, callPath, isWeak: false };
}

function centresOf(pages: Pages): Centre[] {
  return [...pages.values()].slice(0, LEADING_FILES).flatMap((page) => centreOf(page) ?? []);
}
