/** All that a reply to a task may show, before any budget applies. */
import { sumOf } from '../../base/collections.js';
import type { DataModel, Route } from '../../model/application.js';
import type { IndexedFile } from '../../model/repository.js';
import type { QueryContext } from '../context.js';
import { type Evidence, gatherEvidence } from '../relevant/evidence.js';
import { type RelevantFile, rankFiles } from '../relevant/find.js';
import { missingText } from './accounts.js';
import { type CallPath, callPathAskedBy } from './call-path.js';
import { addHandlers, addMessage, modelNamedBy, routesInto, testOf } from './companions.js';
import { keysOfCode, keysOfTask } from './keys.js';
import { addNeighbours, type Centre, centreOf } from './neighbours.js';
import { findOccurrences, type Occurrences } from './occurrences.js';
import { addDefinitions, addOtherPlaces, worthTelling } from './other-places.js';
import { addLoneLine, addRange, type Pages, pageOf, weighLines } from './pages.js';

export interface Material {
  /** Likeliest first. */
  ranked: IndexedFile[];
  pages: Pages;
  /** The symbols that the task likely turns on, in the order of their files. */
  centres: Centre[];
  names: Occurrences[];
  /** The task's names that nothing has, each with what to say of it. */
  missing: [name: string, text: string][];
  routes: Route[];
  /** The one to extend. */
  test?: IndexedFile;
  model?: DataModel;
  callPath?: CallPath;
  isWeak?: boolean;
}

const FILES_WEIGHED = 20;
/** No line of a less likely file would be chosen. */
const LEAST_SHARE_WEIGHED = 0.004;
const LEADING_FILES = 3;
const LEAST_WORTH_OF_A_CENTRE = 0.08;
/** Below 1, it gives the less likely files more room than their odds would: a reader must see a file to rule it out. */
const FLATTENING = 0.9;
/** When no file is likelier than this, the reply says that the match is weak. */
const WEAK_PROBABILITY = 0.2;
const WORTH_OF_A_POINTER = 0.3;
const WORTH_OF_A_HOP = 1;

function weighFiles(context: QueryContext, ranking: readonly RelevantFile[], { search }: Evidence): Pages {
  const pages: Pages = new Map();
  const odds = ({ probability }: RelevantFile): number => probability ** FLATTENING;
  const total = sumOf(ranking, odds);
  for (const each of ranking.filter((file) => odds(file) >= LEAST_SHARE_WEIGHED * total))
    weighLines(pageOf(pages, context, context.index.files.get(each.path) as IndexedFile), search, odds(each) / total);
  return pages;
}

function addPointedLines(context: QueryContext, pages: Pages, evidence: Evidence): void {
  const pointed = [...evidence.lines].slice(0, FILES_WEIGHED);
  for (const [file, lines] of pointed)
    for (const line of lines)
      addRange(pageOf(pages, context, file), line, line, WORTH_OF_A_POINTER / pointed.length / lines.length);
}

function addCallPath(context: QueryContext, pages: Pages, { hops }: CallPath): void {
  for (const { target, line = target.symbol.line } of hops)
    addLoneLine(pageOf(pages, context, context.index.files.get(target.path) as IndexedFile), line, WORTH_OF_A_HOP);
}

function centresOf(pages: Pages): Centre[] {
  return [...pages.values()]
    .slice(0, LEADING_FILES)
    .flatMap((page) => centreOf(page) ?? [])
    .filter(({ worth }, at) => at === 0 || worth >= LEAST_WORTH_OF_A_CENTRE);
}

/** `skipped` is how many of the likeliest files an earlier reply has dealt with. It has also dealt with the task's names. */
export async function gatherMaterial(context: QueryContext, text: string, skipped: number): Promise<Material> {
  const evidence = await gatherEvidence(context, text);
  const { search } = evidence;
  const ranking = rankFiles(evidence).slice(skipped);
  const ranked = ranking.map(({ path }) => context.index.files.get(path) as IndexedFile);
  const pages = weighFiles(context, ranking.slice(0, FILES_WEIGHED), evidence);
  if (skipped > 0) return { ranked, pages, centres: centresOf(pages), names: [], missing: [], routes: [] };

  addPointedLines(context, pages, evidence);
  const ofTask = keysOfTask(search.task);
  addDefinitions(context, pages, ofTask);
  const centres = centresOf(pages);
  const guessed = [...keysOfCode([...pages.values()], search, ofTask), ...addMessage(context, pages, search)];
  const keys = [...ofTask, ...guessed.sort((left, right) => right.worth - left.worth)];
  const told = worthTelling(await findOccurrences(context, keys));
  const names = told.filter(({ fileCount }) => fileCount > 0);
  await addNeighbours(context, pages, centres);
  addOtherPlaces(context, pages, names);
  const callPath = await callPathAskedBy(context, search.task.text);
  if (callPath) addCallPath(context, pages, callPath);
  const [first] = ranked;
  return {
    ranked,
    pages,
    centres,
    names,
    missing: told.flatMap(({ key, fileCount }) =>
      fileCount > 0 ? [] : [[key.name, missingText(context.index, key.name)]],
    ),
    routes: [...(await addHandlers(context, pages, search.task.text)), ...(await routesInto(context, centres))],
    test: first?.role === 'source' ? testOf(context, first, ranked, centres[0]) : undefined,
    model: await modelNamedBy(context, keys),
    callPath,
    isWeak: !callPath && ranking.every(({ probability }) => probability < WEAK_PROBABILITY),
  };
}
