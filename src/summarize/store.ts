/** `.optimo/summaries.json`. It is committed, so it is a promise to later versions and as untrusted as any other file. */
import { lstatSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../base/collections.js';
import { errorCode, errorMessage, OptimoError } from '../base/errors.js';
import { readRegularFile } from '../base/regular-file.js';
import { truncate } from '../base/text.js';
import { redactSecrets } from '../secrets/secrets.js';

const FOLDER = '.optimo';
export const SUMMARIES_PATH = `${FOLDER}/summaries.json`;
export const LONGEST_SUMMARY = 160;
const VERSION = 1;
const LARGEST_STORE = 64 * 1024 * 1024;

export interface StoredSummary {
  /** An area's ends in `/`, and the project's is `./`. */
  path: string;
  /** A qualified name. Absent for the file's own summary. */
  symbol?: string;
  /** The summary is shown for as long as this hash of the declared names holds. */
  outline: string;
  /** The summary is asked for again once this hash of the text no longer holds. */
  content: string;
  summary: string;
}

/** By `keyOf`. */
export type Summaries = Map<string, StoredSummary>;

export function keyOf({ path, symbol = '' }: { path: string; symbol?: string }): string {
  return `${path}\0${symbol}`;
}

/** One bounded line. Secrets go before the cut, which could leave half of one. */
export function safeSummary(text: string): string {
  const line = text.slice(0, 8 * LONGEST_SUMMARY).replace(/[\s\p{Cc}]+/gu, ' ');
  return truncate(redactSecrets(line.replace(/[\p{Cf}\p{Cs}]/gu, '')).trim(), LONGEST_SUMMARY);
}

function unusable(cause: string, fix: string): OptimoError {
  return new OptimoError(`${SUMMARIES_PATH} ${cause}, so it is neither used nor changed. ${fix}.`);
}

function isStoredSummary(entry: Partial<Record<keyof StoredSummary, unknown>> | null): entry is StoredSummary {
  const { path, symbol = '', outline, content, summary } = entry ?? {};
  return [path, symbol, outline, content, summary].every((field) => typeof field === 'string');
}

function parseEntries(text: string): StoredSummary[] {
  const damaged = (): OptimoError => unusable('is damaged', 'Restore it from git, or delete it to start again');
  let stored: { version?: unknown; summaries?: unknown } | null;
  try {
    stored = JSON.parse(text);
  } catch {
    throw /^<{7}/m.test(text) ? unusable('has a merge conflict', 'Resolve it; either side will do') : damaged();
  }
  const { version, summaries } = stored ?? {};
  if (typeof version === 'number' && version > VERSION) throw unusable('is from a newer optimo', 'Upgrade optimo');
  if (version !== VERSION || !Array.isArray(summaries) || !summaries.every(isStoredSummary)) throw damaged();
  return summaries;
}

function statOf(location: string): Stats | undefined {
  try {
    return lstatSync(location, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function hasSummaries(root: string): boolean {
  return statOf(join(root, SUMMARIES_PATH)) !== undefined;
}

/** Throws when a link would carry a read or a write somewhere else. */
export function summariesLocation(root: string): string {
  const location = join(root, SUMMARIES_PATH);
  if (statOf(join(root, FOLDER))?.isDirectory() === false || statOf(location)?.isFile() === false)
    throw unusable('is not a plain file in a plain folder', 'Remove the link, or whatever is in its place');
  return location;
}

/** Throws for a file that is there and cannot be used. Nothing may then be written over it. */
export function readSummaries(root: string): Summaries {
  const location = summariesLocation(root);
  let text = '';
  try {
    // A byte order mark counts as white space.
    text = readRegularFile(location, LARGEST_STORE).toString().trim();
  } catch (error) {
    if (errorCode(error) !== 'ENOENT')
      throw unusable(`cannot be read (${errorCode(error) ?? errorMessage(error)})`, 'Check its permissions and size');
  }
  const entries = text === '' ? [] : parseEntries(text);
  return new Map(entries.map((entry) => [keyOf(entry), { ...entry, summary: safeSummary(entry.summary) }]));
}

/** Sorted, with unchanging lines between the entries, so git merges changes even to neighbours. */
export function formatSummaries(summaries: Summaries): string {
  const entries = [...summaries]
    .sort(([left], [right]) => compareText(left, right))
    .map(([, { path, symbol, outline, content, summary }]) => ({ path, symbol, outline, content, summary }));
  return `${JSON.stringify({ version: VERSION, summaries: entries }, undefined, 2)}\n`;
}
