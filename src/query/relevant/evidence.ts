/** Two passes: what the index, the cached terms and the history say of every file, then a close reading of the likeliest. */
import type { IndexedFile } from '../../model/repository.js';
import { callClues } from './calls.js';
import { type Signals, signalOf } from './clues.js';
import { type Definition, definitionClues, namedDefinitions } from './definitions.js';
import { fitOf } from './fit.js';
import { historyOf } from './history.js';
import { activitySignals, messageSignals } from './history-signals.js';
import { kindSignals } from './kinds.js';
import { localeClues } from './locale.js';
import type { Columns, Measurements, Model } from './model.js';
import { passageSignals } from './passages.js';
import { pathSignals } from './paths.js';
import { phraseClues, quotationClues } from './phrases.js';
import { findPointers } from './pointers.js';
import { type Reading, readClosely } from './reading.js';
import { roughTotal, shortlist } from './shortlist.js';
import { findSubject, type Subject } from './subject.js';
import { readTask } from './task.js';
import { tieSignals } from './ties.js';
import type { SearchContext } from './types.js';
import { MODEL } from './weights.js';
import { type Search, startSearch, wordSignals } from './words.js';

export interface Evidence {
  candidates: IndexedFile[];
  signals: Signals;
  measurements: Measurements;
  model: Model;
  subject: Subject;
  search: Search;
  readings: Reading[];
  definitions: Definition[];
  /** The lines that the task points at. */
  lines: Map<IndexedFile, number[]>;
}

function columnsOf(signals: Signals, files: readonly IndexedFile[]): Columns {
  return Object.fromEntries(Object.entries(signals).map(([name, { strength }]) => [name, files.map(strength)]));
}

export async function gatherEvidence(context: SearchContext, text: string): Promise<Evidence> {
  const { index, workspace, model = MODEL } = context;
  const files = [...index.files.values()];
  const task = readTask(text);
  const search = await startSearch(context, task);
  const subject = findSubject(index, task.text);
  const definitions = namedDefinitions(index, search);
  const pointers = findPointers(index, task.text);
  const direct: Signals = {
    ...(await wordSignals(context, search)),
    ...pathSignals(files, search),
    definitions: signalOf(definitionClues(definitions)),
    pointers: signalOf(pointers.clues),
    locale: signalOf(await localeClues(context, search)),
  };
  const match = roughTotal(files, direct);
  // History has favourites whatever the task, which are no answer to one that matches nothing.
  const isMatched = files.some((file) => match.strength(file) > 0);
  const history = historyOf(index, (isMatched && (await context.git?.recent())) || []);
  const past = { ...messageSignals(history, search), ...activitySignals(history) };
  const ownTotal = roughTotal(files, past, match);
  const ties = tieSignals(index, history, ownTotal);
  const { toRead, unread } = shortlist(files, roughTotal(files, ties, ownTotal), subject);

  const readings = toRead.map((file) => readClosely(search, file, workspace.read(file) ?? ''));
  const signals: Signals = {
    ...direct,
    ...past,
    ...ties,
    ...passageSignals(search, readings),
    phrases: signalOf(phraseClues(task.words, readings)),
    quotations: signalOf(quotationClues(task.text, readings)),
    calls: signalOf(callClues(index, definitions, readings)),
  };
  const candidates = [...toRead, ...unread];
  const clues = columnsOf(signals, candidates);
  const measurements: Measurements = {
    traits: columnsOf(kindSignals(index), candidates),
    clues,
    fit: fitOf(search, clues),
    commitCount: history.commits.length,
  };
  return { candidates, signals, measurements, model, subject, search, readings, definitions, lines: pointers.lines };
}
