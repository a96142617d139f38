/** What a reply says of each name: that all its lines are shown, or where the rest are. */
import { groupBy, sumOf, tally } from '../../base/collections.js';
import { childOf, folderOf, nameOf } from '../../base/paths.js';
import { nearestWords, plural } from '../../base/text.js';
import type { Index, IndexedFile } from '../../model/repository.js';
import { symbolsIn } from '../symbols.js';
import type { Occurrences } from './occurrences.js';
import { editableLines, isEditable, isListable } from './other-places.js';

/** The lines of a file that the reply shows, from 0. */
export type ShownLines = (file: IndexedFile) => ReadonlySet<number> | undefined;

const MOST_LINE_NUMBERS = 4;
const MOST_OTHERS_NAMED = 2;
const MOST_UNSEEN_NAMED = 4;

/** Each folder once, in the form that a shell expands: `src/{a.ts,b.ts}`. */
export function pathList(paths: readonly string[]): string {
  return [...groupBy(paths, folderOf)]
    .map(([folder, own]) => (own.length > 1 ? childOf(folder, `{${own.map(nameOf).join(',')}}`) : own[0]))
    .join(' ');
}

export function missingText(index: Index, name: string): string {
  const near = nearestWords(name, new Set(symbolsIn(index.files.values()).map(({ symbol }) => symbol.name)));
  const hasGenerated = index.skipped.some(({ reason }) => reason === 'generated');
  return `not in the repository${hasGenerated ? ', unless in a generated file' : ''}${near.length > 0 ? `; near: ${near.join(' ')}` : ''}`;
}

/** Tests, documents and the like are named if they are few, and are otherwise counted. */
function othersText({ lines = new Map() }: Occurrences, shownIn: ShownLines): string[] {
  const others = [...lines.keys()].filter((file) => !isEditable(file) && !shownIn(file));
  if (others.length === 0) return [];
  if (others.length <= MOST_OTHERS_NAMED) return [pathList(others.map(({ path }) => path))];
  return tally(others.map(({ role, purpose }) => purpose ?? role)).map(([sort, count]) =>
    plural(count, `${sort} file`),
  );
}

/** For a name that the reader did not ask for, only which files have it, and only if that is soon said. */
function briefAccount(files: readonly IndexedFile[], shownIn: ShownLines): string | undefined {
  const unseen = files.filter((file) => !shownIn(file)).map(({ path }) => path);
  if (files.length < 2 || unseen.length > MOST_UNSEEN_NAMED) return undefined;
  return `in ${plural(files.length, 'source file')}, all shown${unseen.length > 0 ? ` but ${pathList(unseen)}` : ''}`;
}

export function accountOf(occurrences: Occurrences, shownIn: ShownLines): string | undefined {
  if (!isListable(occurrences)) return `in ${plural(occurrences.fileCount, 'file')}, too many to show`;
  const files = editableLines(occurrences);
  if (!occurrences.key.isInTask)
    return briefAccount(
      files.map(([file]) => file),
      shownIn,
    );
  const unseen = files.filter(([file]) => !shownIn(file)).map(([{ path }]) => path);
  // A file that the reply shows needs no folder.
  const partlySeen = files.flatMap(([file, lines]) => {
    const rest = lines.filter((line) => shownIn(file)?.has(line - 1) === false);
    const numbers = rest.slice(0, MOST_LINE_NUMBERS).join(',') + (rest.length > MOST_LINE_NUMBERS ? '…' : '');
    return rest.length > 0 ? `${nameOf(file.path)}:${numbers}` : [];
  });
  const unshown = [...partlySeen, ...(unseen.length > 0 ? [pathList(unseen)] : [])].join(' ');
  const count = plural(
    sumOf(files, ([, lines]) => lines.length),
    'line',
  );
  const others = othersText(occurrences, shownIn).join(', ');
  if (files.length === 0) return others ? `only in ${others}` : 'only in the tests or documents shown';
  return `${count}, all shown${unshown && ` but ${unshown}`}${others && `; also in ${others}`}`;
}
