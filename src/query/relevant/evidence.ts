/** Two passes: what the index and the cached terms say of every file, then a close reading of the likeliest. */
import type { IndexedFile } from '../../model/repository.js';
import { bestFew, type Clues } from './clues.js';
import { type Definition, definitionClues, namedDefinitions } from './definitions.js';
import { phraseClues } from './phrases.js';
import { findPointers } from './pointers.js';
import { type Reading, readClosely } from './reading.js';
import { type Signals, weigh } from './signals.js';
import { callClues, importClues } from './spread.js';
import { findSubject, type Subject } from './subject.js';
import { readTask } from './task.js';
import type { SearchContext } from './types.js';
import { contentClues, pathClues, type Search, startSearch } from './words.js';

export interface Evidence {
  candidates: IndexedFile[];
  signals: Signals;
  subject: Subject;
  search: Search;
  readings: Reading[];
  definitions: Definition[];
  /** The lines that the task points at. */
  lines: Map<IndexedFile, number[]>;
}

const MAX_FILES = 200;
const FILES_READ = 60;

function symbolClues(readings: readonly Reading[], field: 'name' | 'title'): Clues {
  return new Map(
    readings.map(({ file, symbols }) => [file, { strength: bestFew(symbols.map((each) => each[field])) }]),
  );
}

function shortlist(files: readonly IndexedFile[], signals: Signals, subject: Subject): IndexedFile[] {
  const verdicts = weigh(files, signals);
  const named = verdicts.filter(({ file }) => subject.has(file));
  const others = verdicts.filter(({ file, total }) => total > 0 && !subject.has(file));
  return [...named, ...others].slice(0, MAX_FILES).map(({ file }) => file);
}

export async function gatherEvidence(context: SearchContext, text: string): Promise<Evidence> {
  const { index, workspace } = context;
  const task = readTask(text);
  const search = await startSearch(context, task);
  const subject = findSubject(index, task.text);
  const definitions = namedDefinitions(index, search);
  const pointers = findPointers(index, task.text);
  const firstPass: Signals = {
    words: contentClues(search, search.weights),
    title: contentClues(search, search.titleWeights),
    path: pathClues(search),
    definitions: definitionClues(definitions),
    pointers: pointers.clues,
  };
  const matching = shortlist([...index.files.values()], firstPass, subject);
  const imports = importClues(index, matching);
  const candidates = shortlist([...new Set([...matching, ...imports.keys()])], { ...firstPass, imports }, subject);

  const readings = candidates.slice(0, FILES_READ).map((file) => readClosely(search, file, workspace.read(file) ?? ''));
  const signals: Signals = {
    ...firstPass,
    symbolNames: symbolClues(readings, 'name'),
    symbolBodies: symbolClues(readings, 'title'),
    phrases: phraseClues(task.words, readings),
    calls: callClues(index, definitions, readings),
  };
  return { candidates, signals, subject, search, readings, definitions, lines: pointers.lines };
}
