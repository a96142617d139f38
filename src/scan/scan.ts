import { type Dirent, existsSync, lstatSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { compareText, sortedDistinct } from '../base/collections.js';
import { errorCode, errorMessage, OptimoError } from '../base/errors.js';
import { childOf } from '../base/paths.js';
import { isStandInForLink } from '../git/links.js';
import type { Diagnostic, SkippedFile } from '../model/repository.js';
import { judgeFile, judgeFolder, rootScope, type Scope } from './scope.js';
import { spellingOf } from './spelling.js';
import type { ScanRules } from './user-rules.js';

export type { ScanRules };

export interface ScannedFile {
  path: string;
  size: number;
  mtimeMs: number;
  ctimeMs: number;
  ino: number;
}

/** Paths are in code point order. */
export interface Scan {
  files: ScannedFile[];
  skipped: SkippedFile[];
  diagnostics: Diagnostic[];
  /** Every folder that was walked, the root included. */
  folders: string[];
}

interface Listing {
  scope: Scope;
  location: string;
  entries: Dirent[];
  has(name: string): boolean;
}

function causeOf(error: unknown): string {
  const code = errorCode(error);
  return code === 'EACCES' || code === 'EPERM' ? 'permission denied' : (code ?? errorMessage(error));
}

function recordFailure(scan: Scan, path: string, error: unknown): void {
  const missing = errorCode(error) === 'ENOENT';
  // Node replaces the bytes of a name that is not UTF-8, and then cannot find it. Any other missing path was just deleted.
  if (missing && !path.includes('\uFFFD')) return;
  const message = missing ? 'Skipped: its name is not UTF-8. Rename it.' : `Skipped: ${causeOf(error)}.`;
  scan.skipped.push({ path, reason: 'unreadable' });
  scan.diagnostics.push({ path, message });
}

function namesIn(entries: readonly Dirent[]): (name: string) => boolean {
  const names = new Set(entries.map((entry) => entry.name));
  return (name) => names.has(name);
}

function isLinkInGit({ git }: Scope, name: string, location: string): boolean {
  return (
    git.checkout !== undefined && git.records.isLink(git.prefix + name) && isStandInForLink(git.checkout, location)
  );
}

function visitFile(scan: Scan, scope: Scope, name: string, location: string, maxFileSize: number): void {
  const path = childOf(scope.path, name);
  let reason = judgeFile(scope, name);
  if (reason === undefined) {
    const stats = lstatSync(location);
    const { size, mtimeMs, ctimeMs, ino } = stats;
    if (!stats.isFile()) reason = stats.isSymbolicLink() ? 'symlink' : 'special';
    else if (isLinkInGit(scope, name, location)) reason = 'symlink';
    else if (size > maxFileSize) reason = 'too-large';
    else scan.files.push({ path, size, mtimeMs, ctimeMs, ino });
  }
  if (reason !== undefined) scan.skipped.push({ path, reason });
}

function visitFolder(scan: Scan, scope: Scope, name: string, location: string): Listing | undefined {
  let entries: Dirent[] = [];
  let has = namesIn(entries);
  const inner = judgeFolder(scope, name, () => {
    entries = readdirSync(location, { withFileTypes: true });
    has = namesIn(entries);
    return { location, has };
  });
  if (typeof inner !== 'string') return { scope: inner, location, entries, has };
  scan.skipped.push({ path: `${childOf(scope.path, name)}/`, reason: inner });
  return undefined;
}

function warnIfSparse(scan: Scan, { git: { checkout, records, prefix } }: Scope): void {
  if (!checkout) return;
  if (records.sparse().some((path) => path.startsWith(prefix) && !existsSync(join(checkout.top, path))))
    scan.diagnostics.push({
      message: 'This checkout is sparse, so only a part of the project is read. `optimo build --staged` maps it all.',
    });
}

function listRoot(root: string): Dirent[] {
  try {
    return readdirSync(root, { withFileTypes: true });
  } catch (error) {
    throw new OptimoError(`Cannot list ${root}: ${causeOf(error)}. Choose a folder you can read.`, { cause: error });
  }
}

/** The files to map under a real, absolute root, and why each other path is left out. Links are never followed. */
export function scanTree(root: string, rules: ScanRules): Scan {
  const scan: Scan = { files: [], skipped: [], diagnostics: [], folders: [] };
  const entries = listRoot(root);
  const top = rootScope(root, rules, scan.diagnostics);
  warnIfSparse(scan, top);
  const pending: Listing[] = [{ scope: top, location: root, entries, has: namesIn(entries) }];
  for (let listing = pending.pop(); listing; listing = pending.pop()) {
    const { scope, has } = listing;
    const { records, prefix } = scope.git;
    const given = new Set<string>();
    const isTaken = (name: string): boolean => has(name) || given.has(name);
    scan.folders.push(scope.path);
    for (const entry of listing.entries) {
      if (entry.name === '.git') continue;
      const name = rules.allTracked ? entry.name : spellingOf(records, prefix, entry.name, isTaken);
      if (name !== entry.name) given.add(name);
      const location = listing.location + sep + entry.name;
      try {
        if (entry.isDirectory()) {
          const inner = visitFolder(scan, scope, name, location);
          if (inner) pending.push(inner);
        } else visitFile(scan, scope, name, location, rules.maxFileSize);
      } catch (error) {
        recordFailure(scan, childOf(scope.path, name) + (entry.isDirectory() ? '/' : ''), error);
      }
    }
  }
  for (const list of [scan.files, scan.skipped]) list.sort((left, right) => compareText(left.path, right.path));
  return { ...scan, folders: sortedDistinct(scan.folders) };
}
