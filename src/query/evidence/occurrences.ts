/** Every line of the repository that has a name, as grep would find it, in any style of writing. */
import { sumOf } from '../../base/collections.js';
import { escapeRegExp } from '../../base/text.js';
import type { IndexedFile } from '../../model/repository.js';
import { lineFinder } from '../../syntax/words.js';
import { termsOf } from '../../terms/split.js';
import type { QueryContext } from '../context.js';
import { matchFiles } from '../relevant/words.js';
import { isCompound, type Key, wordsOfName } from './keys.js';

export interface Occurrences {
  key: Key;
  /** Absent for a name that stands in too many files to read. */
  lines?: Map<IndexedFile, number[]>;
  fileCount: number;
}

/** To search for one name. */
const MOST_BYTES_READ = 4e6;
const INSIDE_A_WORD = /[A-Za-z][a-z]|[A-Z]{2}/;

/** `max_size` also finds `maxSize`, `MAX_SIZE`, `max-size` and `getMaxSizeOf`. A plain word finds itself alone. */
function linesWith(name: string, text: string): number[] {
  const pattern = isCompound(name)
    ? new RegExp(wordsOfName(name).map(escapeRegExp).join('[_-]*'), 'gi')
    : new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`, 'g');
  const isBoundary = (at: number): boolean => !INSIDE_A_WORD.test(text.slice(Math.max(0, at - 1), at + 1));
  const offsets = [...text.matchAll(pattern)]
    .filter(({ index, 0: found }) => isBoundary(index) && isBoundary(index + found.length))
    .map(({ index }) => index);
  return offsets.length > 0 ? [...new Set(offsets.map(lineFinder(text)))] : [];
}

/** The files that have the whole name or all its parts; or, if those are too many, only the former. */
function filesToRead(name: string, holders: ReadonlyMap<string, Set<IndexedFile>>): IndexedFile[] {
  const [whole = new Set<IndexedFile>(), ...parts] = termsOf(name)
    .map((term) => holders.get(term) as Set<IndexedFile>)
    .reverse();
  const withParts = [...(parts[0] ?? [])].filter((file) => parts.every((files) => files.has(file)));
  const all = [...new Set([...whole, ...withParts])];
  return sumOf(all, ({ size }) => size) <= MOST_BYTES_READ ? all : [...whole];
}

export async function findOccurrences(context: QueryContext, given: readonly Key[]): Promise<Occurrences[]> {
  const keys = given.filter(({ name }) => termsOf(name).length > 0);
  const terms = [...new Set(keys.flatMap(({ name }) => termsOf(name)))];
  const holders = new Map(terms.map((term) => [term, new Set<IndexedFile>()]));
  for (const [file, hits] of terms.length > 0 ? (await matchFiles(context, terms)).hits : [])
    for (let at = 0; at < hits.length; at += 2) holders.get(terms[hits[at] as number] as string)?.add(file);
  const texts = new Map<IndexedFile, string>();
  return keys.map((key) => {
    const files = filesToRead(key.name, holders);
    if (sumOf(files, ({ size }) => size) > MOST_BYTES_READ) return { key, fileCount: files.length };
    const lines = new Map<IndexedFile, number[]>();
    for (const file of files) {
      if (!texts.has(file)) texts.set(file, context.workspace.read(file) ?? '');
      const found = linesWith(key.name, texts.get(file) as string);
      if (found.length > 0) lines.set(file, found);
    }
    return { key, lines, fileCount: lines.size };
  });
}
