/** The other lines that have a task's names, and the account that a reply gives of them. */
import { sumOf } from '../../base/collections.js';
import { formatCount, nearestWords, plural } from '../../base/text.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import type { QueryContext } from '../context.js';
import { symbolsIn } from '../symbols.js';
import type { Occurrences } from './occurrences.js';
import { addLoneLine, type Pages, pageOf } from './pages.js';

/** A name with more lines in the product's own files is only counted. */
const MOST_LINES_LISTED = 40;
const MOST_KEYS_OF_CODE = 3;
const LEAST_WORTH_OF_A_KEY = 0.015;
const MOST_MISSING = 3;
const MOST_FILES_NAMED = 6;
const MOST_LINE_NUMBERS = 3;
const IMPORT = /^\s*(?:import\b|from \S+ import|use [\w\\:]+|using [\w.]+;|\w+,$)/;

/** How much a line counts beside one of the source. The rest are named or counted, and not shown. */
function shareOf({ role }: IndexedFile): number {
  if (role === 'source' || role === 'config' || role === 'asset') return 1;
  return role === 'document' ? 0.3 : 0;
}

function listedLines({ lines }: Occurrences): number {
  return sumOf(lines ?? [], ([file, found]) => (shareOf(file) > 0 ? found.length : 0));
}

function isListable(occurrences: Occurrences): boolean {
  return occurrences.lines !== undefined && listedLines(occurrences) <= MOST_LINES_LISTED;
}

/** All the task's own names, and the few of the code that lead somewhere. */
export function worthTelling(found: readonly Occurrences[]): Occurrences[] {
  const ofTask = found.filter(({ key }) => key.isInTask);
  const missing = ofTask.filter(({ fileCount }) => fileCount === 0).slice(0, MOST_MISSING);
  const ofCode = found.filter(
    (each) => !each.key.isInTask && each.key.worth >= LEAST_WORTH_OF_A_KEY && isListable(each) && listedLines(each) > 1,
  );
  return [...ofTask.filter(({ fileCount }) => fileCount > 0), ...ofCode.slice(0, MOST_KEYS_OF_CODE), ...missing];
}

export function addOtherPlaces(context: QueryContext, pages: Pages, found: readonly Occurrences[]): void {
  for (const occurrences of found.filter(isListable)) {
    const worth = occurrences.key.worth / listedLines(occurrences);
    for (const [file, lines] of occurrences.lines ?? []) {
      if (shareOf(file) === 0) continue;
      const page = pageOf(pages, context, file);
      const used = lines.filter((line) => !IMPORT.test(page.lines[line - 1] ?? ''));
      for (const line of used.length > 0 ? used : lines.slice(0, 1)) addLoneLine(page, line, worth * shareOf(file));
    }
  }
}

export function nearNamesOf(index: Index, name: string): string[] {
  const names = new Set(symbolsIn(index.files.values()).map(({ symbol }) => symbol.name));
  return nearestWords(name, names);
}

function placeText([{ path }, lines]: [IndexedFile, number[]]): string {
  return `${path}:${lines.slice(0, MOST_LINE_NUMBERS).join(',')}${lines.length > MOST_LINE_NUMBERS ? '…' : ''}`;
}

/** Says that all of a name's lines are shown, or where the rest are. */
export function accountOf(occurrences: Occurrences, isShown: (file: IndexedFile, line: number) => boolean): string {
  const { lines, fileCount } = occurrences;
  if (!lines) return `in about ${plural(fileCount, 'file')}`;
  const total = plural(
    sumOf(lines.values(), (found) => found.length),
    'line',
  );
  if (!isListable(occurrences)) return `${total} in ${plural(fileCount, 'file')}`;
  const rest = [...lines]
    .map(([file, found]): [IndexedFile, number[]] => [file, found.filter((line) => !isShown(file, line))])
    .filter(([, found]) => found.length > 0)
    .sort(([left], [right]) => shareOf(right) - shareOf(left));
  if (rest.length === 0) return `${total}, all shown`;
  const unnamed = rest.slice(MOST_FILES_NAMED);
  const sort = unnamed.every(([{ role }]) => role === 'test') ? 'test file' : 'file';
  const more = unnamed.length > 0 ? ` and ${formatCount(unnamed.length)} more ${sort}s` : '';
  return `${total}, all shown but ${rest.slice(0, MOST_FILES_NAMED).map(placeText).join(' ')}${more}`;
}
