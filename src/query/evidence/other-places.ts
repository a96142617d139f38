/** Gives worth to the other lines that have the names on which a task turns. */
import type { IndexedFile } from '../../model/repository.js';
import { filesDeclaring, targetsNamedIn } from '../../semantic/name-index.js';
import type { QueryContext } from '../context.js';
import type { Key } from './keys.js';
import type { Occurrences } from './occurrences.js';
import { addLoneLine, addRange, type Page, type Pages, pageOf } from './pages.js';

/** A name that more of the product's own files have is only counted. */
const MOST_FILES_LISTED = 14;
const MOST_LINES_A_FILE = 12;
const MOST_KEYS_OF_CODE = 3;
const LEAST_WORTH_OF_A_KEY = 0.05;
const MOST_WORTH_OF_A_KEY = 0.5;
/** For a file that only a guessed name leads to. */
const SHARE_OF_A_STRANGER = 0.5;
const MOST_MISSING = 3;
const MOST_DEFINITIONS = 4;
const IMPORT_OR_COMMENT = /^\s*(?:import\b|from \S+ import|use [\w\\:]+|using [\w.]+;|\w+,$|\/\/|\/?\*|# )/;

/** Whether a person would edit the file for a task. The others follow from those, or are tests. */
export function isEditable({ role, purpose }: IndexedFile): boolean {
  const isDerived = purpose === 'locale' || purpose === 'migration' || purpose === 'generated';
  return !isDerived && (role === 'source' || role === 'config' || role === 'asset');
}

export function editableLines({ lines = new Map() }: Occurrences): [IndexedFile, number[]][] {
  return [...lines].filter(([file]) => isEditable(file));
}

export function isListable(occurrences: Occurrences): boolean {
  return occurrences.lines !== undefined && editableLines(occurrences).length <= MOST_FILES_LISTED;
}

/** All the task's own names, and the few of the code that lead to another file. */
export function worthTelling(found: readonly Occurrences[]): Occurrences[] {
  const ofTask = found.filter(({ key }) => key.isInTask);
  const missing = ofTask.filter(({ fileCount }) => fileCount === 0).slice(0, MOST_MISSING);
  const leadsOn = (each: Occurrences): boolean => editableLines(each).length > 1;
  const ofCode = found.filter(
    (each) => !each.key.isInTask && each.key.worth >= LEAST_WORTH_OF_A_KEY && isListable(each) && leadsOn(each),
  );
  return [...ofTask.filter(({ fileCount }) => fileCount > 0), ...ofCode.slice(0, MOST_KEYS_OF_CODE), ...missing];
}

/** Likeliest first. Imports and comments say least, and stand only where the file has nothing else. */
function tellingLines({ lines: texts, worth }: Page, lines: readonly number[]): number[] {
  const used = lines.filter((line) => !IMPORT_OR_COMMENT.test(texts[line - 1] ?? ''));
  return (used.length > 0 ? used : lines.slice(0, 1))
    .sort((left, right) => (worth[right - 1] ?? 0) - (worth[left - 1] ?? 0))
    .slice(0, MOST_LINES_A_FILE);
}

/** A reader who names a symbol wants to see it. */
export function addDefinitions(context: QueryContext, pages: Pages, keys: readonly Key[]): void {
  for (const { name, worth } of keys) {
    const files = filesDeclaring(context.index, name).filter(({ role }) => role === 'source');
    for (const file of files.length <= MOST_DEFINITIONS ? files : [])
      for (const { symbol } of targetsNamedIn(file, name).slice(0, 1))
        addRange(pageOf(pages, context, file), symbol.line, symbol.endLine, worth / files.length);
  }
}

/** The first line of each file counts most: it tells the reader that the file is involved. */
export function addOtherPlaces(context: QueryContext, pages: Pages, found: readonly Occurrences[]): void {
  const likely = new Set(pages.keys());
  for (const occurrences of found.filter(isListable)) {
    const files = editableLines(occurrences);
    const worth = Math.min(MOST_WORTH_OF_A_KEY, occurrences.key.worth) / (1 + files.length);
    for (const [file, lines] of files) {
      const share = occurrences.key.isInTask || likely.has(file) ? 1 : SHARE_OF_A_STRANGER;
      const page = pageOf(pages, context, file);
      for (const [place, line] of tellingLines(page, lines).entries())
        addLoneLine(page, line, (worth * share) / (1 + place));
    }
  }
}
