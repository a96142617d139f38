/** Finds the file or folder that a user's text names. */
import { memoizeWeakly } from '../base/collections.js';
import { OptimoError, UsageError } from '../base/errors.js';
import { folderOf, foldersHolding, isInside, nameOf, withoutExtension } from '../base/paths.js';
import { formatCount, nearestWords, truncate, unescapeControls } from '../base/text.js';
import { isIndexFile } from '../map/names.js';
import type { Index, IndexedFile } from '../model/repository.js';
import type { QueryContext } from './context.js';

export interface Place {
  path: string;
  /** Absent for a folder. */
  file?: IndexedFile;
}

const MOST_CANDIDATES = 20;

export function quoted(text: string): string {
  return `'${truncate(text, 200)}'`;
}

export function ambiguity(text: string, noun: string, candidates: readonly string[]): UsageError {
  const more = candidates.length - MOST_CANDIDATES;
  const list = candidates.slice(0, MOST_CANDIDATES).join(', ') + (more > 0 ? ` and ${formatCount(more)} more` : '');
  return new UsageError(`${quoted(text)} names ${formatCount(candidates.length)} ${noun}. Choose one:\n${list}`);
}

const foldersOf = memoizeWeakly((index: Index): Set<string> => foldersHolding(index.files.keys()));

export function filesIn(index: Index, { path, file }: Place): IndexedFile[] {
  return file ? [file] : [...index.files.values()].filter((each) => isInside(each.path, path));
}

function refuseSkipped(index: Index, paths: readonly string[]): void {
  const skipped = index.skipped.find((each) =>
    paths.some((path) => (each.path.endsWith('/') ? `${path}/`.startsWith(each.path) : path === each.path)),
  );
  if (!skipped) return;
  throw new UsageError(
    `${skipped.path} is left out of the index (${skipped.reason}), so no query reads it. \`optimo stats --list skipped\` lists all such paths.`,
  );
}

/** The map names a file by the end of its path, often without the extension. `./` anchors such a name at the root. */
function placesEndingIn(index: Index, text: string): Place[] {
  const ending = text.replace(/^\.\//, '').replace(/\/$/, '');
  const ends = (path: string): boolean => path === ending || (!text.startsWith('./') && path.endsWith(`/${ending}`));
  const candidates = text.endsWith('/') ? [] : [...index.files.values()];
  const files = candidates.filter(({ path }) => ends(path) || ends(withoutExtension(path)));
  if (files.length > 0) return files.map((file) => ({ path: file.path, file }));
  return [...foldersOf(index)].filter(ends).map((path) => ({ path }));
}

/** One place for an exact path, any number for a short name. Throws for what lies outside the root or was left out. */
export function placesNamed({ index, pathsMeant }: QueryContext, written: string): Place[] {
  if (written === '') return [{ path: '' }];
  const text = index.files.has(written)
    ? written
    : unescapeControls(written)
        .replace(/^"(.*)"$/, '$1')
        .replaceAll('\\', '/');
  // A shell on macOS completes a name in its decomposed form.
  const paths = pathsMeant(text).flatMap((path) => [path, path.normalize()]);
  if (paths.length === 0) throw new UsageError(`${quoted(text)} is outside the project. Give a path inside its root.`);
  for (const path of paths) {
    const file = index.files.get(path);
    if (file || foldersOf(index).has(path)) return [{ path, file }];
  }
  refuseSkipped(index, paths);
  return placesEndingIn(index, text);
}

export function onlyPlace(index: Index, text: string, places: readonly Place[]): Place {
  const [place] = places;
  if (place && places.length === 1) return place;
  if (place)
    throw ambiguity(
      text,
      place.file ? 'files' : 'folders',
      places.map(({ path }) => path),
    );
  const paths = [...index.files.keys(), ...foldersOf(index)].filter((path) => path !== '');
  const [name] = nearestWords(nameOf(text.replace(/\/$/, '')), paths.map(nameOf));
  const near = nearestWords(text, paths);
  if (near.length === 0) near.push(...paths.filter((path) => nameOf(path) === name).slice(0, 3));
  const fix = near.length > 0 ? `Did you mean ${near.join(' or ')}?` : 'The search query finds files by name.';
  throw new OptimoError(`There is no file or folder ${quoted(text)} in the index. ${fix}`);
}

export function placeNamed(context: QueryContext, text: string): Place {
  return onlyPlace(context.index, text, placesNamed(context, text));
}

/** The files at or under a path. */
export function filesAt(context: QueryContext, text: string): IndexedFile[] {
  return filesIn(context.index, placeNamed(context, text));
}

/** Where one end of an import is meant, a name reads as in the map: `db/` is an index file, and `db` may be `db.py`. */
export function moduleNamed(context: QueryContext, text: string): Place {
  const { index } = context;
  const place = placeNamed(context, text);
  if (place.file || place.path === '') return place;
  const [file, ...others] = text.endsWith('/')
    ? filesIn(index, place).filter((each) => folderOf(each.path) === place.path && isIndexFile(each))
    : placesEndingIn(index, text).map((each) => each.file);
  return file && others.length === 0 ? { path: file.path, file } : place;
}

export function fileNamed(context: QueryContext, text: string): IndexedFile {
  const { path, file } = moduleNamed(context, text);
  if (!file) throw new UsageError(`${path || '.'} is a folder. Name one file.`);
  return file;
}
