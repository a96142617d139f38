import { lstatSync, mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, errorMessage, OptimoError } from '../base/errors.js';
import { writeAtomically } from '../base/files.js';
import { formatSummaries, readSummaries, SUMMARIES_PATH, type Summaries, summariesLocation } from './store.js';

/** The lock is held for one read and one write, so one this old was left by a process that died. */
const STALE_LOCK_MS = 10_000;
const LOCK_POLL_MS = 15;

function tryMakeFolder(location: string): boolean {
  try {
    mkdirSync(location);
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    const cause = errorCode(error) ?? errorMessage(error);
    throw new OptimoError(`Cannot write ${SUMMARIES_PATH} (${cause}). Make its folder writable.`, { cause: error });
  }
}

/** Applies a change to what is stored now, under a lock, so that no writer loses another's entries. */
export async function updateSummaries(root: string, change: (summaries: Summaries) => void): Promise<void> {
  const location = summariesLocation(root);
  // An empty folder, which git never sees.
  const lock = `${location}.lock`;
  const unlock = (): void => rmSync(lock, { recursive: true, force: true });
  tryMakeFolder(dirname(location));
  while (!tryMakeFolder(lock)) {
    const taken = lstatSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - taken) > STALE_LOCK_MS) unlock();
    else await sleep(LOCK_POLL_MS);
  }
  try {
    const summaries = readSummaries(root);
    change(summaries);
    writeAtomically(location, formatSummaries(summaries));
  } finally {
    unlock();
  }
}
