/**
 * One watcher per root. The lock file is also how a watcher is stopped: it ends when the file is no longer its own.
 * No process is ever signalled, so a stale or forged lock cannot harm one.
 */
import { randomUUID } from 'node:crypto';
import { existsSync, linkSync, lstatSync, lutimesSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../base/errors.js';
import { readOptionalFile } from '../base/regular-file.js';
import { cacheFolderOf, ensureCacheFolder } from '../store/folder.js';

const LOCK_FILE = 'watch.lock';
/** Where the system does not say when a process began, a lock that has not been renewed for this long is stale. */
const RENEWAL_LIMIT_MS = 120_000;
const HAS_PROC = existsSync('/proc/self/stat');

export interface LockHolder {
  pid: number;
  since: string;
  root: string;
  token: string;
  /** Tells this process from a later one with its number. */
  birth?: string;
}

export interface Lock {
  /** Tells whether the lock is still ours, and shows that we are alive. */
  renew(): boolean;
  release(): void;
}

/** Nothing for a process that has ended, even if its parent has not yet collected it. */
function birthOf(pid: number): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    return undefined;
  }
}

export function isRunning({ pid, birth }: LockHolder): boolean {
  if (HAS_PROC) return birth !== undefined && birthOf(pid) === birth;
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function readLock(path: string): LockHolder | undefined {
  try {
    const holder = JSON.parse(String(readOptionalFile(path)));
    return Number.isInteger(holder.pid) && holder.pid > 0 ? holder : undefined;
  } catch {
    return undefined;
  }
}

/** The watcher of this root, if one is running. */
export function lockHolder(root: string): LockHolder | undefined {
  const folder = cacheFolderOf(root);
  const holder = folder ? readLock(join(folder, LOCK_FILE)) : undefined;
  if (!folder || holder?.root !== root || !isRunning(holder)) return undefined;
  const renewed = lstatSync(join(folder, LOCK_FILE), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return HAS_PROC || Date.now() - renewed < RENEWAL_LIMIT_MS ? holder : undefined;
}

export function removeLock(root: string): void {
  const folder = cacheFolderOf(root);
  if (folder) rmSync(join(folder, LOCK_FILE), { force: true, recursive: true });
}

/** By a hard link where the file system has them, so that a rival never reads a half-written lock as a stale one. */
function createExclusively(path: string, content: string): boolean {
  const draft = `${path}.${randomUUID()}`;
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    try {
      linkSync(draft, path);
    } catch {
      writeFileSync(path, content, { flag: 'wx' });
    }
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The lock, or whoever has it. Should two take over a stale lock at once, the loser ends at its next renewal. */
export function acquireLock(root: string): Lock | LockHolder {
  const path = join(ensureCacheFolder(root), LOCK_FILE);
  const self: LockHolder = {
    pid: process.pid,
    since: new Date().toISOString(),
    root,
    token: randomUUID(),
    birth: birthOf(process.pid),
  };
  while (!createExclusively(path, JSON.stringify(self))) {
    const holder = lockHolder(root);
    if (holder) return holder;
    removeLock(root);
  }
  const isOurs = (): boolean => readLock(path)?.token === self.token;
  return {
    renew() {
      try {
        if (!HAS_PROC && isOurs()) lutimesSync(path, new Date(), new Date());
        return isOurs();
      } catch {
        return false;
      }
    },
    release() {
      if (isOurs()) removeLock(root);
    },
  };
}
