/** The types cannot stop a caller in plain JavaScript. */
import { UsageError } from '../base/errors.js';
import { DETAILS, FORMATS } from '../map/format.js';
import type { StatsOptions } from '../stats/types.js';
import { ENCODINGS } from '../tokens/count.js';
import type { MapOptions, WatchOptions, WorkspaceOptions } from './types.js';

function demand(isMet: boolean, requirement: string): void {
  if (!isMet) throw new UsageError(`${requirement}.`);
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((each) => typeof each === 'string');
}

export function checkWorkspaceOptions(options: WorkspaceOptions): void {
  demand(typeof options?.root === 'string', "openWorkspace needs a root, as in openWorkspace({ root: '.' })");
  const { include = [], exclude = [], workers = 1 } = options;
  demand(isTextList(include) && isTextList(exclude), 'include and exclude must be lists of gitignore patterns');
  demand(Number.isInteger(workers) && workers >= 1, 'workers must be a whole number, 1 or more');
}

export function checkMapOptions({ format = 'toon', detail = 'files', maxTokens = 1 }: MapOptions): void {
  demand(FORMATS.includes(format), `format must be one of ${FORMATS.join(', ')}`);
  demand(DETAILS.includes(detail), `detail must be one of ${DETAILS.join(', ')}`);
  demand(typeof maxTokens === 'number' && maxTokens >= 1, 'maxTokens must be a number, 1 or more');
}

export function checkStatsOptions({ encoding = 'o200k', maxTokens }: StatsOptions): void {
  demand(ENCODINGS.includes(encoding), `encoding must be one of ${ENCODINGS.join(', ')}`);
  checkMapOptions({ maxTokens });
}

export function checkWatchOptions({ debounce = 0, maxTokens, detail }: WatchOptions): void {
  demand(Number.isFinite(debounce) && debounce >= 0, 'debounce must be a number of milliseconds, 0 or more');
  checkMapOptions({ maxTokens, detail });
}

export function wordsOf(argument: string | readonly string[]): readonly string[] {
  const words = typeof argument === 'string' ? [argument] : argument;
  demand(isTextList(words), "A query's argument must be a string, or a list of strings");
  return words;
}
